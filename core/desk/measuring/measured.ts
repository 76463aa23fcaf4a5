import type { Effect } from '../../events/learned'
import type { Run } from '../../events/standing'
import type { Floor } from '../floor/floor'
import type { ClockSetting } from '../floor/setting'
import { hasStarted, machineOf, type PlacedWork, type StartedWork } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import { Cells } from './cells'
import { Paces, type Observation } from './paces'

/** Clocks and reports are rounded, so a run may seem to start this many seconds before the one in front of it ended. */
const OVERLAP = 60
/** A replay is also kept from at least this many runs ago, so that a report out of order need not start it again. */
const MARK_RUNS = 40

/** The minutes of a run with its changeover, where both its ends were reported and lie within shifts. */
function reportedMinutes({ hours }: Schedule, work: PlacedWork): number | undefined {
  const [{ run, parts }, machine] = [work, machineOf(work)]
  if (!run?.startReported || !run.endReported || !run.ended || run.unmeasured || parts) return undefined
  if (![run.start, run.ended.at - 1].every((instant) => hours.isOpen(machine, instant))) return undefined
  // Downtime may have been entered after the end was reported.
  const minutes = Math.min(run.ended.minutes, hours.between(machine, run.start, run.ended.at))
  return minutes > 0 ? Math.round(1000 * minutes) / 1000 : undefined
}

/** The reported run time. Nobody says when a changeover ended, so it is taken to have lasted as planned. */
export function measuredMinutes(schedule: Schedule, work: PlacedWork): number | undefined {
  const minutes = (reportedMinutes(schedule, work) ?? 0) - (work.run?.changeover ?? 0)
  return minutes > 0 ? minutes : undefined
}

/** What is kept between two questions about one setting. Each part can be worked out again from the floor. */
interface Kept {
  cells: Cells
  /** Hold while the floor has these stops and this version of the shifts. */
  observed: Pick<Floor, 'stops' | 'shop'> & { runs: WeakMap<Run, Observation | null> }
  /** Shortest first. */
  replays: { effects?: Effect[]; observations: Observation[]; paces: Paces }[]
}

const kept = new WeakMap<ClockSetting, Kept>()
/** A schedule never changes, and is asked many times. */
const answered = new WeakMap<Schedule, Paces>()

function keptFor(setting: ClockSetting): Kept {
  let own = kept.get(setting)
  if (!own)
    kept.set(
      setting,
      (own = {
        cells: new Cells(setting.records),
        observed: { stops: [], shop: 0, runs: new WeakMap() },
        replays: [],
      }),
    )
  return own
}

export function cellsOf(setting: ClockSetting): Cells {
  return keptFor(setting).cells
}

/** What the closed days handed on, and then the floor's own runs. A corrected or undone report simply counts no more. */
export function pacesOn(schedule: Schedule): Paces {
  const known = answered.get(schedule)
  if (known) return known
  const own = keptFor(schedule.setting)
  const effects = schedule.floor.learned?.effects
  const observations = uncounted(observationsOn(schedule), effects).sort((a, b) => a.end - b.end)
  const paces = replayed(own, effects, observations)
  answered.set(schedule, paces)
  return paces
}

/** Goes on from the longest kept replay that these runs begin with. */
function replayed(own: Kept, effects: Effect[] | undefined, observations: Observation[]): Paces {
  const replays = own.replays.filter((replay) => replay.effects === effects)
  let from = replays.findLast((replay) => replay.observations.every((each, at) => each === observations[at]))
  if (from?.observations.length === observations.length) return from.paces
  const mark = Math.max(0, observations.length - (observations.length % MARK_RUNS) - MARK_RUNS)
  const kept = from ? [from] : []
  for (const length of [mark, observations.length]) {
    if (from && from.observations.length >= length) continue
    const paces = from?.paces.continued() ?? new Paces(own.cells, effects)
    for (const observation of observations.slice(from?.observations.length, length)) paces.add(observation)
    kept.push((from = { effects, observations: observations.slice(0, length), paces }))
  }
  const marked = replays.findLast((replay) => replay.observations.length <= mark)
  own.replays = [...new Set([...(marked ? [marked] : []), ...kept])].sort(
    (a, b) => a.observations.length - b.observations.length,
  )
  return kept[kept.length - 1].paces
}

/** An unfinished order brings its finished steps into the next day, and the day before has counted them. */
function uncounted(observations: Observation[], effects: readonly Effect[] = []): Observation[] {
  const untils = new Map<string | undefined, number>()
  for (const { machine, until } of effects) if (until !== undefined) untils.set(machine, until)
  return observations.filter(({ cell, start, end }) => {
    const until = untils.get(cell.machine) ?? 0
    return end > until && start > until - OVERLAP
  })
}

function observationsOn(schedule: Schedule): Observation[] {
  const { stops, shop, jobs } = schedule.floor
  const own = keptFor(schedule.setting)
  if (own.observed.stops !== stops || own.observed.shop !== shop)
    own.observed = { stops, shop, runs: new WeakMap() }
  const observations: Observation[] = []
  for (const work of jobs.values()) {
    if (!hasStarted(work) || !work.run.endReported) continue
    let observation = own.observed.runs.get(work.run)
    if (observation === undefined) own.observed.runs.set(work.run, (observation = observe(schedule, work)))
    if (observation) observations.push(observation)
  }
  return observations
}

function observe(schedule: Schedule, work: StartedWork): Observation | null {
  const [{ start, ended, changeover, option }, minutes] = [work.run, reportedMinutes(schedule, work)]
  const { cell, planned } = cellsOf(schedule.setting).of(work)[option]
  if (minutes === undefined || !ended || !(planned > 0)) return null
  const pace = schedule.floor.changeoverPaces?.findLast(
    ({ machine, since }) => machine === cell.machine && since < start,
  )
  return { cell, planned, changeover: changeover / (pace?.factor ?? 1), minutes, start, end: ended.at }
}

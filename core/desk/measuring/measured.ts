import type { Effect, Learned } from '../../events/learned'
import type { Run } from '../../events/standing'
import type { Floor } from '../floor/floor'
import type { ClockSetting } from '../floor/setting'
import { hasStarted, machineOf, type PlacedWork, type StartedWork } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import { Cells } from './cells'
import { Paces, type Observation } from './paces'

/** Clocks and reports are rounded, so a run may seem to start this many seconds before the one in front of it ended. */
const OVERLAP = 60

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
  latest?: { effects?: Effect[]; observations: Observation[]; paces: Paces }
}

const kept = new WeakMap<ClockSetting, Kept>()
/** A schedule never changes, and is asked many times. */
const answered = new WeakMap<Schedule, Paces>()

function keptFor(setting: ClockSetting): Kept {
  let own = kept.get(setting)
  if (!own)
    kept.set(
      setting,
      (own = { cells: new Cells(setting.records), observed: { stops: [], shop: 0, runs: new WeakMap() } }),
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
  const [effects, observations, { latest }] = [schedule.floor.learned?.effects, observationsOn(schedule), own]
  const isSame =
    latest !== undefined &&
    latest.effects === effects &&
    latest.observations.length === observations.length &&
    latest.observations.every((each, at) => each === observations[at])
  const paces = isSame ? latest.paces : replayed(own.cells, effects, observations)
  own.latest = { effects, observations, paces }
  answered.set(schedule, paces)
  return paces
}

function replayed(cells: Cells, effects: Learned['effects'] | undefined, observations: Observation[]): Paces {
  const paces = new Paces(cells, effects)
  // An unfinished order brings its finished steps into the next day, and the day before has counted them.
  const fresh = observations.filter(({ cell, start, end }) => {
    const until = paces.until(cell.machine)
    return end > until && start > until - OVERLAP
  })
  for (const observation of fresh.sort((a, b) => a.end - b.end)) paces.add(observation)
  return paces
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

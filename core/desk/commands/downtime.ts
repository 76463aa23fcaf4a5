import type { Stop } from '../../events/standing'
import { InputError } from '../../problem/input-error'
import { nameKey } from '../../problem/names'
import type { Sliced } from '../../problem/sliced'
import { formatWall } from '../../words/wall-time'
import type { Draft } from '../drafting/draft'
import { nextStopId, runAsPlanned } from '../drafting/passing'
import { afresh } from '../drafting/runs'
import { settleSilences } from '../drafting/silence'
import { changeStops, covers, endStops, knownBack, unassume } from '../drafting/stops'
import type { ClockSetting } from '../floor/setting'
import { machineOf, type PlacedWork } from '../floor/work'
import { place, roomToPlace } from '../placing/place'
import { isBetter } from '../reports/figures'
import { pastInstant } from './reporting'

/** A stop that is entered further ahead than this is no breakdown. */
const NOTICE_SECONDS = 900

interface Down {
  machine: string
  /** On the wall clock. It may have passed or be still to come, and is now unless given. */
  from?: number
  /** Null or absent for until further notice. */
  to?: number | null
  reason?: string
  /** Whether the waiting jobs that it holds up may go to other machines. They do unless this is false. */
  moveJobs?: boolean
}

export interface Rescued {
  /** How many jobs went to other machines, and how many of those that stay can now never be finished. */
  moved: number
  stuck: number
  /** Of a long line, the jobs that are left for 'rescue'. */
  pending: number[]
}

/** The name of a machine as the desk spells it. */
export function knownMachine({ machines }: ClockSetting, name: string): string {
  const known = machines.find((machine) => nameKey(machine.name) === nameKey(name))
  if (known) return known.name
  throw new InputError(`There is no machine "${name}".`, 'Add it on the Data screen.')
}

function instantOf(draft: Draft, wall = draft.wallNow): number {
  if (wall === draft.wallNow) return draft.now
  return wall < draft.wallNow ? pastInstant(draft, wall) : draft.setting.zone.instantOf(wall)
}

export function* down(draft: Draft, { reason, moveJobs = true, ...given }: Down): Sliced<Rescued> {
  const machine = knownMachine(draft.setting, given.machine)
  const [from, until] = [instantOf(draft, given.from), given.to ?? undefined]
  const time = draft.schedule.wall(from)
  const to = until === undefined ? knownBack(draft, machine, from) : instantOf(draft, until)
  if (to !== null && to <= from)
    throw new InputError(
      `${machine} would be back before it goes down at ${formatWall(time)}.`,
      'Give a later end.',
    )
  const before = draft.schedule
  const { stops } = draft.floor
  const same = stops.filter((stop) => stop.machine === machine && stop.from === from)
  const isOver = (stop: Stop): boolean => stop.to !== null && stop.to <= draft.now
  if (same.some((stop) => stop.to === to || (until === undefined && isOver(stop))))
    return { moved: 0, stuck: 0, pending: [] }

  // Downtimes may overlap, and each is kept. One that had no end gets it from a second report with the same start.
  const others = stops.filter((stop) => !same.includes(stop) || stop.to !== null)
  unassume(draft, machine, from, Math.min(draft.now, to ?? Infinity))
  reason ??= same.at(0)?.reason
  const planned = same.at(0)?.planned ?? (from > draft.now + NOTICE_SECONDS || undefined)
  changeStops(draft, machine, [...others, { id: nextStopId(stops), machine, from, to, reason, planned }])
  draft.log({ kind: 'down', machine, reason, time, until })
  yield* draft.timedSchedule()
  runAsPlanned(draft, draft.now)
  settleSilences(draft)

  const after = yield* draft.timedSchedule()
  const isDelayed = (work: PlacedWork): boolean =>
    after.slotOf(work).end > before.slotOf(before.floor.jobs.get(work.number) ?? work).end + 1
  const delayed = after.lineOf(machine).filter((work) => !work.pinned && isDelayed(work))
  const numbers = delayed.map(({ number }) => number)
  // On a large floor, timing it again has been work enough for one command.
  const isLarge = numbers.length > roomToPlace(after)
  const rescued = yield* moveOff(draft, machine, isLarge ? [] : numbers, moveJobs)
  return isLarge ? { ...rescued, pending: numbers } : rescued
}

/** Goes on with the jobs that a machine's going down left `pending`. */
export function* rescue(
  draft: Draft,
  { machine, jobs, moveJobs = true }: Pick<Down, 'machine' | 'moveJobs'> & { jobs: readonly number[] },
): Sliced<Rescued> {
  const rescued = yield* moveOff(draft, knownMachine(draft.setting, machine), jobs, moveJobs)
  if (rescued.moved > 0)
    draft.log({ kind: 'replanned', moves: rescued.moved, gain: `they leave ${machine}, which is down` })
  return rescued
}

function* moveOff(draft: Draft, machine: string, jobs: readonly number[], mayMove: boolean): Sliced<Rescued> {
  const [room, held] = [roomToPlace(draft.schedule), new Set(jobs)]
  const delayed = draft.schedule.lineOf(machine).filter(({ number }) => held.has(number))
  const first = delayed.slice(0, room)
  if (first.length > 0)
    yield* follow(draft, new Map(first.map(({ number, option }) => [number, mayMove ? null : option])))
  const { schedule } = draft
  const left = [
    ...(schedule.stints.get(machine) ?? []),
    ...schedule.lineOf(machine).map((work) => schedule.slotOf(work)),
  ]
  const moved = first.map((work) => afresh(draft, work)).filter((work) => machineOf(work) !== machine)
  for (const work of moved) if (work.held) draft.put({ ...work, held: undefined })
  return {
    moved: moved.length,
    stuck: left.filter(({ end }) => end === Infinity).length,
    pending: delayed.slice(room).map(({ number }) => number),
  }
}

/**
 * Ends all the downtime that a machine is in at a time, or withdraws one that had not begun by then. Word that a
 * machine was back is kept for a downtime whose own report is still on its way.
 */
export function* up(
  draft: Draft,
  { at: wall, ...named }: ({ downtime: number } | { machine: string }) & { at?: number },
): Sliced<void> {
  const { stops, returns } = draft.floor
  const at = instantOf(draft, wall)
  const stop = 'downtime' in named ? stops.find(({ id }) => id === named.downtime) : undefined
  if ('downtime' in named && (!stop || (stop.to !== null && stop.to <= Math.min(at, draft.now))))
    throw new InputError('That downtime is over already.', 'Take the machine down again, if it is not.')
  const machine = 'machine' in named ? knownMachine(draft.setting, named.machine) : (stop as Stop).machine
  const ending =
    stop && !covers(stop, machine, at) ? [stop] : stops.filter((each) => covers(each, machine, at))
  if (ending.length === 0) {
    const isNoted = [...stops.map(({ machine, to }) => ({ machine, at: to })), ...returns].some(
      (back) => back.machine === machine && back.at === at,
    )
    if (isNoted || wall === undefined || at > draft.now) return
    draft.change({ returns: [...returns, { machine, at }] })
  }
  draft.log({ kind: 'up', machine, time: draft.schedule.wall(at) })
  if (ending.length === 0) return
  endStops(draft, ending, at)
  yield* draft.timedSchedule()
  runAsPlanned(draft, draft.now)
  yield* follow(draft, new Map())
}

/** Has the engine place these jobs again and tidy the lines, and keeps that if the plan is the better for it. */
export function* follow(draft: Draft, wanted: ReadonlyMap<number, number | null>): Sliced<void> {
  const trial = draft.fork()
  yield* place(trial, wanted)
  if (isBetter(yield* trial.timedSchedule(), draft.schedule)) draft.adopt(trial)
}

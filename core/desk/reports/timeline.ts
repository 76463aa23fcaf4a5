import { mapped, type Sliced } from '../../problem/sliced'
import type { Run, Stop } from '../../events/standing'
import { familyOf, isAssumed, machineOf, statusOf, type PlacedWork, type Work } from '../floor/work'
import { FloorHours } from '../timing/hours'
import type { Schedule, Slot } from '../timing/schedule'
import type { Block, Downtime, LineJob, TimelineRow, TimeSpan } from '../views/timeline'

/** Narrower blocks than this cannot be told apart or pointed at. */
const LEAST_PIXELS = 3
/** Many rows share about this many blocks, which keeps a window of any day near 150 KB or less. */
const MOST_BLOCKS = 1200

/** A job's stretch on a machine, in instants. It has no run while it waits. */
interface Stretch extends Slot {
  work: Work
  run?: Run
}

export function downtimeView(schedule: Schedule, { id, from, to, reason }: Stop): Downtime {
  return { id, from: schedule.wall(from), to: to === null ? null : schedule.wall(to), reason }
}

/** `window` is in wall time, and is drawn so many `pixels` wide. */
export function* timelineRows(
  schedule: Schedule,
  machines: readonly string[],
  window: TimeSpan,
  pixels: number,
): Sliced<TimelineRow[]> {
  const [from, to] = [window.from, window.to].map((wall) => schedule.setting.zone.instantOf(wall))
  const stretches = yield* mapped(machines, (machine) =>
    stretchesOn(schedule, machine).filter(({ start, end }) => end >= from && start < to),
  )
  const isCrowded = stretches.reduce((sum, { length }) => sum + length, 0) > MOST_BLOCKS
  const narrowest =
    (to - from) * Math.max(LEAST_PIXELS / pixels, isCrowded ? machines.length / MOST_BLOCKS : 0)
  const closedOn = closedFinder(schedule, from, to)
  return yield* mapped(machines.entries(), ([row, machine]) => ({
    machine,
    closed: closedOn(machine)
      .filter((span) => span.to - span.from >= (to - from) / pixels)
      .map((span) => ({ from: schedule.wall(span.from), to: schedule.wall(span.to) })),
    down: schedule.floor.stops
      .filter((stop) => stop.machine === machine && stop.from < to && (stop.to ?? Infinity) > from)
      .map((stop) => downtimeView(schedule, stop)),
    blocks: bunches(stretches[row], narrowest).map((bunch) => bunchBlock(schedule, machine, bunch)),
  }))
}

export function lineJob(schedule: Schedule, work: Work): LineJob {
  const { start, end } = schedule.slotOf(work)
  const { id, type } = work.job
  const times = { start: end < Infinity ? schedule.wall(start) : null, end: schedule.wallOrNull(end) }
  return { job: work.number, id, type, ...times, pinned: work.pinned ?? false }
}

export function blockOf(schedule: Schedule, work: PlacedWork): Block {
  return bunchBlock(schedule, machineOf(work), [{ work, run: work.run, ...schedule.slotOf(work) }])
}

function stretchesOn(schedule: Schedule, machine: string): Stretch[] {
  const begun = (schedule.stints.get(machine) ?? []).map((stint) => {
    const { start, changeover } = stint.run
    return { start, changeover, ...stint }
  })
  const waiting = schedule.lineOf(machine).map((work) => ({ work, ...schedule.slotOf(work) }))
  return [...begun, ...waiting.filter(({ end }) => end < Infinity)]
}

/** Joins narrow neighbours that are both done or both waiting, until together they are wide enough. */
function bunches(stretches: readonly Stretch[], narrowest: number): Stretch[][] {
  const all: Stretch[][] = []
  const kindOf = ({ run }: Stretch): string => (!run ? 'waiting' : run.ended ? 'done' : 'running')
  for (const stretch of stretches) {
    const bunch = all.at(-1) ?? []
    const last = bunch.at(-1)
    const joins =
      last &&
      kindOf(last) === kindOf(stretch) &&
      stretch.end - stretch.start < narrowest &&
      last.end - last.start < narrowest &&
      stretch.start - bunch[0].start < narrowest
    if (joins) bunch.push(stretch)
    else all.push([stretch])
  }
  return all
}

function bunchBlock(schedule: Schedule, machine: string, bunch: readonly Stretch[]): Block {
  const [{ work, run, start, end, changeover }] = bunch
  const { number, job } = work
  const isPart = run !== undefined && (run !== work.run || work.cancelled === true)
  const flag = (test: (stretch: Stretch) => unknown): true | undefined => bunch.some(test) || undefined
  const stopsAt = (): number =>
    schedule.hours.openBetween(machine, start, start + 60 * 1440 * 31).at(-1)?.to ?? schedule.now
  const to = schedule.wall(end < Infinity ? bunch[bunch.length - 1].end : stopsAt())
  const runFrom =
    changeover > 0 && bunch.length === 1 ? schedule.hours.after(machine, start, changeover) : undefined
  return {
    job: number,
    order: schedule.orderWith(work)[0].number,
    id: job.id,
    type: job.type,
    family: familyOf(work),
    quantity: job.quantity,
    from: schedule.wall(start),
    to,
    runFrom: runFrom && Math.min(to, schedule.wallOrNull(runFrom) ?? to),
    status: isPart ? 'done' : (statusOf(work) as Block['status']),
    assumed: flag(({ run, work }) => run && run === work.run && isAssumed(run)),
    overrunning: flag(({ run, work }) => run && schedule.isOverrunning(work, run)),
    late: flag(({ work }) => !work.cancelled && schedule.lateBy(schedule.orderWith(work)) > 0),
    pinned: flag(({ work, run }) => work.pinned && !run),
    part: isPart || undefined,
    count: bunch.length > 1 ? bunch.length : undefined,
    stuck: end === Infinity || undefined,
  }
}

/** Gives the time outside a machine's shifts. The past is drawn with the shifts that held then. */
function closedFinder(
  { setting: { shops, zone } }: Schedule,
  from: number,
  to: number,
): (machine: string) => TimeSpan[] {
  const eras = shops
    .map(({ shifts, since }, at) => ({
      hours: new FloorHours(zone, shifts, [], from),
      from: at === 0 ? from : Math.max(from, since),
      to: Math.min(to, shops[at + 1]?.since ?? to),
    }))
    .filter((era) => era.from < era.to)
  return (machine) => {
    const closed: TimeSpan[] = []
    let last = from
    for (const open of eras.flatMap((era) => era.hours.openBetween(machine, era.from, era.to))) {
      if (open.from > last) closed.push({ from: last, to: open.from })
      last = Math.max(last, open.to)
    }
    return last < to ? [...closed, { from: last, to }] : closed
  }
}

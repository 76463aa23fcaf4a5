import { formatCount, formatMinutes } from '../../words/format'
import { formatWall } from '../../words/wall-time'
import type { Order } from '../floor/orders'
import { familyOf, isDone, isPlaced, machineOf, minutesAt, type PlacedWork } from '../floor/work'
import { foreseen } from '../foresight/forecasts'
import type { Schedule } from '../timing/schedule'
import type { OrderAtRisk } from '../views/orders'

type Cause = Pick<OrderAtRisk, 'cause' | 'where'>

/** An order that the plan has in time is tight below this chance. A fresh promise has a better one at any odds on offer. */
const TIGHT_CHANCE = 0.7

/** What the plan alone says of an order that is placed and not finished. */
export function plannedRiskOf(schedule: Schedule, order: Order): 'stuck' | 'late' | null {
  if (!order.every(isPlaced) || order.every(isDone)) return null
  const ready = schedule.readyAt(order)
  return ready === Infinity ? 'stuck' : schedule.lateBy(order, ready) > 0 ? 'late' : null
}

/** The same, and failing that, what the futures say. */
export function riskOf(schedule: Schedule, order: Order): OrderAtRisk['risk'] | null {
  return plannedRiskOf(schedule, order) ?? (chanceOf(schedule, order) < TIGHT_CHANCE ? 'tight' : null)
}

/** Of meeting its due time, which is sure for an order that has none or is not in the plan. */
export function chanceOf(schedule: Schedule, order: Order): number {
  if (order[0].job.due === undefined || !order.every(isPlaced) || order.every(isDone)) return 1
  // An order has no forecast where the shifts run out in too many futures, which makes it doubtful.
  return foreseen(schedule, order)?.chance ?? 0.5
}

/** Why an order is ready no sooner. It names the longest hold-up, and claims nothing of what another plan could do. */
export function causeOf(schedule: Schedule, order: Order): Cause {
  const steps = order.filter(isPlaced)
  const stuck = steps.find((work) => schedule.slotOf(work).end === Infinity)
  if (stuck) return { cause: whyStuck(schedule, stuck), where: whereIs(stuck) }
  const [arrival, due] = [schedule.arrivalOf(order), schedule.dueAt(order)]
  const longest = steps.reduce((a, b) => (minutesAt(b, b.option) > minutesAt(a, a.option) ? b : a))
  if (due <= arrival) return { cause: 'It was due before it arrived.', where: whereIs(longest) }

  // The day's plan had no say in the time before it began.
  const from = Math.max(arrival, Math.min(schedule.floor.openedAt, schedule.slotOf(steps[0]).start))
  const began = formatWall(schedule.wall(from))
  if (due <= from)
    return { cause: `It was already overdue at ${began}, before any work on it.`, where: whereIs(longest) }

  const unstopped = schedule.hoursFrom(from, [])
  const alone = steps.reduce(
    (at, work) => unstopped.after(machineOf(work), at, minutesAt(work, work.option)),
    from,
  )
  const work = formatMinutes(steps.reduce((sum, step) => sum + minutesAt(step, step.option), 0))
  const worst = holdUps(schedule, steps, from).sort((a, b) => b.minutes - a.minutes)[0]
  if (alone <= due && worst?.minutes >= 1) return worst
  const end = alone < Infinity ? `end at ${formatWall(schedule.wall(alone))}` : 'outlast the shifts'
  const since = from > arrival ? ` from ${began}` : ''
  return { cause: `Even with no waiting${since}, its ${work} of work would ${end}.`, where: whereIs(longest) }
}

function whereIs(work: PlacedWork): Cause['where'] {
  return { job: work.number, machine: machineOf(work) }
}

function whyStuck(schedule: Schedule, work: PlacedWork): string {
  const machine = machineOf(work)
  const stop = schedule.floor.stops.find((each) => each.machine === machine && each.to === null)
  if (stop) return `${work.job.id} needs ${machine}, which is down until further notice.`
  if (schedule.hours.runsOut(machine)) return `${machine} has too little shift time left for ${work.job.id}.`
  return `${work.job.id} stands behind work on ${machine} that cannot be finished.`
}

/** Each wait, stop and pause of an order's steps, in minutes of shift time. */
function holdUps(
  schedule: Schedule,
  steps: readonly PlacedWork[],
  arrival: number,
): (Cause & { minutes: number })[] {
  const [open, unstopped] = [schedule.hoursFrom(arrival), schedule.hoursFrom(arrival, [])]
  let ready = arrival
  return steps.flatMap((work) => {
    const [machine, { id }, { start, end, changeover }] = [machineOf(work), work.job, schedule.slotOf(work)]
    const { earliest } = work.job
    const stocked =
      earliest === undefined
        ? ready
        : Math.max(ready, Math.min(start, schedule.setting.zone.instantOf(earliest)))
    const forMaterial = open.between(machine, ready, stocked)
    const stopped = unstopped.between(machine, ready, end) - open.between(machine, ready, end)
    const overran = open.between(machine, start, end) - changeover - minutesAt(work, work.option)
    const others = [
      ...(schedule.stints.get(machine) ?? []).map((stint) => ({ start: stint.run.start, end: stint.end })),
      ...schedule.lineOf(machine).map((other) => schedule.slotOf(other)),
    ]
    const inFront = others.filter((other) => other.end > stocked && other.start < start)
    const ahead = inFront.length
    // A job that is only planned starts as soon as it can, so a free machine shows that its tool was elsewhere.
    const tool = schedule.setting.tools && !work.run?.startReported ? familyOf(work) : undefined
    const free = Math.min(
      start,
      inFront.reduce(
        (latest, other) => Math.max(latest, other.end),
        work.run ? stocked : Math.max(stocked, schedule.now),
      ),
    )
    const forTool = tool ? open.between(machine, free, start) : 0
    const waited = open.between(machine, stocked, start) - forTool
    const waits = `${id} ${work.run ? 'waited' : 'waits'}`
    const behind =
      ahead > 0 ? `for ${machine}, behind ${formatCount(ahead, 'job')}` : `to be started on ${machine}`
    ready = end
    const causes: [number, string][] = [
      [waited, `${waits} ${formatMinutes(waited)} ${behind}.`],
      [forMaterial, `${waits} for its material until ${formatWall(schedule.wall(stocked))}.`],
      [forTool, `${waits} ${formatMinutes(forTool)} for the tool ${tool}.`],
      [stopped, `${id} loses ${formatMinutes(stopped)} while ${machine} is down.`],
      [changeover, `${id} needs ${formatMinutes(changeover)} of changeover on ${machine}.`],
      [
        overran,
        work.run?.paused
          ? `${id} is paused on ${machine}.`
          : `${id} takes ${formatMinutes(overran)} longer than planned on ${machine}.`,
      ],
    ]
    return causes.map(([minutes, cause]) => ({ minutes, cause, where: whereIs(work) }))
  })
}

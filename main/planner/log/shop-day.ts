import type { ClockDesk } from '../../../core/desk/desk'
import { isDone, isPlaced, machineAt, machineOf, minutesAt, statusOf } from '../../../core/desk/floor/work'
import { measuredMinutes } from '../../../core/desk/measuring/measured'
import { belongsToDay, dayReport } from '../../../core/desk/reports/day-report'
import { lateAtEnd } from '../../../core/desk/reports/work-lists'
import type { Schedule, Slot } from '../../../core/desk/timing/schedule'
import type { DayEvent } from '../../../core/events/events'
import type { DayReport } from '../../../core/events/figures'
import type { Run } from '../../../core/events/standing'
import type { LineTiming } from '../../../core/export/log-table'
import { withoutFloatNoise } from '../../../core/problem/float-noise'
import { mapped, type Sliced } from '../../../core/problem/sliced'
import type { Context } from '../context'
import type { Namer } from '../data/machines'
import { lastClosing, readClosedDay } from '../desk/closed-days'
import { clockNow, openFloor, readFloor } from '../desk/open-floor'
import type { StoredEvent } from '../events/stored-events'
import type { DayJobLine, DayJob, Decision, Decisions } from './day-job'
import type { LoggedDay } from './days'

/** A day on the clock as it was closed, or as it stands now, with its events in force. */
function* readDay(
  context: Context,
  { id, open }: LoggedDay,
): Sliced<{ schedule: Schedule; events: StoredEvent[] }> {
  const closed = open ? undefined : yield* readClosedDay(context, id)
  const { desk } = closed ?? (yield* readFloor(context, id))
  yield
  const schedule = closed?.schedule ?? (yield* presentSchedule(context, desk))
  return { schedule, events: desk.timeline.inForce() as StoredEvent[] }
}

function* presentSchedule(context: Context, desk: ClockDesk): Sliced<Schedule> {
  const { instant } = clockNow(context, desk)
  yield* desk.prepare(instant)
  return desk.present(instant).schedule
}

export function* scheduleOf(context: Context, day: LoggedDay): Sliced<Schedule> {
  if (day.open) return yield* presentSchedule(context, openFloor(context).desk)
  return (yield* readDay(context, day)).schedule
}

/** As the day was closed, or so far. */
export function* reportOf(context: Context, day: LoggedDay, nameOf: Namer): Sliced<DayReport> {
  const closing = day.open ? undefined : lastClosing(context.store, day.id)
  if (!closing) return dayReport(yield* scheduleOf(context, day), day.label)
  const report: DayReport = JSON.parse(closing.detail).report
  return {
    ...report,
    machines: report.machines.map((machine) => ({ ...machine, name: nameOf(machine.name) })),
  }
}

export function* jobsOfDay(context: Context, day: LoggedDay, decisions: Decisions): Sliced<DayJob[]> {
  const { schedule, events } = yield* readDay(context, day)
  yield
  const moves = new Map<number, Extract<DayEvent, { kind: 'moved' }>>()
  for (const record of events)
    if (record.event.kind === 'assigned') decisions.set(record.event.job, record as Decision)
    else if (record.event.kind === 'moved') moves.set(record.event.job, record.event)

  const timingOf = ({ start, end, changeover }: Slot, late?: number): LineTiming | undefined =>
    end < Infinity ? { start: schedule.wall(start), end: schedule.wall(end), changeover, late } : undefined
  const works = [...schedule.floor.jobs.values()]
    .filter(isPlaced)
    .filter((work) => belongsToDay(schedule, work))
  return yield* mapped(works, (work): DayJob => {
    const { number, job, run, parts = [], carried } = work
    const [decided, move, status] = [decisions.get(number), moves.get(number), statusOf(work)]
    // Only a person's move to another machine counts as overriding the recommendation.
    const chosen = move && move.from !== move.choice ? move.choice : decided?.event.choice
    const shared = {
      day: day.label,
      job,
      decided,
      isOverridden: decided && chosen !== decided.event.recommended,
      moveReason: move?.reason,
    }
    const earlier = parts.map((part): DayJobLine => ({
      ...shared,
      status: 'part done',
      machine: machineAt(work, part.option),
      load: withoutFloatNoise(Math.max(0, (part.ended?.minutes ?? 0) - part.changeover)),
      timing: timingOf({ ...part, end: part.ended?.at ?? part.start }),
      assumed: part.startReported ? undefined : 'start',
    }))
    const measured = measuredMinutes(schedule, work)
    const present: DayJobLine = {
      status:
        status !== 'waiting' && status !== 'queued'
          ? status
          : move
            ? 'moved'
            : carried
              ? 'carried over'
              : 'assigned',
      machine: machineOf(work),
      load: withoutFloatNoise(measured ?? minutesAt(work, work.option)),
      timing: timingOf(schedule.slotOf(work), lateAtEnd(schedule, work)),
      assumed: run && (assumedOf(run) ?? (run.ended && measured === undefined ? 'load' : undefined)),
      ...shared,
    }
    const recommended = decided && machineAt(work, decided.event.recommended as number)
    return {
      number,
      isDone: isDone(work),
      isCarried: carried ?? false,
      recommended,
      lines: [...earlier, present],
    }
  })
}

function assumedOf({ startReported, endReported, ended }: Run): string | undefined {
  return (
    [!startReported && 'start', ended && !endReported && 'end'].filter(Boolean).join(' and ') || undefined
  )
}

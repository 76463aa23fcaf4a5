import { joinBookings } from '../../../core/estimate/bookings'
import type { JobTimer } from '../../../core/estimate/job-timer'
import type { DayContent } from '../../../core/intake/day-content'
import { recordOf } from '../../../core/problem/job'
import type { TypedJob } from '../../../core/problem/work-log'
import { jobLines, lineOf, type JobLine } from '../data/job-lines'

export const LINES_SHOWN = 50

/** The first jobs of a file's days. One that was booked in several rows shows once, on the day of its first. */
export function dayLines(days: Map<string, DayContent>): JobLine[] {
  const rows = [...days.values()].flatMap((content) => (content.kind === 'log' ? content.rows : []))
  const jobOf = new Map(joinBookings(rows).map((job) => [job.bookings?.[0] ?? job, job]))
  const lines: JobLine[] = []
  for (const [day, content] of days) {
    const joined =
      content.kind === 'log'
        ? { ...content, rows: content.rows.flatMap((row) => jobOf.get(row) ?? []) }
        : content
    lines.push(
      ...jobLines(joined, 0, LINES_SHOWN - lines.length).map((line) => ({ ...line, day: day || undefined })),
    )
    if (lines.length === LINES_SHOWN) break
  }
  return lines
}

/** The first jobs that these orders would become, with their times where the type has any. */
export function orderLines(orders: readonly TypedJob[], timer: JobTimer): JobLine[] {
  return orders
    .slice(0, LINES_SHOWN)
    .flatMap((order) =>
      timer.missingTimes(order) ? timer.stepsOf(order).map(recordOf) : timer.jobs(order).map(lineOf),
    )
    .slice(0, LINES_SHOWN)
}

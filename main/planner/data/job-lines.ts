import type { LoggedJob } from '../../../core/estimate/bookings'
import type { DayContent } from '../../../core/intake/day-content'
import { jobAt } from '../../../core/problem/day'
import { optionLabel, recordOf, type Job, type JobRecord } from '../../../core/problem/job'
import { pathName } from '../../../core/problem/link'

/** One job as a row of a table, in an import's preview or a past day. */
export interface JobLine extends JobRecord {
  day?: string
  /** Seconds since 1970 on the shop's own clock. */
  start?: number
  /** Where it was really done, or the ends of a request. */
  route?: string
  amount?: number
  /** How many rows of a log were joined into it. */
  bookings?: number
  /** Its first few options, and how many it has. */
  options?: { shown: { name: string; amount: number }[]; count: number }
}

const OPTIONS_SHOWN = 24

export function jobLines(content: DayContent, first: number, count: number): JobLine[] {
  switch (content.kind) {
    case 'log':
      return content.rows.slice(first, first + count).map((row: LoggedJob) => ({
        ...recordOf(row),
        start: row.start,
        route: row.machine,
        amount: row.load,
        bookings: row.bookings?.length,
      }))
    case 'requests':
      return content.requests
        .slice(first, first + count)
        .map(({ id, from, to, amount }) => ({ id, route: pathName([from, to]), amount }))
    case 'options':
      return content.day.ids.slice(first, first + count).map((_, t) => lineOf(jobAt(content.day, first + t)))
  }
}

export function lineOf(job: Job): JobLine {
  const { options, recorded } = job
  const named = options.map((option) => ({
    name: optionLabel(option),
    amount: Math.max(...option.amounts.map(({ load }) => load)),
  }))
  const taken = named[recorded ?? -1]
  const shown = named.slice(0, OPTIONS_SHOWN)
  return {
    ...recordOf(job),
    route: taken?.name,
    amount: job.recordedLoad ?? taken?.amount,
    options: { shown, count: named.length },
  }
}

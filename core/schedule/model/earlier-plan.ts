import { groupBy } from '../../problem/group-by'
import { InputError, type Place } from '../../problem/input-error'
import type { Job } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { namesIn } from '../../problem/after'
import { ordersOf } from './links'
import type { OrderBook } from './order-book'

/** One row of a plan that was written earlier, and perhaps edited since. */
export interface EarlierRow {
  place: Place
  day: string
  job: string
  machine: string
  /** Which machine of a work centre, from 1. */
  unit?: number
  needs?: string
  /** A wall time. */
  start: number
  /** A wall time, and the minutes after it. Only a row with a wait has them. */
  end?: number
  wait?: number
  order?: string
  step?: number
  family?: string
  isPinned: boolean
}

/** Each job's row, or undefined for a job that is new. Where a name is used on several days, the day decides. */
export function matchRows(
  { jobs, days }: OrderBook,
  rows: readonly EarlierRow[],
): (EarlierRow | undefined)[] {
  const rowsByName = groupBy(rows, ({ job }) => nameKey(job))
  const matched: (EarlierRow | undefined)[] = jobs.map(() => undefined)
  for (const [name, namesakes] of groupBy(jobs.keys(), (j) => nameKey(jobs[j].id))) {
    const candidates = rowsByName.get(name) ?? []
    const isUnique = namesakes.length === 1 && candidates.length === 1
    for (const [day, own] of groupBy(namesakes, (j) => days[j])) {
      const fitting = isUnique ? candidates : candidates.filter((row) => row.day === day)
      if (fitting.length > 1 || (fitting.length === 1 && own.length > 1))
        throw new InputError(
          `The name ${fitting[0].job} is used more than once${day && ` on ${day}`}, so it is not clear which job this row plans.`,
          'Give each job a name of its own, and one row.',
          fitting[fitting.length - 1].place,
        )
      matched[own[0]] = fitting.at(0)
    }
  }
  return matched
}

/** The jobs of an earlier plan that are no longer listed, and so are done. */
export class DoneJobs {
  private readonly byName: Map<string, EarlierRow[]>
  private readonly byOrder: Map<string, EarlierRow[]>

  constructor(
    private readonly book: OrderBook,
    rows: readonly EarlierRow[],
  ) {
    const listed = new Set(book.jobs.map(({ id }) => nameKey(id)))
    const done = rows.filter(({ job }) => !listed.has(nameKey(job)))
    this.byName = groupBy(done, ({ job }) => nameKey(job))
    this.byOrder = groupBy(done, ({ order = '' }) => nameKey(order))
  }

  /** Those that a name in a job's `after` means: by their id, or by their step in its order. */
  named(name: string, job: number): EarlierRow[] {
    const ofStep = this.ofOrder(job).filter(({ step }) => step === Number(name))
    return ofStep.length > 0 ? ofStep : (this.byName.get(nameKey(name)) ?? [])
  }

  /**
   * The jobs to plan. What has left its machine may still be drying, so none starts before the waits of the done jobs
   * that it follows are over. An outside step that is done is back.
   */
  withWaitsLeft(now: number): Job[] {
    const jobs = [...this.book.toPlan]
    if (this.byName.size === 0) return jobs
    for (const steps of ordersOf(jobs))
      steps.forEach((j, at) => {
        const { after, earliest = -Infinity } = jobs[j]
        const followed = after
          ? namesIn(after).flatMap((name) => this.named(name, j))
          : this.stepBefore(j, at > 0 ? jobs[steps[at - 1]].step : undefined)
        const over = Math.max(
          ...followed.map(({ machine, end = now, wait }) =>
            machine && wait ? Math.min(end, now) + 60 * wait : now,
          ),
        )
        if (over > Math.max(now, earliest)) jobs[j] = { ...jobs[j], earliest: over }
      })
    return jobs
  }

  private ofOrder(job: number): EarlierRow[] {
    const { order } = this.book.jobs[job]
    return (order && this.byOrder.get(nameKey(order))) || []
  }

  /** The done jobs of the step before this job's, unless a listed one comes later than they do. */
  private stepBefore(job: number, listedStep = -Infinity): EarlierRow[] {
    const { step: own = -Infinity } = this.book.jobs[job]
    const rows = this.ofOrder(job)
    const last = Math.max(listedStep, ...rows.flatMap(({ step = own }) => (step < own ? step : [])))
    return rows.filter(({ step }) => step === last)
  }
}

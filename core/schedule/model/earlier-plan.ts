import { groupBy } from '../../problem/group-by'
import { InputError, type Place } from '../../problem/input-error'
import { nameKey } from '../../problem/names'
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

import type { Random } from '../../../core/problem/random'
import type { OutputRow } from '../../files/write-table'

/** Each table's first row is its header. They are imported just as a user's files would be. */
export interface SampleTables {
  /** The machines, or a network's links. */
  resources: OutputRow[]
  history: OutputRow[]
  arrivals: OutputRow[]
}

/** The working days before an ISO date, oldest first. */
export function workdaysBefore(today: string, count: number): string[] {
  const days: string[] = []
  const date = new Date(`${today}T00:00Z`)
  while (days.length < count) {
    date.setUTCDate(date.getUTCDate() - 1)
    if (date.getUTCDay() % 6 !== 0) days.unshift(date.toISOString().slice(0, 10))
  }
  return days
}

export function pickWeighted<Item>(
  random: Random,
  items: readonly Item[],
  weightOf: (item: Item) => number,
): Item {
  let left = random() * items.reduce((sum, item) => sum + weightOf(item), 0)
  return items.find((item) => (left -= weightOf(item)) < 0) ?? items[0]
}

/** A whole number within `spread` of the usual one, as a fraction of it. */
export function around(random: Random, usual: number, spread: number): number {
  return Math.max(1, Math.round(usual * (1 + spread * (2 * random() - 1))))
}

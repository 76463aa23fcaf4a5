import { isDated } from '../../../core/problem/day'
import type { Reader } from '../../store/store'

export interface PastDay {
  label: string
  jobs: number
  excluded: boolean
}

/** Days without a date in the order in which they came, then the others by date. */
export function listPastDays(reader: Reader): PastDay[] {
  return reader
    .all<{ label: string; jobs: number; excluded: number }>(
      'SELECT label, jobs, excluded FROM past_days ORDER BY id',
    )
    .map(({ label, jobs, excluded }) => ({ label, jobs, excluded: excluded === 1 }))
    .sort(byDate)
}

/** Puts days without a date first, and leaves their order alone. */
export function byDate(a: { label: string }, b: { label: string }): number {
  const [first, second] = [a, b].map(({ label }) => (isDated(label) ? label.slice(0, 10) : ''))
  return Number(first > second) - Number(first < second)
}

/** Takes the label, or else the first of "label (2)", "label (3)" and so on that is free. */
export function claimLabel(taken: Set<string>, wanted: string): string {
  let label = wanted
  for (let n = 2; taken.has(label); n++) label = `${wanted} (${n})`
  taken.add(label)
  return label
}

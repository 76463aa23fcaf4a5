import type { ChangeoverRow } from '../../core/problem/shop'

/** "from Steel to any family on Lathe 1". */
export function changeoverText({ machine, from, to }: Omit<ChangeoverRow, 'minutes'>): string {
  return `from ${from ?? 'any family'} to ${to ?? 'any family'} on ${machine ?? 'any machine'}`
}

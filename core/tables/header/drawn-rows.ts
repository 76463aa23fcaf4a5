import type { Cell } from '../sheet'
import { isAmount, isBlank } from '../values/kinds'
import { isTotalLabel } from './wording'

/** A line that is only drawn, with dashes or the like. */
export function isRuling(cells: Cell[], first: number): boolean {
  const drawn = (cell: Cell): boolean => typeof cell === 'string' && /^(?:[-–—=_*+:]*|```\w*)$/.test(cell)
  return drawn(cells[first]) && cells.every(drawn)
}

/** A label such as "Total" with nothing but sums after it. A job for a customer of that name has more. */
export function isTotalsRow(cells: Cell[], at: number): boolean {
  const label = cells[at]
  if (typeof label !== 'string' || !isTotalLabel(label)) return false
  // The subtotal "Saw total" may name the saw again in the column of machines.
  const isInLabel = (cell: Cell): boolean => ` ${label} `.includes(` ${cell} `)
  return cells.slice(at).every((cell) => isInLabel(cell) || isBlank(cell) || isAmount(cell))
}

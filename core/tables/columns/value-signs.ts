import { nameKey } from '../../problem/names'
import type { Field } from '../choices'
import type { Table } from '../header/table'
import { cellText, type Cell } from '../sheet'
import { unitNamed } from '../values/duration'
import { anyMoment, hasTime, isAmount, isDate, mostly } from '../values/kinds'

// What a column's values say about the field that it holds.

export const isText = (cell: Cell): boolean => !isAmount(cell) && !isDate(cell)
export const isDateAndTime = (cell: Cell): boolean => isDate(cell) && hasTime(cell)
export const isMoment = (cell: Cell): boolean => hasTime(cell) || anyMoment(cell)?.date !== undefined
export const isUnit = (cell: Cell): boolean => typeof cell === 'string' && unitNamed(cell) !== undefined
const isMomentLike = (cell: Cell): boolean => /\d/.test(String(cell)) && !/^[1-9]\d{0,3}$/.test(String(cell))

/** Dates that have lost their format: whole numbers of this century, with several rows a day. */
export function areSerialDays(values: readonly Cell[]): boolean {
  const days = values.map(Number)
  const recent = days.every((day) => Number.isInteger(day) && day > 36_526 && day < 60_000)
  return recent && new Set(days).size < days.length && Math.max(...days) - Math.min(...days) < 1000
}

/** How many different rows the sample has, when only these columns are compared. */
export function countDistinct({ sample }: Table, columns: readonly (number | undefined)[]): number {
  const keyOf = (cells: Cell[]): string => columns.map((c) => nameKey(cellText(cells[c ?? -1]))).join('\n')
  return new Set(sample.map(keyOf)).size
}

/** Values that rule a column out for a field, whatever its header says. */
export const UNFIT: Partial<Record<Field, (values: readonly Cell[]) => boolean>> = {
  load: (values) => mostly(values, isDate),
  // Ones and zeros only say whether there was a setup.
  setup: (values) => !mostly(values, isAmount) || values.every((cell) => /^[01]$/.test(String(cell))),
  // "m" and "d" alone are as likely metres and dozens.
  units: (values) => !mostly(values, isUnit) || values.every((cell) => /^[md]$/i.test(String(cell))),
  start: (values) => !mostly(values, isMomentLike),
  end: (values) => !mostly(values, isMomentLike),
  from: (values) => mostly(values, hasTime),
  to: (values) => mostly(values, hasTime),
}

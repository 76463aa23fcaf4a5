import { mentions, momentHinted, type MomentField } from '../header/hints'
import type { Cell } from '../sheet'
import { hasTime, isAmount, isDate, isNumber, mostly } from '../values/kinds'
import type { Mapping } from './mapping'
import { areSerialDays, isDateAndTime, isText, isUnit } from './value-signs'

function having(mapping: Mapping, test: (cell: Cell) => boolean): number[] {
  return mapping.unknown().filter((column) => mostly(mapping.table.values(column), test))
}

export function hasAmounts({ table }: Mapping, column: number): boolean {
  return mostly(table.values(column), isAmount)
}

export function only(columns: readonly number[]): number | undefined {
  return columns.length === 1 ? columns[0] : undefined
}

/** Takes the timestamps of a log whose headers do not say which is the start. */
export function takeTimestamps(mapping: Mapping): void {
  // Beside a day and a time taken, some other timestamp is not needed, and may be anything.
  const isComplete = mapping.has('day') && mapping.has('load')
  if (isComplete || mapping.has('start') || mapping.has('end')) return
  const stamps = having(mapping, isDateAndTime)
  const hinted = (field: MomentField): number | undefined =>
    stamps.find((column) => momentHinted(mapping.table.header.labels[column]) === field)
  const told = [hinted('arrival'), hinted('end')]
  const pair = told.includes(undefined) ? stamps : told
  if (pair.length <= 2) pair.forEach((column, at) => mapping.take(at ? 'end' : 'start', column, 'values'))
}

/** Takes columns under unknown headers, where their values leave no doubt. */
export function takeByValues(mapping: Mapping): void {
  const { table, layout } = mapping
  if (!mapping.has('start') && mapping.lacks('day')) {
    mapping.take('day', only(having(mapping, isDate)), 'values')
    const isDay = (column: number): boolean =>
      mentions(table.header.labels[column], 'day', 1) && !momentHinted(table.header.labels[column])
    if (layout === 'log') mapping.take('day', only(having(mapping, isDate).filter(isDay)), 'values')
    if (mapping.unknown()[0] === 0 && areSerialDays(table.values(0))) mapping.take('day', 0, 'values')
  }
  const isDuration = (cell: Cell): boolean => isAmount(cell) && !isNumber(cell) && !hasTime(cell)
  if (!mapping.has('end') && mapping.lacks('load'))
    mapping.take('load', only(having(mapping, isDuration)), 'values')
  mapping.take('units', unitsColumn(mapping), 'values')
  if (layout === 'machines') {
    const names = mapping.free().find((column) => mostly(table.values(column), isText))
    mapping.take('machine', names, 'values')
  }
  if (layout === 'matrix' && mapping.lacks('job')) {
    const [first] = mapping.unknown()
    const isCorner = first === 0 && table.header.labels[0] === ''
    if (isCorner || (first !== undefined && mostly(table.values(first), isText)))
      mapping.take('job', first, 'values')
  }
}

/** A column of nothing but units of time, under a header such as "Un" or "ME". Of several, the one after the time. */
function unitsColumn(mapping: Mapping): number | undefined {
  const { table } = mapping
  const load = mapping.column('load')
  if (load === undefined) return undefined
  const columns = mapping.free().filter((column) => {
    const values = table.values(column)
    // Lone letters are as likely sizes or shifts, unless they all say "hours" next to the time.
    const isPlain =
      values.some((cell) => String(cell).length > 1) ||
      (column === load + 1 && values.some((cell) => /^h$/i.test(String(cell))))
    return (
      isPlain &&
      mostly(values, isUnit) &&
      values.filter(isUnit).length >= 0.9 * values.length &&
      !mostly(values, isDayWord)
    )
  })
  return columns.includes(load + 1)
    ? load + 1
    : only(columns.filter((column) => !mostly(table.values(column - 1), isAmount) || column === load - 1))
}

/** "Day" is the name of a shift more often than a unit. */
const isDayWord = (cell: Cell): boolean => /^(?:day|tag|d[ií]a|jour)$/i.test(String(cell))

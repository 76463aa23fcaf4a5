import type { Cell } from '../sheet'
import { hasTime, isAmount, isDate, isNumber, mostly } from '../values/kinds'
import type { Mapping } from './mapping'
import { areSerialDays, isDateAndTime, isText } from './value-signs'

function having(mapping: Mapping, test: (cell: Cell) => boolean): number[] {
  return mapping.unknown().filter((column) => mostly(mapping.table.values(column), test))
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
  if (stamps.length <= 2) stamps.forEach((column, at) => mapping.take(at ? 'end' : 'start', column, 'values'))
}

/** Takes columns under unknown headers, where their values leave no doubt. */
export function takeByValues(mapping: Mapping): void {
  const { table, layout } = mapping
  if (!mapping.has('start') && mapping.lacks('day')) {
    mapping.take('day', only(having(mapping, isDate)), 'values')
    if (mapping.unknown()[0] === 0 && areSerialDays(table.values(0))) mapping.take('day', 0, 'values')
  }
  const isDuration = (cell: Cell): boolean => isAmount(cell) && !isNumber(cell) && !hasTime(cell)
  if (!mapping.has('end') && mapping.lacks('load'))
    mapping.take('load', only(having(mapping, isDuration)), 'values')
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

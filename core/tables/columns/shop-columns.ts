import { nameKey } from '../../problem/names'
import { mentions } from '../header/hints'
import { wordsOf } from '../header/wording'
import { cellText } from '../sheet'
import { isDate, mostly } from '../values/kinds'
import { hasAmounts, only } from './by-values'
import { takeByWording, takeWhere } from './by-wording'
import type { Mapping } from './mapping'
import { isText } from './value-signs'

// The columns of shifts, resources and changeovers.

const ENDS = {
  from: /^(?:from|previous|prev|old|before|current|von|vorher|vorganger|de|desde|anterior|origen|da|van)$/,
  to: /^(?:to|next|new|following|nach|auf|nachher|nachfolger|a|hacia|para|siguiente|destino|vers|naar)$/,
}

export function takeShiftColumns(mapping: Mapping): void {
  takeByWording(mapping, 'machine')
  takeWhere(mapping, 'machine', (label) => /^(?:crew|tool)$/i.test(label))
  // A date says more than the day of the week beside it.
  takeWhere(mapping, 'days', (_, c) => mapping.named[c].has('day') && mostly(mapping.table.values(c), isDate))
  takeByWording(mapping, 'days')
  takeByWording(mapping, 'days', 'day')
  takeWhere(mapping, 'days', (label) => mentions(label, 'days', 0) || mentions(label, 'day', 1))
  for (const [field, moment] of [
    ['from', 'start'],
    ['to', 'end'],
  ] as const) {
    takeWhere(mapping, field, (_, c) => mapping.named[c].has(field) || mapping.named[c].has(moment))
    takeWhere(mapping, field, (label) => mentions(label, moment, 1))
  }
}

/** The table can mean little else, so looser headers do for the count than among machines or shifts. */
export function takeResourceColumns(mapping: Mapping): void {
  takeByWording(mapping, 'resource')
  takeWhere(mapping, 'resource', (label) => /^name$/i.test(label))
  const names = mapping.free().find((column) => mostly(mapping.table.values(column), isText))
  mapping.take('resource', names, 'values')
  takeByWording(mapping, 'count', 'quantity')
}

/** The columns of a matrix of changeovers, which are headed by the families that its rows name. */
export function familyColumns(mapping: Mapping): number[] {
  if (mapping.has('to') || mapping.has('minutes')) return []
  const { labels } = mapping.table.header
  return mapping.free().filter((column) => labels[column] !== '' && hasAmounts(mapping, column))
}

/** Whether most of the names down this column stand across the top as well. */
function isSquare({ table }: Mapping, column: number): boolean {
  const across = new Set(table.header.labels.filter((_, c) => c > column).map(nameKey))
  return across.size > 1 && mostly(table.values(column), (cell) => across.has(nameKey(cellText(cell))))
}

export function takeChangeoverColumns(mapping: Mapping): void {
  takeByWording(mapping, 'machine')
  const [first] = mapping.free()
  if (first !== undefined && isSquare(mapping, first)) return mapping.take('from', first, 'values')
  for (const field of ['from', 'to'] as const) {
    takeByWording(mapping, field)
    takeWhere(mapping, field, (label) => wordsOf(label).some((word) => ENDS[field].test(word)))
  }
  for (const as of ['minutes', 'setup', 'load'] as const) takeByWording(mapping, 'minutes', as)
  if (mapping.has('to'))
    mapping.take('minutes', only(mapping.free().filter((c) => hasAmounts(mapping, c))), 'values')
}

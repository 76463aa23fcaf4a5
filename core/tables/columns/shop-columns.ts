import { nameKey } from '../../problem/names'
import type { Field } from '../choices'
import { isAbout, mentions } from '../header/hints'
import { paceIn, withoutPace } from '../header/pace'
import { wordsOf } from '../header/wording'
import { cellText } from '../sheet'
import { isAmount, isDate, mostly } from '../values/kinds'
import { only } from './by-values'
import { columnsNamed, takeByWording } from './by-wording'
import type { Mapping } from './mapping'
import { PRODUCT_RANK } from './type-column'

// The columns of shifts, changeovers and rates.

const ENDS = {
  from: /^(?:from|previous|prev|old|before|current|von|vorher|vorganger|de|desde|anterior|origen|da|van)$/,
  to: /^(?:to|next|new|following|nach|auf|nachher|nachfolger|a|hacia|para|siguiente|destino|vers|naar)$/,
}

function takeWhere(mapping: Mapping, field: Field, fits: (label: string, column: number) => boolean): void {
  if (!mapping.lacks(field)) return
  const { labels } = mapping.table.header
  mapping.take(
    field,
    mapping.free().find((column) => fits(labels[column], column)),
    'wording',
  )
}

const hasAmounts = (mapping: Mapping, column: number): boolean =>
  mostly(mapping.table.values(column), isAmount)

export function takeShiftColumns(mapping: Mapping): void {
  takeByWording(mapping, 'machine')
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

/** The columns of a matrix of changeovers, which are headed by the families that its rows name. */
export function familyColumns(mapping: Mapping): number[] {
  if (mapping.has('to') || mapping.has('minutes')) return []
  const { labels } = mapping.table.header
  return mapping.free().filter((column) => labels[column] !== '' && hasAmounts(mapping, column))
}

/** Whether most of the names down this column stand across the top as well. */
export function isSquare({ table }: Mapping, column: number): boolean {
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

/** The columns of a matrix of rates: its machines, or its types where each row is a machine. */
export function rateColumns(mapping: Mapping): number[] {
  if (mapping.has('type') === mapping.has('machine') || mapping.has('rate')) return []
  const { table } = mapping
  const { labels, asides } = table.header
  const ignored = table.choices.ignore?.map((header) => table.columnNamed(header)) ?? []
  return mapping
    .free()
    .filter(
      (c) => labels[c] !== '' && !asides[c] && !ignored.includes(c) && !mapping.named[c].has('quantity'),
    )
    .filter((column) => table.values(column).some(isAmount))
}

export function takeRateColumns(mapping: Mapping): void {
  const { table, named } = mapping
  // Beside a product, an operation is one of its steps.
  const types = columnsNamed(mapping, 'type')
  mapping.take('type', types.find((c) => named[c].get('type') === PRODUCT_RANK) ?? types[0], 'wording')
  takeWhere(mapping, 'step', (_, c) => named[c].has('step'))
  takeWhere(mapping, 'step', (_, c) => named[c].get('type') === 1)
  takeByWording(mapping, 'machine')
  // In a matrix, a machine may be called "Line".
  const isNamesOfMachines = mapping.rank('machine') === 0 || !mostly(mapping.values('machine'), isAmount)
  if (
    !isNamesOfMachines &&
    mapping.free().filter((c) => hasAmounts(mapping, c)).length > 0 &&
    !hasRateHeader(mapping)
  )
    mapping.drop('machine')
  takeByWording(mapping, 'setup')
  takeWhere(mapping, 'setup', (label, c) => mentions(label, 'setup', 0) && hasAmounts(mapping, c))
  takeWhere(mapping, 'cavities', (label, c) => named[c].has('cavities') || mentions(label, 'cavities', 0))
  takeWhere(mapping, 'units', (_, c) => !hasAmounts(mapping, c) && mostly(table.values(c), isRateUnit))
  takeWhere(mapping, 'type', (label, c) => !hasAmounts(mapping, c) && isAbout(label, 'type', PRODUCT_RANK))
  if (mapping.free()[0] === 0 && (!hasAmounts(mapping, 0) || !table.header.labels[0]))
    mapping.take('type', 0, 'values')

  const paced = mapping.free().filter((column) => paceIn(table.header.labels[column]))
  const isLong = mapping.has('type') && mapping.has('machine')
  if (isLong) {
    mapping.take('rate', paced.find((c) => paceIn(table.header.labels[c])?.unit) ?? paced[0], 'wording')
    takeByWording(mapping, 'rate', 'load')
    mapping.take('rate', only(mapping.free().filter((c) => /\d/.test(String(table.values(c)[0])))), 'values')
    return
  }
  // One column of rates among other details is no matrix, though the machine is missing.
  const [label] = paced.map((column) => table.header.labels[column])
  if (paced.length === 1 && withoutPace(label) === label) mapping.take('rate', paced[0], 'wording')
}

const isRateUnit = (cell: string | number): boolean =>
  !/^\d/.test(String(cell)) && paceIn(String(cell)) !== undefined

function hasRateHeader(mapping: Mapping): boolean {
  return mapping.table.header.labels.filter((label) => paceIn(label)).length === 1
}

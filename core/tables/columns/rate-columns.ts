import { isAbout, mentions } from '../header/hints'
import { paceIn, withoutPace } from '../header/pace'
import type { Cell } from '../sheet'
import { isAmount, mostly } from '../values/kinds'
import { hasAmounts, only } from './by-values'
import { columnsNamed, takeByWording, takeWhere } from './by-wording'
import type { Mapping } from './mapping'
import { OPERATION_RANK, PRODUCT_RANK } from './type-column'

const isRateUnit = (cell: Cell): boolean => !/^\d/.test(String(cell)) && paceIn(String(cell)) !== undefined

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
  const { labels } = table.header
  // Beside a product, an operation is one of its steps.
  const types = columnsNamed(mapping, 'type')
  mapping.take('type', types.find((c) => named[c].get('type') === PRODUCT_RANK) ?? types[0], 'wording')
  takeWhere(mapping, 'step', (_, c) => named[c].has('step'))
  takeWhere(mapping, 'step', (_, c) => named[c].get('type') === OPERATION_RANK)
  takeByWording(mapping, 'setup')
  takeWhere(mapping, 'setup', (label, c) => mentions(label, 'setup', 0) && hasAmounts(mapping, c))
  takeWhere(mapping, 'cavities', (label, c) => named[c].has('cavities') || mentions(label, 'cavities', 0))
  takeWhere(mapping, 'units', (_, c) => !hasAmounts(mapping, c) && mostly(table.values(c), isRateUnit))

  const paced = mapping.free().filter((column) => paceIn(labels[column]))
  // In a matrix, a header such as "Line 1 (pcs/h)" names a machine as well as the rate.
  const rate = paced.length === 1 && withoutPace(labels[paced[0]]) === labels[paced[0]] ? paced[0] : undefined
  // Over numbers, "Line" is one machine of a matrix, unless another column is plainly the rate.
  const holdsNames = (c: number): boolean =>
    named[c].get('machine') === 0 || paced.length === 1 || !hasAmounts(mapping, c)
  mapping.take('machine', columnsNamed(mapping, 'machine').find(holdsNames), 'wording')
  takeWhere(mapping, 'type', (label, c) => !hasAmounts(mapping, c) && isAbout(label, 'type', PRODUCT_RANK))
  if (mapping.free()[0] === 0 && (!hasAmounts(mapping, 0) || !labels[0])) mapping.take('type', 0, 'values')
  const names = mapping
    .unknown()
    .filter((c) => table.values(c).length > 0 && !hasAmounts(mapping, c) && !paced.includes(c))
  if (paced.length === 1 && mapping.free().length === 2) mapping.take('machine', only(names), 'values')

  mapping.take('rate', rate, 'wording')
  if (!mapping.has('type') || !mapping.has('machine')) return
  mapping.take('rate', paced.find((column) => paceIn(labels[column])?.unit) ?? paced[0], 'wording')
  takeByWording(mapping, 'rate', 'load')
  mapping.take('rate', only(mapping.free().filter((c) => /\d/.test(String(table.values(c)[0])))), 'values')
}

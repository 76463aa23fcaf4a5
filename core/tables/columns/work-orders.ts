import { isMoney, isPlanned, mentions, momentHinted } from '../header/hints'
import { wordsOf } from '../header/wording'
import { cellText } from '../sheet'
import { isAmount, isDate, mostly } from '../values/kinds'
import { orderState, type OrderState } from '../values/order-state'
import { columnsNamed } from './by-wording'
import type { Mapping } from './mapping'
import { OPERATION_RANK, PRODUCT_RANK } from './type-column'

// An ERP's list of work orders has what is planned beside what was done, and a status that says which counts.

/** The rank, among the wordings of a quantity, of those for what was ordered. */
const ORDERED_RANK = 3

/** The states that the status column shows, if its words are those of orders. */
export function statesIn(mapping: Mapping): Set<OrderState> {
  const states = mapping.values('status').map((cell) => orderState(cellText(cell)))
  return new Set(states.filter((state) => state !== undefined))
}

export function takeWorkOrderColumns(mapping: Mapping): void {
  const { table, layout } = mapping
  const hasStates = (column: number): boolean =>
    mostly(table.values(column), (cell) => orderState(cellText(cell)) !== undefined)
  if (mapping.lacks('status'))
    mapping.take('status', columnsNamed(mapping, 'status').find(hasStates), 'wording')
  takeReference(mapping)
  takeNamedOperation(mapping)
  if (layout === 'orders') takeWhatWasOrdered(mapping)
  if (layout !== 'options') return
  if (statesIn(mapping).has('open')) takePlannedWork(mapping)
  // Without planned times, the rows that are done are past jobs to learn from, as in Loadline's own exported log.
  if (mapping.by('status') === 'wording' && !isPlanned(mapping.label('load'))) mapping.drop('status')
}

const productColumn = (mapping: Mapping): number | undefined =>
  columnsNamed(mapping, 'type').find(
    (c) => mapping.named[c].get('type') === PRODUCT_RANK && !isReference(mapping, c),
  )

const isReference = ({ table }: Mapping, column: number): boolean =>
  /^(?:ref|referen[a-z]+|riferimento)(?: n[or]| number)?$/.test(
    wordsOf(table.header.labels[column]).join(' '),
  )

/** A reference that no two rows share names the job better than an item or a batch does. */
function takeReference(mapping: Mapping): void {
  const { table } = mapping
  if (mapping.by('job') === 'choice' || mapping.rank('job') < 2) return
  const column = mapping
    .free()
    .find((c) => isReference(mapping, c) && new Set(table.values(c)).size === table.sample.length)
  if (column === undefined) return
  // Beside the name of a product, a French "Référence" is its code.
  if (mapping.named[column].has('type') && mapping.rank('type') !== OPERATION_RANK) return
  mapping.replace('job', column)
  if (mapping.layout === 'orders' && mapping.rank('type') === OPERATION_RANK)
    mapping.replace('type', productColumn(mapping))
}

/** Beside its "Manufacturing Order", Odoo's "Work Order" is the name of an operation, such as "Cutting". */
function takeNamedOperation(mapping: Mapping): void {
  const { table } = mapping
  const headed = (words: string): number =>
    table.header.labels.findIndex((label) => wordsOf(label).join(' ') === words)
  const [order, operation] = [headed('manufacturing order'), headed('work order')]
  if (order < 0 || operation < 0 || mapping.by('job') === 'choice' || mapping.by('order') === 'choice') return
  if (mostly(table.values(operation), (cell) => /\d\d/.test(String(cell)))) return
  mapping.drop('order')
  mapping.replace('job', order)
  if (mapping.layout !== 'log') mapping.take('step', operation, 'values')
  else if (mapping.rank('type') > OPERATION_RANK) {
    mapping.take('product', mapping.column('type'), 'wording')
    mapping.replace('type', operation)
  }
}

function takeWhatWasOrdered(mapping: Mapping): void {
  const { table, named } = mapping
  const ordered = columnsNamed(mapping, 'quantity').find(
    (column) => named[column].get('quantity') === ORDERED_RANK,
  )
  if (mapping.rank('quantity') === 1) mapping.replace('quantity', ordered)
  if (!mapping.lacks('due') || !statesIn(mapping).has('open')) return
  const end = mapping
    .free()
    .find(
      (c) =>
        momentHinted(table.header.labels[c]) === 'end' &&
        !/actual|real|effective/i.test(table.header.labels[c]) &&
        mostly(table.values(c), isDate),
    )
  if (end === undefined) return
  mapping.take('due', end, 'values')
  mapping.notes.push(
    `The file has no due dates, so the planned ends in ${mapping.quoted(end)} stand in for them.`,
  )
}

/** Work that is still to do has only its planned time, and each operation is a step and no alternative. */
function takePlannedWork(mapping: Mapping): void {
  const { table } = mapping
  const isPlannedTime = (column: number): boolean => {
    const label = table.header.labels[column]
    return (
      isPlanned(label) &&
      mentions(label, 'load', 3) &&
      !isMoney(label) &&
      mostly(table.values(column), isAmount)
    )
  }
  mapping.replace('load', mapping.free().find(isPlannedTime))
  if (!isPlanned(mapping.label('load')) || mapping.rank('type') !== OPERATION_RANK || mapping.has('option'))
    return
  mapping.take('step', mapping.column('type'), 'values')
  mapping.replace('type', productColumn(mapping))
}

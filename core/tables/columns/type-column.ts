import { meantWords, wordsOf } from '../header/wording'
import { cellText, quoteAll, type Cell } from '../sheet'
import { isBlank, mostly } from '../values/kinds'
import { kindOfStatus } from '../values/row-kind'
import { hasAmounts } from './by-values'
import { columnsNamed } from './by-wording'
import type { Mapping } from './mapping'
import { countDistinct } from './value-signs'

// A header such as "Type", "Reference" or "Operation" may stand over something other than the type of job.

/** The ranks, among the wordings of a type, of those for an operation and for a product. */
export const OPERATION_RANK = 1
export const PRODUCT_RANK = 2
/** A column with more different values than this is not one of statuses. */
const MOST_STATUSES = 12

/** Gives the type's column to the field that its values fit better, where another column can be the type. */
export function reviseType(mapping: Mapping): void {
  const column = mapping.column('type')
  if (column === undefined || mapping.by('type') === 'choice') return
  // "Item" is taken for the job only because some other column seemed to be the type.
  const job = mapping.column('job')
  const item = mapping.by('job') === 'wording' && mapping.named[job ?? -1].has('type') ? job : undefined
  const rival = columnsNamed(mapping, 'type').find((other) => mapping.table.values(other).length > 0) ?? item
  if (rival === undefined) return
  const field =
    (mapping.layout === 'log' &&
      mapping.lacks('status') &&
      holdsStatuses(mapping, column, rival) &&
      'status') ||
    (mapping.lacks('job') && holdsReferences(mapping, column, rival) && 'job') ||
    (mapping.lacks('step') && rival !== item && holdsStepNumbers(mapping, column) && 'step')
  if (!field) return
  mapping.drop('type')
  if (rival === item) mapping.drop('job')
  mapping.take(field, column, 'values')
  mapping.take('type', rival, 'wording')
  const what = { status: 'tells kinds of rows apart', job: 'names the jobs', step: 'numbers the steps' }[
    field
  ]
  mapping.notes.push(
    `${mapping.quoted(column)} ${what} (${quoteAll([...new Set(mapping.table.values(column))], 3)}), so the type is taken from ${mapping.quoted(rival)}.`,
  )
  reviseType(mapping)
}

/** In a log, "Item" is the product where nothing else is, and "Item code" is so beside "Item name". */
export function takeItemAsType(mapping: Mapping): void {
  const { table } = mapping
  const item = mapping.column('job')
  if (item === undefined || mapping.by('job') === 'choice' || mapping.by('type') === 'choice') return
  if (!mapping.named[item].has('type') || mapping.rank('job') < 3) return
  const repeats = countDistinct(table, [item]) < table.sample.length
  const isWork =
    mapping.has('start') || mapping.has('shift') || (mapping.has('quantity') && mapping.has('day') && repeats)
  const isItsName = meantWords(mapping.label('type')).join() === meantWords(mapping.label('job')).join()
  if (mapping.has('type') ? !isItsName : !isWork) return
  mapping.drop('job')
  mapping.drop('type')
  mapping.take('type', item, 'wording')
}

/** Statuses are known by their words, or by the product being empty in exactly the rows of some of them. */
function holdsStatuses(mapping: Mapping, column: number, rival: number): boolean {
  const { table } = mapping
  const values = [...new Set(table.values(column).map((cell) => cellText(cell)))]
  if (values.length > MOST_STATUSES) return false
  const kinds = values.map(kindOfStatus)
  if (kinds.includes('work') && kinds.filter(Boolean).length * 2 > values.length) return true
  if (mapping.rank('type') > 0) return false
  if (values.length > 1 && kinds.filter((kind) => !kind || kind === 'work').length === 1) return true
  const lacking = table.sample
    .filter((cells) => isBlank(cells[rival] ?? ''))
    .map((cells) => cellText(cells[column]))
  const without = new Set(lacking)
  const always =
    table.sample.filter((cells) => without.has(cellText(cells[column]))).length === lacking.length
  return without.size > 0 && without.size < values.length && always
}

/** A reference names the jobs where it runs as a counter does, or where one product has several. */
function holdsReferences(mapping: Mapping, column: number, rival: number): boolean {
  const { table } = mapping
  const values = table.values(column)
  if (!mostly(values, (cell) => /\d/.test(String(cell)))) return false
  const isFiner = countDistinct(table, [column]) > countDistinct(table, [rival])
  const isReference = wordsOf(table.header.labels[column]).some((word) => word.startsWith('referen'))
  if (mapping.named[rival].get('type') !== PRODUCT_RANK) return isReference && isFiner && isCounter(values)
  // The French "Référence" is a product's code, and the English word hardly ever is.
  const isEnglish = /^reference$/i.test(table.header.labels[column]) && new Set(values).size === values.length
  return isReference
    ? isFiner || isEnglish || isCounter(values)
    : mapping.named[column].has('job') && isCounter(values)
}

/** Whether the values share their text, and their numbers only rise or only fall. */
function isCounter(values: readonly Cell[]): boolean {
  const parts = values.map((cell) => /^(.*?)(\d+)\D*$/.exec(String(cell)) ?? [])
  const steps = parts
    .slice(1)
    .map(([, stem, number], at) => (stem === parts[0][1] ? Number(number) - Number(parts[at][2]) : NaN))
  return steps.every((step) => step > 0) || steps.every((step) => step < 0)
}

/** Operations are numbered 10, 20, 30 along a route, and the same number is other work for another product. */
function holdsStepNumbers(mapping: Mapping, column: number): boolean {
  const values = mapping.table.values(column)
  if (mapping.rank('type') !== OPERATION_RANK || !values.every((cell) => /^\d{1,4}$/.test(String(cell))))
    return false
  return mapping.named[column].has('step') || mostly(values, (cell) => Number(cell) % 10 === 0)
}

/** Takes the column of a log that tells work from stops, changeovers and scrap, whatever its header. */
export function takeStatus(mapping: Mapping): void {
  if (!mapping.lacks('status')) return
  const { table } = mapping
  const kindsIn = (column: number): ReturnType<typeof kindOfStatus>[] => {
    const values = new Set(hasAmounts(mapping, column) ? [] : table.values(column))
    return values.size > MOST_STATUSES ? [] : [...values].map((cell) => kindOfStatus(cellText(cell)))
  }
  const telling = mapping.free().filter((column) => {
    const kinds = kindsIn(column)
    const hasLostTime = kinds.some((kind) => kind && kind !== 'work')
    // A column of reasons or remarks may speak of a stop in a row that is work.
    return (
      hasLostTime &&
      (kinds.includes('work') ||
        mapping.named[column].has('status') ||
        mapping.named[column].get('type') === 0)
    )
  })
  mapping.take('status', telling[0], 'values')
}

/** In a log whose types are operations, the product says which route a row belongs to. */
export function takeProduct(mapping: Mapping): void {
  if (mapping.named[mapping.column('type') ?? -1]?.get('type') !== OPERATION_RANK) return
  const product = columnsNamed(mapping, 'type').find((c) => mapping.named[c].get('type') === PRODUCT_RANK)
  mapping.take('product', product, 'wording')
}

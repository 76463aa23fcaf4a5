import { DETAIL_FIELDS, type JobDetails, type JobField } from '../../problem/job-fields'
import { NameBook } from '../../problem/name-book'
import type { Mapping } from '../columns/mapping'
import { countDistinct } from '../columns/value-signs'
import type { Cell } from '../sheet'
import { isBlank } from '../values/kinds'
import type { Amounts, Evidence } from './amounts'
import type { Calendar } from './calendar'
import { optionalName } from './names'
import { orderTimeReader } from './order-times'
import { priorityReader } from './priorities'
import { afterReader, checkTransfer, needsReader, transferReader, waitReader } from './rules'
import { stepReader } from './steps'

type FieldReaders = { [Field in JobField]: (column: number) => (cells: Cell[]) => JobDetails[Field] }

/** The details that have a say in the decimal mark. */
export const DETAIL_AMOUNTS = ['quantity', 'priority', 'wait', 'transfer'] as const

/** Shared by all the jobs of a file that has no details, which may be millions. */
const NO_DETAILS: JobDetails = Object.freeze({})

function nameReader(column: number): (cells: Cell[]) => string | undefined {
  const names = new NameBook()
  return (cells) => {
    const text = optionalName(cells, column)
    return text ? names.spelling(text) : undefined
  }
}

/** The same, where a dash or "n/a" says that there is none. A lone "X" is a name all the same. */
function groupReader(column: number): (cells: Cell[]) => string | undefined {
  const read = nameReader(column)
  return (cells) =>
    isBlank(cells[column] ?? '') && !/^x$/i.test(String(cells[column])) ? undefined : read(cells)
}

/** Reads what a row says of its job apart from its name and its times, for every layout that holds jobs. */
export function detailsReader(
  mapping: Mapping,
  calendar: Calendar,
  amounts: Amounts,
  evidence?: Evidence,
): (cells: Cell[]) => JobDetails {
  const readers: FieldReaders = {
    type: nameReader,
    quantity: (column) => (cells) => amounts.number(cells, column),
    order: groupReader,
    step: (column) => stepReader(mapping, column, mapping.has('order') ? 'order' : 'job'),
    arrival: (column) => orderTimeReader(mapping, calendar, 'arrival', column),
    due: (column) => orderTimeReader(mapping, calendar, 'due', column),
    priority: (column) => priorityReader(mapping, amounts, column),
    family: groupReader,
    earliest: (column) => orderTimeReader(mapping, calendar, 'earliest', column),
    needs: needsReader,
    wait: () => waitReader(mapping, amounts, evidence),
    transfer: (column) => transferReader(amounts, column),
    after: afterReader,
  }
  const used = DETAIL_FIELDS.flatMap((field) => {
    const column = field === 'order' ? orderColumn(mapping) : mapping.column(field)
    return column === undefined ? [] : [{ field, read: readers[field](column) }]
  })
  if (used.length === 0) return () => NO_DETAILS
  return (cells) => {
    const details: Record<string, unknown> = {}
    for (const { field, read } of used) {
      const value = read(cells)
      if (value !== undefined) details[field] = value
    }
    checkTransfer(mapping, details)
    return details
  }
}

/** Whether one name in the job column stands for several steps or orders, so that it cannot name a job alone. */
function sharesNames(mapping: Mapping): boolean {
  if (!mapping.has('job') || !(mapping.has('step') || mapping.has('order'))) return false
  const [day, job, order, step] = (['day', 'job', 'order', 'step'] as const).map((field) =>
    mapping.column(field),
  )
  const days = mapping.has('order') ? day : undefined
  return countDistinct(mapping.table, [days, job, order, step]) > countDistinct(mapping.table, [days, job])
}

/** Beside steps, the job column names the order, unless its names have the step in them as "1181/0020" does. */
export function orderColumn(mapping: Mapping): number | undefined {
  if (!mapping.lacks('order') || !mapping.has('step')) return mapping.column('order')
  const hasStepInName = (cells: Cell[]): boolean =>
    Number(/\w[\s./_-]+(\d+)$/.exec(mapping.text(cells, 'job'))?.[1]) === Number(mapping.text(cells, 'step'))
  return mapping.table.sample.every(hasStepInName) ? undefined : mapping.column('job')
}

/** Gives each step a name of its own, such as "A1/20", in a file that repeats one name for several. */
export function stepNamer(mapping: Mapping): (id: string, details: JobDetails) => string {
  if (!sharesNames(mapping)) return (id) => id
  return (id, { order, step }) =>
    id && [mapping.has('order') ? order : undefined, id, step].filter((part) => part !== undefined).join('/')
}

import type { JobField } from '../../problem/job-fields'
import type { Field } from '../choices'
import { momentHinted } from '../header/hints'
import type { RuleField } from '../layouts'
import { quote, type Cell } from '../sheet'
import { hasTime, isDate, isNumber, mostly } from '../values/kinds'
import { priorityRank, priorityWeight } from '../values/priority'
import { columnsNamed, takeByWording } from './by-wording'
import type { Mapping } from './mapping'
import { countDistinct, isMoment, isText } from './value-signs'

// The columns that put jobs on the clock. They take only what a job's name, type and day have left.

const isPriority = (cell: Cell): boolean =>
  isNumber(cell) || (priorityWeight(String(cell)) ?? priorityRank(String(cell))) !== undefined

/** Takes the first of the columns that has a value which can be read, and otherwise says why it is not used. */
function takeReadable(mapping: Mapping, field: Field, canRead: (cell: Cell) => boolean, what: string): void {
  if (!mapping.lacks(field)) return
  const { table } = mapping
  const columns = columnsNamed(mapping, field)
  const fits = (column: number): boolean => !table.values(column).length || table.values(column).some(canRead)
  mapping.take(field, columns.find(fits), 'wording')
  if (columns.length > 0 && !mapping.has(field))
    mapping.notes.push(
      `${mapping.quoted(columns[0])} is not read as the ${field}, since ${quote(table.values(columns[0])[0])} is not ${what}.`,
    )
}

/** Takes the arrival and the due time where the whole header names them. */
export function takeNamedMoments(mapping: Mapping): void {
  for (const field of ['due', 'arrival'] as const) takeReadable(mapping, field, isMoment, 'a date or a time')
  // "Arrival date" is taken as the day, and may have the time of day too.
  const day = mapping.column('day')
  if (day !== undefined && mapping.named[day].has('arrival') && mapping.values('day').some(hasTime))
    mapping.take('arrival', day, 'wording')
}

/** The same for a column of dates with one telling word in its header, such as "Promised" or "poReceivedDate". */
export function takeHintedMoment(mapping: Mapping, field: 'due' | 'arrival'): void {
  if (!mapping.lacks(field)) return
  const { table } = mapping
  const column = mapping
    .free()
    .find((c) => momentHinted(table.header.labels[c]) === field && mostly(table.values(c), isDate))
  mapping.take(field, column, 'wording')
}

/** Every field of a job that is no rule and is not found earlier, in the order in which they claim columns. */
const LAST_TAKEN: Record<
  Exclude<JobField, 'type' | 'quantity' | 'due' | 'arrival' | RuleField>,
  (mapping: Mapping) => void
> = {
  order(mapping) {
    if (mapping.has('job')) takeByWording(mapping, 'order')
  },
  family: (mapping) => takeByWording(mapping, 'family'),
  priority: (mapping) => takeReadable(mapping, 'priority', isPriority, 'a number or a word such as "urgent"'),
  step(mapping) {
    if (!mapping.lacks('step')) return
    const column = columnsNamed(mapping, 'step').find((named) => holdsSteps(mapping, named))
    mapping.take('step', column, 'wording')
  },
}

export function takeOrderColumns(mapping: Mapping): void {
  for (const take of Object.values(LAST_TAKEN)) take(mapping)
}

function holdsSteps(mapping: Mapping, column: number): boolean {
  const { table } = mapping
  const values = table.values(column)
  const isNumbered = mostly(values, (cell) => /\d/.test(String(cell)))
  // Steps that have only names are numbered as they come, and a log's rows need not come in that order.
  if (!isNumbered && (mapping.layout === 'log' || !values.every(isText))) return false
  if (mapping.named[column].get('step') === 0) return true
  // A "Seq" or "Pos" may only number the rows, or the lines of a customer's order.
  const order = mapping.column('order') ?? mapping.column('job')
  if (order === undefined || new Set(values).size === values.length) return false
  const orders = countDistinct(table, [order])
  const hasOneType = countDistinct(table, [order, mapping.column('type')]) === orders
  return countDistinct(table, [order, column]) > orders && (hasOneType || mapping.rank('type') === 1)
}

import type { Field } from '../choices'
import { OpenQuestion } from '../findings'
import { mentions } from '../header/hints'
import { REQUIRED_FIELDS } from '../layouts'
import type { Cell } from '../sheet'
import { isAmount, isDate, mostly } from '../values/kinds'
import type { Mapping } from './mapping'
import { isMoment } from './value-signs'

/** More than this are not read through. Any other column can still be chosen by its header. */
const MOST_ANSWERS = 6
const AMOUNT_FIELDS: readonly Field[] = ['load', 'quantity', 'amount', 'capacity', 'minutes', 'rate']

/** The few free columns whose values could be the field, the likeliest first. */
export function likelyColumns(mapping: Mapping, field: Field): number[] {
  const { table } = mapping
  const isFraction = (cell: Cell): boolean => isAmount(cell) && !/^\d+$/.test(String(cell))
  const fits = (values: readonly Cell[]): boolean => {
    if (AMOUNT_FIELDS.includes(field)) return mostly(values, isAmount)
    if (field === 'arrival' || field === 'due' || field === 'earliest') return mostly(values, isMoment)
    if (mapping.layout === 'shifts') return field === 'days' || values.some((cell) => /\d/.test(String(cell)))
    return !mostly(values, (cell) => isDate(cell) || isFraction(cell))
  }
  const promise = (column: number): number =>
    2 * Number(mentions(table.header.labels[column], field, 3)) +
    table.values(column).length / table.sample.length
  return mapping
    .free()
    .filter((column) => table.values(column).length > 0 && fits(table.values(column)))
    .sort((a, b) => promise(b) - promise(a))
    .slice(0, MOST_ANSWERS)
}

/** Asks which column holds a field. `column` is the one that the doubt is about. */
export function askFor(
  mapping: Mapping,
  field: Field,
  { cause, remedy, column, among }: { cause: string; remedy: string; column?: number; among?: number[] },
): never {
  const { table, layout } = mapping
  const columns = among ?? [mapping.column(field) ?? [], ...likelyColumns(mapping, field)].flat()
  const answers = columns.map((c) => ({ value: table.header.headers[c], label: table.header.headers[c] }))
  if (!REQUIRED_FIELDS[layout].includes(field) || (layout === 'log' && field === 'type'))
    answers.push({ value: '', label: 'No column' })
  if (layout === 'shifts' && field === 'from')
    answers.push({ value: '', label: 'No column: these days are closed' })
  throw new OpenQuestion({
    about: field,
    cause,
    remedy,
    answers,
    place: table.place(table.header.rows[0].row, column),
  })
}

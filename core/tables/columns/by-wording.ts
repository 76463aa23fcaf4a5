import type { Field } from '../choices'
import { isHourOfDay, isPlanned } from '../header/hints'
import { BY_VALUES, type Mapping } from './mapping'
import { UNFIT } from './value-signs'

/** The free columns whose headers name the field and whose values could be it, the likeliest first. */
export function columnsNamed(mapping: Mapping, field: Field): number[] {
  const { table, named } = mapping
  // "Hour" comes after "Minutes" and "Time", since it may be when a job ran.
  // Of "Time (planned)" and "Time (actual)" the second is meant, and an empty column is the last resort.
  const order = (column: number): number =>
    (named[column].get(field) ?? 0) +
    (field === 'load' && isHourOfDay(table.header.labels[column]) ? 1.5 : 0) +
    (isPlanned(table.header.labels[column]) ? BY_VALUES / 2 : 0) +
    (table.values(column).length ? 0 : BY_VALUES)
  return mapping
    .free()
    .filter((column) => named[column].has(field) && !UNFIT[field]?.(table.values(column)))
    .sort((a, b) => order(a) - order(b))
}

/** `as` is the field whose usual headers are looked for, where that is another one. */
export function takeByWording(mapping: Mapping, field: Field, as: Field = field): void {
  if (mapping.lacks(field)) mapping.take(field, columnsNamed(mapping, as)[0], 'wording')
}

/** Takes the first free column that fits, for the layouts whose headers are too many to list. */
export function takeWhere(
  mapping: Mapping,
  field: Field,
  fits: (label: string, column: number) => boolean,
): void {
  if (!mapping.lacks(field)) return
  const { labels } = mapping.table.header
  const column = mapping.free().find((c) => fits(labels[c], c))
  mapping.take(field, column, 'wording')
}

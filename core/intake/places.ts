import type { Place } from '../problem/input-error'
import type { Field } from '../tables/choices'
import type { Reading } from '../tables/reading'

export function headerOf({ mapping }: Pick<Reading, 'mapping'>, field: Field): string | undefined {
  return mapping.find((mapped) => mapped.field === field)?.header ?? undefined
}

export function hasColumn(reading: Pick<Reading, 'mapping'>, ...fields: Field[]): boolean {
  return fields.some((field) => headerOf(reading, field) !== undefined)
}

/** Where in the file a fault lies: in all of it, in a field's column, or in one cell. */
export function placeOf(reading: Reading, field?: Field, row?: number): Place {
  const { file, sheet } = reading
  const place = sheet === undefined ? { file } : { file, sheet }
  return field ? { ...place, row, column: headerOf(reading, field) } : place
}

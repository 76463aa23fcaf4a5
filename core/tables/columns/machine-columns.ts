import { isAmount } from '../values/kinds'
import type { Mapping } from './mapping'

/** "Mill 1" and "Mill 2" have one stem. */
const stemOf = (label: string): string => label.replace(/\d+/g, '#').toLowerCase()

/** Tells whether a column's header is one of a numbered series. */
export function seriesOf(labels: readonly string[]): (column: number) => boolean {
  const counts = new Map<string, number>()
  for (const stem of labels.map(stemOf)) counts.set(stem, (counts.get(stem) ?? 0) + 1)
  return (column) => /\d/.test(labels[column]) && (counts.get(stemOf(labels[column])) ?? 0) > 1
}

/** The columns of a matrix that are machines. One with bad values in it still is, so that they are reported. */
export function machineColumns(mapping: Mapping): number[] {
  const { table } = mapping
  const { labels } = table.header
  const [ignored, kept] = [table.choices.ignore, table.choices.keep].map(
    (headers = []) => new Set(headers.map((header) => table.columnNamed(header))),
  )
  const unknown = new Set(mapping.unknown())
  const inSeries = seriesOf(labels)
  return mapping.free().filter((column) => {
    if (ignored.has(column) || kept.has(column)) return !ignored.has(column)
    // "Line" or "Cell" over times is a machine's own name.
    if (labels[column] === '' || !(unknown.has(column) || mapping.named[column].has('machine'))) return false
    if (inSeries(column)) return true
    const values = table.values(column)
    return values.length === 0 || values.some(isAmount)
  })
}

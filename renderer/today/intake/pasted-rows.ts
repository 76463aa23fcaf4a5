import { nameKey } from '../../../core/problem/names'

/**
 * Cells copied without their header get one, if they show what the columns are: a type and a
 * quantity, or two nodes and an amount, with or without an id before them.
 */
export function withHeader(text: string, names: readonly string[], network: boolean): string {
  const known = new Set(names.map(nameKey))
  const rows = text
    .split(/\r\n?|\n/)
    .filter((line) => line.trim())
    .map((line) => line.trimEnd().split('\t'))
  const [first] = rows
  if (!first) return text

  const fields = network ? ['from', 'to', 'amount'] : ['type', 'quantity']
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  const isKnown = (cell = ''): boolean => known.has(nameKey(cell))
  const isNumber = (cell = ''): boolean => /^\s*\d[\d\s.,]*$/.test(cell)
  const last = fields.length - 1
  const offset = [0, 1].find(
    (column) =>
      width - column <= fields.length &&
      (rows.some((row) => isKnown(row[column])) ||
        rows.every((row) => !isNumber(row[column]) && isNumber(row[column + last]))),
  )
  if (offset === undefined) return text

  const isData = isKnown(first[offset]) || isNumber(first[offset + last])
  const header = [...(offset ? [network ? 'request' : 'job'] : []), ...fields].slice(0, width)
  return isData ? `${header.join('\t')}\n${text}` : text
}

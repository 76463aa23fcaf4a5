import { InputError } from '../../problem/input-error'
import { nameKey } from '../../problem/names'
import type { Field } from '../choices'
import { cellText, columnLetters, type Cell, type SheetRow } from '../sheet'
import { isAmount, isBlank, isDate } from '../values/kinds'
import { fieldsNamed, isAside, isUnitLabel, splitUnit } from './wording'

export interface Header {
  /** The rows that it takes up: one, or two. */
  rows: SheetRow[]
  /** Each column's text, which may be blank or repeated. */
  labels: string[]
  /** The same, made unique. */
  headers: string[]
  /** The fields that each label may name, with their ranks. */
  named: Map<Field, number>[]
  /** Whether each names something that is neither a field nor a machine. */
  asides: boolean[]
  /** What the rows above it say. */
  titles: string[]
}

const textsOf = ({ cells }: SheetRow): string[] => cells.map((cell) => cellText(cell))
const distinct = ({ cells }: SheetRow): number => new Set(cells.filter((cell) => cell !== '')).size
const indent = ({ cells }: SheetRow): number => cells.findIndex((cell) => cell !== '')
const isValue = (cell: Cell): boolean => isAmount(cell) || isDate(cell)
const isKnown = (text: string): boolean =>
  text.length > 1 && !/^[\d.,]+$/.test(text) && fieldsNamed(text).size > 0

/** How many different cells of a row are usual headers. */
export function knownWords(cells: readonly Cell[]): number {
  return new Set(cells.slice(0, 60).filter((cell) => typeof cell === 'string' && isKnown(cell))).size
}

/** A value with the separator in it makes its row the widest, though it stands among rows of one length. */
function withoutOverlong(rows: readonly SheetRow[]): SheetRow[] {
  const split = rows.filter(({ cells }) => cells.length > 1)
  const lengths = split.map(({ cells }) => cells.length)
  const isOverlong = (at: number): boolean => {
    const usual = lengths[at - 1]
    const isAmongOthers = lengths.filter((length) => length === usual).length * 2 >= lengths.length
    return (
      lengths[at] > usual &&
      isAmongOthers &&
      (split[at].cells.some(isValue) || (lengths[at - 2] === usual && lengths[at + 1] === usual && usual > 2))
    )
  }
  return rows.filter((row) => !isOverlong(split.indexOf(row)))
}

/** The row that is most like a header, if any is. A title is narrower than the table below it. */
export function guessHeaderRow(rows: readonly SheetRow[], isText: boolean): number | undefined {
  const top = isText ? withoutOverlong(rows) : rows
  const widths = top.map(distinct)
  const widest = Math.max(...widths)
  let best: number | undefined
  let [bestScore, sure] = [0, false]
  for (const [at, row] of top.entries()) {
    const cells = row.cells.slice(0, 60).filter((cell) => cell !== '')
    const known = knownWords(cells)
    const wide = widths[at] * 2 > widest
    const hasCorner = indent(row) > (top[at + 1] ? indent(top[at + 1]) : 0)
    // Machines may be numbered. But a label beside a date is a title, and values below a header are jobs.
    const numbered = (known > 1 || (!sure && (known > 0 || hasCorner))) && !cells.some(isDate)
    const plausible = (known > 0 || wide) && (numbered || !cells.some(isValue))
    const score = plausible ? (known + 0.5) * (wide ? 1 : 0.3) + widths[at] / widest : 0
    if (score > bestScore)
      [best, bestScore, sure] = [row.row, score, wide && (known > 0 || widths[at] === widest)]
  }
  return best
}

/** Whether the lower row goes on with the header: under each usual word stands nothing, or more header. */
function continues(upper: SheetRow, lower: SheetRow): boolean {
  const [above, below] = [textsOf(upper), textsOf(lower)]
  if (lower.row !== upper.row + 1) return false
  const filled = below.filter((text, c) => text !== above[c] && !isBlank(text))
  if (filled.length === 0 || filled.some(isDate)) return false
  if (filled.every(isUnitLabel)) return true

  const joinsLeft = (c: number): boolean =>
    c > 0 && Boolean(below[c]) && (!above[c] || above[c] === above[c - 1])
  // A header that stands over one column, such as "job", has no value under it yet.
  const singles = [...above.keys()].filter((c) => isKnown(above[c]) && !joinsLeft(c) && !joinsLeft(c + 1))
  const open = singles.every(
    (c) => !below[c] || below[c] === above[c] || isKnown(below[c]) || isUnitLabel(below[c]),
  )
  return below.some((_, c) => joinsLeft(c)) && open && (singles.length > 0 || !filled.some(isValue))
}

function joinRows(upper: SheetRow, lower: SheetRow): string[] {
  const [above, below] = [textsOf(upper), textsOf(lower)]
  let group = ''
  return Array.from({ length: Math.max(above.length, below.length) }, (_, c) => {
    const own = below[c] ?? ''
    group = above[c] || (own && group)
    if (!own || !group || own === group) return own || group
    if (/^[-–—]+$/.test(own)) return above[c] ?? ''
    if (isUnitLabel(own)) return `${group} (${own.replace(/^[([]|[)\]]$/g, '')})`
    if (isKnown(own) && isKnown(`${group} ${own}`)) return `${group} ${own}`
    if (below.indexOf(own) !== below.lastIndexOf(own)) return `${group} ${own}`
    const { unit, clock } = splitUnit(group)
    const stated = clock ?? unit ?? (isUnitLabel(group) && group)
    return stated && !isKnown(own) ? `${own} (${stated})` : own
  })
}

/** Whether the row above completes this one: it names columns left blank, or tells repeated words apart. */
function needsUpper(upper: SheetRow, lower: SheetRow): boolean {
  if (lower.row !== upper.row + 1 || distinct(upper) < 2 || upper.cells.some(isValue)) return false
  const below = textsOf(lower)
  const repeated = below.some((text, c) => isKnown(text) && below.indexOf(text) < c)
  return repeated || textsOf(upper).some((text, c) => isKnown(text) && (!below[c] || below[c] === text))
}

export function headerAt(top: readonly SheetRow[], row: number, width: number): Header {
  const at = top.findIndex((candidate) => candidate.row === row)
  if (at < 0) throw new InputError(`Row ${row} is empty.`, 'Choose the row that holds the headers.')
  const [before, own, after] = [top[at - 1], top[at], top[at + 1]]
  let rows = [own]
  if (before && needsUpper(before, own)) rows = [before, own]
  else if (after && continues(own, after)) rows = [own, after]

  const labels = rows.length > 1 ? joinRows(rows[0], rows[1]) : textsOf(own)
  while (labels.length < width) labels.push('')
  const taken = new Set<string>()
  const headers = labels.map((label, c) => {
    let header = label || `Column ${columnLetters(c)}`
    if (taken.has(nameKey(header))) header = `${header} (column ${columnLetters(c)})`
    taken.add(nameKey(header))
    return header
  })
  const titles = top.filter((above) => above.row < rows[0].row).flatMap(textsOf)
  return {
    rows,
    labels,
    headers,
    named: labels.map(fieldsNamed),
    asides: labels.map(isAside),
    titles: titles.filter(Boolean),
  }
}

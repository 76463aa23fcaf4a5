import { knownWords } from '../../core/tables/header/header'
import type { RowVisitor } from '../../core/tables/sheet'
import type { Piece } from './csv'

// Reports and command-line tools line their columns up with spaces, and have no separator.

/** Where each column after the first begins. Empty where single spaces part the cells, and nothing lines up. */
export type Cuts = readonly number[]

const LINES_LOOKED_AT = 200
const RULING = /^\s*[-=_]{2,}(?:[ +]+[-=_]+)*\s*$/

/** The columns of a text that is laid out with spaces, or undefined if it is not. */
export function findCuts(head: string): Cuts | undefined {
  const lines = head.split(/\r\n?|\n/, LINES_LOOKED_AT)
  const known = lines.slice(0, 20).map((line) => knownWords(line.split(/[\s,;|]+/)))
  const at = known.indexOf(Math.max(...known))
  const header = lines[at]
  if (/[,;|\t]/.test(header) || (known[at] < 2 && /[,;|\t]/.test(head))) return undefined

  const ruling = [lines[at + 1], lines[at - 1]].find(
    (line) => RULING.test(line ?? '') && /[-=_][ +]+[-=_]/.test(line),
  )
  if (ruling) return Array.from(ruling.matchAll(/(?<=[-=_][ +]+)[-=_]/g), ({ index }) => index)
  const rows = tableLines(lines.slice(at + 1))
  const cuts = cutsBetween(header, rows)
  const cells = (line: string): number => line.trim().split(/\s+/).length
  const isEven = known[at] > 1 && cells(header) > 2 && rows.every((line) => cells(line) === cells(header))
  const hasGaps = [header, ...rows].some((line) => /\S {2,}\S/.test(line))
  if (!hasGaps) return isEven && rows.length > 0 ? [] : undefined
  return cuts.length > 0 ? cuts : undefined
}

/** The lines down to the first empty one, under which a footer may run across the columns. */
function tableLines(lines: string[]): string[] {
  const first = Math.max(
    0,
    lines.findIndex((line) => line.trim() && !RULING.test(line)),
  )
  const end = lines.findIndex((line, at) => at > first && !line.trim())
  return lines
    .slice(first, end < 0 ? undefined : end)
    .filter((line) => !RULING.test(line) && !/^\s*[(*#]/.test(line))
}

/** Cuts where every line has a space, but not inside a header or a value that has one, as a timestamp does. */
function cutsBetween(header: string, rows: string[]): number[] {
  const width = Math.max(header.length, ...rows.map((line) => line.length))
  const used = Array.from({ length: width }, (_, at) =>
    [header, ...rows].some((line) => (line[at] ?? ' ') !== ' ') ? '#' : ' ',
  )
  const spans = Array.from(used.join('').matchAll(/#+/g), ({ index, 0: run }) => ({
    from: index,
    to: index + run.length,
  }))
  for (;;) {
    const gapBefore = (at: number): number =>
      at > 0 && at < spans.length ? spans[at].from - spans[at - 1].to : Infinity
    const isPart = ({ from, to }: (typeof spans)[number], at: number): boolean =>
      !header.slice(from, to).trim() ||
      (Math.min(gapBefore(at), gapBefore(at + 1)) === 1 && rows.every((line) => !line.slice(from, to).trim()))
    const part = spans.length > 1 ? spans.findIndex(isPart) : -1
    if (part < 0) return spans.slice(1).map(({ from }) => from)
    const left = gapBefore(part) <= gapBefore(part + 1) ? part - 1 : part
    spans.splice(left, 2, { from: spans[left].from, to: spans[left + 1].to })
  }
}

function cellsOf(line: string, cuts: Cuts): string[] {
  const cutsThrough = cuts.some((cut) => /^\S\S$/.test(line.slice(cut - 1, cut + 1)))
  if (cuts.length > 0 && !cutsThrough)
    return [0, ...cuts].map((from, at) => line.slice(from, cuts[at]).trim())
  // A value that is too wide for its column has pushed the others along. A title stays in one piece.
  const splits = [/ {2,}/, / +/].map((gap) => line.trim().split(gap))
  return cuts.length === 0
    ? splits[1]
    : (splits.find((cells) => cells.length === cuts.length + 1) ?? [line.trim()])
}

/** Visits the lines that hold anything, as `scanCsv` does. */
export function scanAligned(pieces: Iterable<Piece>, cuts: Cuts, visit: RowVisitor): void {
  let [rest, row] = ['', 0]
  for (const { text, done } of pieces) {
    // A carriage return at the very end may be half of a line break.
    const lines = (rest + text).split(done === 1 ? /\r\n?|\n/ : /\r\n|\r(?!$)|\n/)
    rest = done === 1 ? '' : (lines.pop() ?? '')
    for (const line of lines) {
      row++
      if (line.trim() && !RULING.test(line) && !visit(cellsOf(line, cuts), row, done)) return
    }
  }
}

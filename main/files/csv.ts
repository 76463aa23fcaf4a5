import { InputError } from '../../core/problem/input-error'
import { checkLimit } from '../../core/tables/limits'
import type { Cell, NumberColumns, RowVisitor } from '../../core/tables/sheet'
import { LONGEST_PLAIN, POWERS_OF_TEN } from '../../core/tables/values/number'
import { unguardFormula } from './csv-dialect'

const [TAB, LF, CR, SPACE, QUOTE, APOSTROPHE, EQUALS, TILDE] = [...'\t\n\r "\'=~'].map((c) => c.charCodeAt(0))
const MARKS = { point: '.'.charCodeAt(0), comma: ','.charCodeAt(0) }
const LONGEST_ROW = 4_000_000

/** A stretch of the text, and how much of the file has been read with it. */
export interface Piece {
  text: string
  done: number
}

/** Splits text into rows as it comes. Any line may end in LF, CRLF or CR. Empty rows are counted, not visited. */
export function scanCsv(
  pieces: Iterable<Piece>,
  separator: string,
  visit: RowVisitor,
  numbers?: NumberColumns,
): void {
  const splitter = new RowSplitter(separator.charCodeAt(0), numbers)
  for (const { text, done } of pieces) {
    splitter.feed(text, done === 1)
    for (let cells = splitter.next(); cells; cells = splitter.next())
      if (cells.some((cell) => cell !== '') && !visit(cells, splitter.row, done)) return
  }
}

class RowSplitter {
  row = 0
  private text = ''
  private at = 0
  private isLast = false
  /** Of the last row. The next is likely as wide, and an array that need not grow leaves less garbage. */
  private width = 0
  private readonly isNumeric: Uint8Array

  constructor(
    private readonly separator: number,
    private readonly numbers?: NumberColumns,
  ) {
    this.isNumeric = new Uint8Array(Math.max(-1, ...(numbers?.columns ?? [])) + 1)
    for (const column of numbers?.columns ?? []) this.isNumeric[column] = 1
  }

  feed(text: string, isLast: boolean): void {
    if (this.text.length - this.at > LONGEST_ROW)
      throw new InputError('This row never ends.', 'Close its open quote, or check that this is a table.', {
        row: this.row + 1,
      })
    // Joining makes one flat string, which is quicker to index than the rope that + makes.
    this.text = [this.text.slice(this.at), text].join('')
    this.at = 0
    this.isLast = isLast
  }

  /** The next row, or undefined if it is not all here yet. */
  next(): Cell[] | undefined {
    const { text, separator, isNumeric } = this
    const { length } = text
    const mark = this.numbers?.mark()
    const markCode = mark ? MARKS[mark] : -1
    const cells = new Array<Cell>(this.width)
    let at = this.at
    if (at >= length) return undefined
    for (let column = 0; ; at++, column++) {
      const start = at
      let code = 0
      let digits = 0
      let markAt = -1
      for (; at < length; at++) {
        code = text.charCodeAt(at)
        if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48)
        else if (code === markCode && code !== separator && markAt < 0 && at > start) markAt = at
        else break
      }
      const digitsEnd = at
      while (at < length && code !== separator && code !== LF && code !== CR)
        if (++at < length) code = text.charCodeAt(at)

      let cell: Cell
      if (at === start) cell = ''
      else if (
        at === digitsEnd &&
        at - start <= LONGEST_PLAIN &&
        column < isNumeric.length &&
        isNumeric[column]
      )
        cell = markAt < 0 ? digits : digits / POWERS_OF_TEN[at - 1 - markAt]
      else if (isPlain(text.charCodeAt(start), text.charCodeAt(at - 1))) cell = text.slice(start, at)
      else {
        cell = text.slice(start, at).trim()
        if (cell.charCodeAt(0) === QUOTE) {
          const open = text.indexOf('"', start)
          const end = this.endOfQuoted(open)
          if (end === undefined) return undefined
          if (end > open) {
            cell = text
              .slice(open + 1, text.lastIndexOf('"', end - 1))
              .replaceAll('""', '"')
              .trim()
            code = text.charCodeAt((at = end))
          }
        }
        // Some programs write ="007" to keep a spreadsheet from dropping the zeros.
        cell = /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : unguardFormula(cell)
      }
      if (!this.isLast && at >= length - 1) return undefined
      cells[column] = cell
      if (at < length && code === separator) continue
      this.at = at + (code === CR && text.charCodeAt(at + 1) === LF ? 2 : 1)
      this.row++
      if (column + 1 !== this.width) cells.length = this.width = column + 1
      checkLimit('columns', cells.length)
      return cells
    }
  }

  /** Where a quoted cell ends; `open` if its quotes are only part of the text; undefined if more must come. */
  private endOfQuoted(open: number): number | undefined {
    const { text, separator } = this
    let close = text.indexOf('"', open + 1)
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2)
    if (close < 0 && !this.isLast) return undefined
    if (close >= 0) {
      let end = close + 1
      let code = text.charCodeAt(end)
      while (code !== separator && (code === SPACE || code === TAB)) code = text.charCodeAt(++end)
      if (end === text.length || code === separator || code === LF || code === CR) return end
      if (!/[\r\n]/.test(text.slice(open, close))) return open
    }
    throw new InputError(
      'A quote opens here and is never closed, so the rows after it cannot be told apart.',
      'Close it, or remove it. Inside quotes, write a quote twice.',
      { row: this.row + 1 },
    )
  }
}

/** Whether a cell with these first and last characters needs neither trimming nor unwrapping. */
function isPlain(first: number, last: number): boolean {
  return first > APOSTROPHE && first <= TILDE && first !== EQUALS && last > SPACE && last <= TILDE
}

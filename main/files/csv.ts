import { InputError } from '../../core/problem/input-error'
import { checkLimit } from '../../core/tables/limits'
import type { Cell, NumberColumns, RowVisitor } from '../../core/tables/sheet'
import { unguardFormula } from './csv-dialect'
import { PlainNumbers } from './plain-numbers'

const [TAB, LF, CR, SPACE, QUOTE, APOSTROPHE, EQUALS, TILDE] = [...'\t\n\r "\'=~'].map((c) => c.charCodeAt(0))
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
  private readonly plain: PlainNumbers

  constructor(
    private readonly separator: number,
    numbers?: NumberColumns,
  ) {
    this.plain = new PlainNumbers(separator, numbers)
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
    this.plain.feed(this.text)
  }

  /** The next row, or undefined if it is not all here yet. */
  next(): Cell[] | undefined {
    const { text, separator, plain } = this
    const { length } = text
    const cells = new Array<Cell>(this.width)
    let at = this.at
    if (at >= length) return undefined
    plain.startRow()
    for (let filled = 0; ; at++) {
      const run = plain.read(at, cells, filled)
      at = run > 0 ? plain.end : this.readText(at, cells, filled)
      filled += Math.max(1, run)
      if (!this.isLast && at >= length - 1) return undefined
      const code = at < length ? text.charCodeAt(at) : LF
      if (code === separator) continue
      this.at = at + (code === CR && text.charCodeAt(at + 1) === LF ? 2 : 1)
      this.row++
      if (filled !== this.width) cells.length = this.width = filled
      checkLimit('columns', filled)
      return cells
    }
  }

  /** Reads one cell as text, and returns where it ends: at the end of the text, if more must come. */
  private readText(start: number, cells: Cell[], column: number): number {
    const { text, separator } = this
    let at = start
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === separator || code === LF || code === CR) break
    }
    if (at > start && !isPlain(text.charCodeAt(start), text.charCodeAt(at - 1)))
      return this.unwrap(start, at, cells, column)
    cells[column] = text.slice(start, at)
    return at
  }

  private unwrap(start: number, end: number, cells: Cell[], column: number): number {
    const { text } = this
    let cell = text.slice(start, end).trim()
    if (cell.charCodeAt(0) === QUOTE) {
      const open = text.indexOf('"', start)
      const quotedEnd = this.endOfQuoted(open)
      if (quotedEnd === undefined) return text.length
      if (quotedEnd > open) {
        end = quotedEnd
        cell = text
          .slice(open + 1, text.lastIndexOf('"', end - 1))
          .replaceAll('""', '"')
          .trim()
      }
    }
    // Some programs write ="007" to keep a spreadsheet from dropping the zeros.
    cells[column] = /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : unguardFormula(cell)
    return end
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

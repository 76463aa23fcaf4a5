import type { Cell, NumberColumns } from '../../core/tables/sheet'
import { LONGEST_PLAIN, POWERS_OF_TEN } from '../../core/tables/values/number'

const LF = 10
const CR = 13
const ZERO = 48
const MARKS = { point: '.'.charCodeAt(0), comma: ','.charCodeAt(0) }

/** Reads runs of cells that are empty or plain numbers straight from the text: most of a large matrix. */
export class PlainNumbers {
  /** Where the last cell of the latest run ended. */
  end = 0
  private mark = -1
  /** The text's characters, which are quicker to go through than a string's. */
  private codes: Uint16Array = new Uint16Array(0)
  private length = 0
  private readonly isNumeric: Uint8Array

  constructor(
    private readonly separator: number,
    private readonly numbers?: NumberColumns,
  ) {
    this.isNumeric = new Uint8Array(Math.max(-1, ...(numbers?.columns ?? [])) + 2)
    for (const column of numbers?.columns ?? []) this.isNumeric[column] = 1
  }

  feed(text: string): void {
    if (!this.numbers) return
    if (text.length > this.codes.length) this.codes = new Uint16Array(2 * text.length)
    this.length = Buffer.from(this.codes.buffer).write(text, 'utf16le') / 2
  }

  startRow(): void {
    const mark = this.numbers?.mark()
    this.mark = mark && MARKS[mark] !== this.separator ? MARKS[mark] : -1
  }

  /** Fills `cells` from column `first`, which starts at `at`, and returns how many it filled. */
  read(at: number, cells: Cell[], first: number): number {
    const { separator, mark, isNumeric, codes, length } = this
    if (first >= isNumeric.length || isNumeric[first] === 0) return 0
    let column = first
    let start = at
    let digits = 0
    let markAt = -1
    for (; at < length; at++) {
      const code = codes[at]
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO)
      else if (code === separator || code === LF || code === CR) {
        if (at - start > LONGEST_PLAIN) break
        if (at === start) cells[column++] = ''
        else cells[column++] = markAt < 0 ? digits : digits / POWERS_OF_TEN[at - 1 - markAt]
        this.end = at
        if (code !== separator || isNumeric[column] === 0) break
        start = at + 1
        digits = 0
        markAt = -1
      } else if (code === mark && markAt < 0 && at > start) markAt = at
      else break
    }
    return column - first
  }
}

import type { Clock, DecimalMark, Unit } from '../choices'
import { splitUnit, type StatedUnit } from '../header/wording'
import { ANSWERS, BadRow, OpenQuestion } from '../findings'
import { quote, type Cell } from '../sheet'
import type { Table } from '../header/table'
import { isShortClock, parseDuration, toMinutes } from '../values/duration'
import { isAmount, isBlank, isDate, isErrorCell, sizeWith, spelledMoment } from '../values/kinds'
import { parseNumber } from '../values/number'
import { settleDecimal } from './conventions'
import { errorCell } from './names'

/** Gives undefined for a blank cell. `unit` is the row's own, where the table has a column of units. */
export type TimeReader = (cell: Cell | undefined, unit?: Unit) => number | undefined

/** What the rest of the file shows of a column's times, with the reason. It is asked only where nothing is stated. */
export interface Evidence {
  unit?(): [Unit, string] | undefined
  clock?(): [Clock, string] | undefined
}

/** Reads the numbers and times of a table, all with one decimal mark. None is negative or infinite. */
export class Amounts {
  /** Settled by the first cell that needs it. */
  mark: DecimalMark | undefined
  /** By column: 1 once it is settled that its plain numbers are minutes, and so need no reading. */
  readonly inMinutes: Uint8Array

  constructor(
    private readonly table: Table,
    /** Every column whose cells have a say in the decimal mark. */
    private readonly columns: readonly number[],
  ) {
    this.inMinutes = new Uint8Array(table.header.labels.length)
  }

  /** Undefined for a blank cell, or where there is no such column. */
  number(cells: Cell[], column: number | undefined): number | undefined {
    if (column === undefined) return undefined
    const cell = cells[column] ?? ''
    // Quantities are often written with their unit.
    const bare =
      typeof cell === 'string'
        ? cell.replace(/(?<=\d)\s*(?:pcs?|pieces|ea|stk|stück|st|uds?|un|pz)\.?$/i, '')
        : cell
    const number = this.plain(bare)
    return Number.isNaN(number) && isBlank(cell)
      ? undefined
      : this.checked(number, cell, column, 'a number such as 12 or 7.5')
  }

  /** Reads one column as minutes. */
  times(column: number, stated: StatedUnit, evidence: Evidence = {}): TimeReader {
    let unit: Unit | undefined
    let clock: Clock | undefined
    const settleUnit = (): Unit => {
      unit = this.unitOf(column, stated, evidence)
      this.inMinutes[column] = Number(unit === 'minutes')
      return unit
    }
    const read = (cell: Cell, rowUnit?: Unit): number | undefined => {
      let minutes = this.plain(cell)
      if (!Number.isNaN(minutes)) minutes = toMinutes(minutes, rowUnit ?? unit ?? settleUnit())
      else if (isBlank(cell)) return undefined
      else if (typeof cell === 'string') {
        if (isShortClock(cell)) clock ??= this.clockOf(column, stated, cell, evidence)
        minutes = parseDuration(cell, this.mark ?? 'point', clock ?? 'h:mm')
        if (Number.isNaN(minutes)) minutes = this.afterDayZero(cell, column)
      }
      return this.checked(minutes, cell, column, 'a time such as 90, 1:30 or 1h 30m')
    }
    return (cell = '', rowUnit) => (cell === '' ? undefined : read(cell, rowUnit))
  }

  private plain(cell: Cell): number {
    if (typeof cell === 'number') return cell
    if (!this.mark && /[.,]/.test(cell) && !Object.is(sizeWith(cell, 'point'), sizeWith(cell, 'comma')))
      this.mark = settleDecimal(this.table, this.columns)
    return parseNumber(cell, this.mark ?? 'point')
  }

  /** A time that was saved with a date of 1899 before it. NaN for anything else. */
  private afterDayZero(text: string, column: number): number {
    const { date, time } = (/1899|1900/.test(text) && spelledMoment(text)) || {}
    if (date !== undefined || time === undefined) return NaN
    // Day zero is 31 December for some programs. Those that show the 30th mean a whole day by the 31st.
    const isThe = (day: string, cell: Cell): boolean =>
      /1899/.test(String(cell)) && String(cell).slice(0, 10).includes(day)
    const dayMore = isThe('31', text) && this.table.values(column).some((cell) => isThe('30', cell))
    this.table.findings.note(
      `Times that were saved with a date of 1899 in front are read by their clock time.`,
    )
    return time / 60 + (dayMore ? 1440 : 0)
  }

  private unitOf(column: number, stated: StatedUnit, evidence: Evidence): Unit {
    const { findings, choices, header } = this.table
    return findings.settle<Unit>('unit', ANSWERS.unit, choices.unit, () => {
      if (stated.unit) return [stated.unit, `The header ${quote(header.headers[column])} gives the unit.`]
      for (const title of header.titles) {
        // "Shift: 8 hours" is an amount, not the table's unit.
        const { unit } = /\d\s*\p{L}+$/u.test(title) ? {} : splitUnit(title)
        if (unit) return [unit, `The title ${quote(title)} gives the unit.`]
      }
      return evidence.unit?.() ?? ['minutes', 'No unit is given, so numbers are taken as they stand.']
    })
  }

  private clockOf(column: number, stated: StatedUnit, example: string, evidence: Evidence): Clock {
    const { findings, choices } = this.table
    return findings.settle<Clock>('clock', ANSWERS.clock, choices.clock, () => {
      if (stated.clock) return [stated.clock, 'The header says so.']
      const shown = evidence.clock?.()
      if (shown) return shown
      const unit = choices.unit ?? stated.unit
      if (unit !== 'minutes' && unit !== 'seconds')
        return ['h:mm', `${quote(example)} is taken as hours and minutes.`]
      throw new OpenQuestion({
        about: 'clock',
        cause: `The unit is ${unit}, so ${quote(example)} could be minutes and seconds, or hours and minutes.`,
        remedy: 'Choose what it means.',
        answers: ANSWERS.clock,
        place: this.table.place(undefined, column),
      })
    })
  }

  private checked(amount: number, cell: Cell, column: number, expected: string): number {
    if (amount >= 0 && amount < Infinity) return amount
    const bad = (cause: string, remedy: string): BadRow =>
      new BadRow(`${quote(cell)} ${cause}`, remedy, column)
    if (isErrorCell(cell)) throw errorCell(cell, column)
    if (amount < 0)
      throw bad('is negative.', 'Give 0 or more. If it reverses an earlier booking, leave both rows out.')
    if (isDate(cell))
      throw bad('is a date.', `A spreadsheet may have made it from a number: type in ${expected}.`)
    if (
      this.mark &&
      /[.,]/.test(String(cell)) &&
      Number.isNaN(sizeWith(String(cell), this.mark)) &&
      isAmount(cell)
    )
      throw bad(`does not fit the decimal ${this.mark} of this file.`, 'Write all its numbers the same way.')
    throw bad(amount === Infinity ? 'is too large.' : 'cannot be read.', `Write ${expected}.`)
  }
}

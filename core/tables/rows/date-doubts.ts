import type { DateOrder } from '../choices'
import { ANSWERS, OpenQuestion } from '../findings'
import { quote } from '../sheet'
import type { Table } from '../header/table'
import { parseMoment } from '../values/moment'

/** A cell that shows how the file writes something. */
export interface Witness {
  text: string
  row: number
  column: number
}

/** In 26-01-05, 26-01-06 and so on, the part that stays the same is the year, though it comes first. */
export function checkYearIsLast(table: Table, column: number): void {
  const dates = table.values(column).flatMap((cell) => {
    const parts = /^(\d\d)[./-]\d\d[./-](\d\d)(?!\d)/.exec(String(cell))
    return parts ? [parts] : []
  })
  const variety = (part: number): number => new Set(dates.map((parts) => parts[part])).size
  if (variety(1) >= variety(2)) return
  throw new OpenQuestion({
    about: 'dates',
    cause: `Dates such as ${quote(dates[0][0])} seem to have a short year first.`,
    remedy: 'Export them with years of four digits. If the year is last after all, choose the order.',
    answers: ANSWERS.dates,
    place: table.place(undefined, column),
  })
}

/**
 * A spreadsheet that expects the other order turns 03/04 into the wrong date, and leaves 13/04 as text.
 * Then every date cell could be swapped back, and doing so draws the column together.
 */
export function checkNotSwapped(table: Table, order: DateOrder, { text, row, column }: Witness): void {
  const [asTheyAre, swapped] = [new Set<number>(), new Set<number>()]
  let swappable = true
  table.scan((cells) => {
    const cell = String(cells[column] ?? '')
    const date = parseMoment(cell, order)?.date
    if (date === undefined) return true
    const other = parseMoment(cell.replace(/^(\d{4})-(\d\d)-(\d\d)/, '$1-$3-$2'), order)?.date
    asTheyAre.add(date)
    swapped.add(other ?? date)
    return (swappable = other !== undefined)
  })
  const span = (dates: Set<number>): number => Math.max(...dates) - Math.min(...dates)
  if (!swappable || span(swapped) + 25 > span(asTheyAre)) return
  throw new OpenQuestion({
    about: 'dates',
    cause: `${quote(text)} is text among date cells whose day and month seem to have been swapped by a spreadsheet.`,
    remedy: 'Import the original export instead. If the date cells are right, confirm the order of the text.',
    answers: ANSWERS.dates.filter(({ value }) => value === order),
    place: table.place(row, column),
  })
}

import { readFileSync } from 'node:fs'
import { InputError, type Place } from '../../core/problem/input-error'
import type { EarlierRow } from '../../core/schedule/model/earlier-plan'
import { DATE_ORDERS, type DateOrder } from '../../core/tables/choices'
import { Findings } from '../../core/tables/findings'
import { cellText, firstRows, quote } from '../../core/tables/sheet'
import { DAY_SECONDS, isoDate, parseMoment } from '../../core/tables/values/moment'
import { openText } from '../files/text-book'
import { isWorkbook, openWorkbook } from '../files/workbook'
import { explainingDisk } from '../store/disk-fault'

const NEEDED = ['job', 'machine', 'start']
/** Anything else in the column `pinned` pins its job: yes, x, 1, or a remark. */
const NOT_PINNED = /^(|0|-|no?|false|nein|non|falsch|faux|falso)$/i

/** Reads a plan that this command wrote. A spreadsheet may have saved it since, with dates in its own form. */
export function readEarlierPlan(file: string, dates?: DateOrder): EarlierRow[] {
  const bytes = explainingDisk(file, () => readFileSync(file))
  const book = isWorkbook(bytes) ? openWorkbook(file, bytes) : openText(file, bytes, {}, new Findings())
  const [header, ...rows] = book.sheets.length > 0 ? firstRows(book.sheets[0], Infinity) : []
  const names = header?.cells.map((cell) => cellText(cell).toLowerCase()) ?? []
  const missing = NEEDED.find((name) => !names.includes(name))
  if (missing)
    throw new InputError(`It has no column "${missing}".`, 'Give --from a plan that "loadline plan" wrote.', {
      file,
    })

  const records = rows.map(({ row, cells }) => ({
    row,
    text: (name: string) => cellText(cells[names.indexOf(name)]),
  }))
  const order =
    dates ??
    dateOrderOf(
      records.map(({ text }) => text('start')),
      file,
    )
  return records.map(({ row, text }) => {
    const date = parseMoment(text('day'), order)?.date
    // A spreadsheet may have written a decimal comma.
    const wait = Number(text('wait').replace(',', '.')) || undefined
    return {
      place: { file, row },
      day: date === undefined ? text('day') : isoDate(date),
      job: text('job'),
      machine: text('machine'),
      unit: Number(text('unit')) || undefined,
      needs: text('needs'),
      start: wallTimeOf(text('start'), order, { file, row, column: 'start' }),
      end: wait && text('end') ? wallTimeOf(text('end'), order, { file, row, column: 'end' }) : undefined,
      wait,
      order: text('order') || undefined,
      step: text('step') ? Number(text('step')) : undefined,
      family: text('family') || text('type') || undefined,
      isPinned: !NOT_PINNED.test(text('pinned')),
    }
  })
}

function dateOrderOf(starts: readonly string[], file: string): DateOrder {
  const readings = DATE_ORDERS.map((order) => starts.map((text) => parseMoment(text, order)?.date))
  const [dayFirst, monthFirst] = readings.map((days) => days.filter((day) => day !== undefined).length)
  if (dayFirst === monthFirst && readings[0].join() !== readings[1].join())
    throw new InputError(
      'Its dates may have the day or the month first.',
      'Use --dates dmy or --dates mdy.',
      { file, column: 'start' },
    )
  return DATE_ORDERS[dayFirst >= monthFirst ? 0 : 1]
}

function wallTimeOf(text: string, order: DateOrder, place: Place): number {
  const { date, time = 0 } = parseMoment(text, order) ?? {}
  if (date === undefined)
    throw new InputError(
      `${quote(text)} is not a date and a time.`,
      'Write it as 2026-02-09 06:12:30, or delete the row.',
      place,
    )
  return date * DAY_SECONDS + time
}

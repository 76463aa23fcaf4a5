import type { DayColumn } from '../choices'
import type { Mapping } from '../columns/mapping'
import { ANSWERS, OpenQuestion } from '../findings'
import { quote, type Cell } from '../sheet'

const WEEK = /^(?:\d{4}[-/ ]?k?w ?\d\d?|k?w(?:eek)? ?\d\d?[-/ ]\d{4})\b/i
const TIME_OF_DAY = /\d:\d\d|\d ?[ap]\.?m\b/i
const YEAR_OR_STAMP = /(?<!\d)(?:19|20)\d\d(?!\d)|\d{6}|\dE\+\d/i
const THREE_PARTS = /^\d+[\s./-]+\p{L}+[\s./-]+\d+$/u

/** Whether a cell was meant as a date, unlike "Mon", "3", "Day 12" or a week's number. */
function looksLikeDate(cell: Cell): boolean {
  const text = String(cell)
  if (WEEK.test(text) || /^\D*\d{1,4}$/.test(text.replace(/^\p{L}{3,}\.? (?=(?:19|20)\d\d$)/u, '0 ')))
    return false
  return TIME_OF_DAY.test(text) || YEAR_OR_STAMP.test(text) || THREE_PARTS.test(text)
}

/** Days that are no dates are told apart by their text. A date in an unknown form would make each row a day. */
export function checkDayLabels(mapping: Mapping, column: number): void {
  const { table } = mapping
  const values = table.values(column)
  const example = values.find(looksLikeDate)
  if (example === undefined)
    return table.findings.note(
      `Days such as ${quote(values[0])} are not dates, so each different text is one day.`,
    )
  table.findings.settle<DayColumn>('dayColumn', ANSWERS.dayColumn, table.choices.dayColumn, () => {
    throw new OpenQuestion({
      about: 'dayColumn',
      cause: `${quote(example)} is not a date that can be read: it lacks its day, month or year, or has a form that is not known.`,
      remedy:
        'Export the dates like 2026-01-31, or choose another column for the day, or let each different text be one day.',
      answers: ANSWERS.dayColumn,
      place: table.place(undefined, column),
    })
  })
}

import type { HourCycle } from '../choices'
import { ANSWERS, OpenQuestion } from '../findings'
import type { Table } from '../header/table'
import { quote, type Cell } from '../sheet'
import { anyMoment } from '../values/kinds'

export const HALF_DAY = 12 * 3600
/** On a 12-hour clock without AM and PM, earlier hours than this are taken as afternoon. */
const FIRST_MORNING_HOUR = 6
/** A job over noon that would last longer than this shows nothing about the clock. */
const LONGEST_JOB = 9 * 3600

const hasHalf = (cell: Cell): boolean => /\d\s*[ap]\.?\s?m/i.test(String(cell))

/** Seconds since midnight, for a time that may be on a 12-hour clock. */
export function inDaytime(time: number, cell: Cell): number {
  return time < FIRST_MORNING_HOUR * 3600 && !hasHalf(cell) ? time + HALF_DAY : time
}

/** Asks where no hour is past 12 and a job ends before it starts: 11:30 to 1:15 is under 2 hours, or nearly 14. */
export function isTwelveHour(table: Table, start: number, end: number): boolean {
  const { findings, choices } = table
  const settle = (guess: () => never): boolean =>
    findings.settle<HourCycle>('hours', ANSWERS.hours, choices.hours, guess) === '12'
  const cells = [...table.values(start), ...table.values(end)]
  const isOnDial = (cell: Cell): boolean => {
    const time = anyMoment(cell)?.time ?? 3600
    return time >= 3600 && time < HALF_DAY + 3600 && !hasHalf(cell)
  }
  const overNoon = cells.every(isOnDial)
    ? table.sample.find((row) => {
        const [from, to] = [anyMoment(row[start] ?? ''), anyMoment(row[end] ?? '')]
        const seconds = (to?.time ?? NaN) - (from?.time ?? NaN)
        return seconds < 0 && seconds + HALF_DAY <= LONGEST_JOB && (to?.date ?? from?.date) === from?.date
      })
    : undefined
  if (!overNoon && !choices.hours) return false
  const isTwelve = settle(() => {
    throw new OpenQuestion({
      about: 'hours',
      cause: `No time is past 12:59, so ${quote(overNoon?.[start] ?? '')} to ${quote(overNoon?.[end] ?? '')} could run over noon on a 12-hour clock without AM and PM, or through the night.`,
      remedy: 'Choose the clock.',
      answers: ANSWERS.hours,
      place: table.place(undefined, end),
    })
  })
  if (isTwelve)
    findings.note(
      `Times before ${FIRST_MORNING_HOUR}:00 are taken as afternoon, and later starts as morning.`,
    )
  return isTwelve
}

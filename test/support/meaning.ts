import { joinBookings } from '../../core/estimate/bookings'
import { intake, type IntakeSettings } from '../../core/intake/intake'
import { understand } from '../../core/intake/meaning/understand'
import { jobsOf } from '../../core/problem/day'
import type { Choices } from '../../core/tables/choices'
import { contentOf, read } from './reading'

/** A file that must read without a question or a fault, as it is understood. */
export function understood(text: string, choices: Choices = {}) {
  contentOf(text, choices)
  return understand(read(text, choices), choices)
}

/** The jobs of a work log, once its rows are sorted out and joined. */
export function loggedJobs(text: string, choices: Choices = {}) {
  return joinBookings(understood(text, { layout: 'log', ...choices }).content.rows)
}

export function takenIn(texts: string | string[], settings?: IntakeSettings, choices?: Choices) {
  return intake(
    [texts].flat().map((text) => understood(text, choices)),
    settings,
  )
}

export function learnedFrom(log: string, choices: Choices = {}) {
  return takenIn(log, {}, { layout: 'log', ...choices }).runTimes
}

/** A line a job, such as "N1/10: Saw=30 Mill=45", with times to the minute. */
export function optionLines({ days }): string[] {
  return days.flatMap((day) =>
    Array.from(jobsOf(day), ({ id, options }) => {
      const times = options.map(({ amounts: [{ machine, load }] }) => `${machine}=${Math.round(load)}`)
      return `${id}: ${times.sort().join(' ')}`
    }),
  )
}

export const csv = (header: string, rows: (string | number)[][]): string => [header, ...rows].join('\n')
export const times = <Item>(count: number, each: (at: number) => Item[]): Item[] =>
  Array.from({ length: count }, (_, at) => each(at)).flat()
/** Counted from Monday, 2 March 2026. */
export const date = (day: number): string => new Date(Date.UTC(2026, 2, 2 + day)).toISOString().slice(0, 10)
export const stamp = (day: number, hour: number): string =>
  new Date(Date.UTC(2026, 2, 2 + day) + hour * 3_600_000).toISOString().slice(0, 16).replace('T', ' ')

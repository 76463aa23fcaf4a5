import type { Route, RunTimes } from '../../core/estimate/run-times'
import { straysOf } from '../../core/estimate/strays'
import type { Understood } from '../../core/intake/meaning/understand'
import type { SampleOrder } from '../../core/intake/meaning/understanding'
import { quoteAll } from '../../core/tables/sheet'
import { formatCount } from '../../core/words/format'
import { note } from './reading-file'

const STEPS_SHOWN = 8
const STRAYS_SHOWN = 3

/** A plain list of jobs needs no telling. */
export function tellUnderstanding({ file, layout, understanding }: Understood): void {
  if (!understanding) return
  const { sentences, samples, doubts } = understanding
  if (layout === 'log' || samples.length) for (const sentence of sentences) note(file, sentence)
  for (const sample of samples) note(file, describeSample(sample))
  for (const { about, question, value, answers } of doubts.filter(({ chosen }) => !chosen)) {
    const taken = answers.find((answer) => answer.value === value)?.label
    const others = answers
      .filter((answer) => answer.value !== value)
      .map((other) => `--${about} ${other.value}`)
    note(file, `${question} Taken as "${taken}"; if not, add ${others.join(' or ')}.`)
  }
}

function describeSample({ order, type, steps }: SampleOrder): string {
  const shown = steps.slice(0, STEPS_SHOWN).map(({ machine }) => machine)
  if (steps.length > shown.length) shown.push(`${steps.length - shown.length} more`)
  return `The order "${order}"${type === undefined ? '' : ` (${type})`}: ${shown.join(' → ')}.`
}

export function describeRoutes(routes: readonly Route[]): string {
  const types = quoteAll(
    routes.map(({ type }) => type),
    3,
  )
  return `Routes are learned for ${formatCount(routes.length, 'type')} (${types}). A new order of such a type becomes its steps.`
}

/** The machines that the table leaves out for having too few rows, if there are any. */
export function describeStrays({ types }: RunTimes): string | undefined {
  const pairs = types.flatMap((times) =>
    straysOf(times).flatMap(({ machine, allowed }) => (allowed ? [] : `"${times.type}" on "${machine}"`)),
  )
  if (pairs.length === 0) return undefined
  const more = pairs.length > STRAYS_SHOWN ? ` and ${pairs.length - STRAYS_SHOWN} more` : ''
  return `So few rows have ${pairs.slice(0, STRAYS_SHOWN).join(', ')}${more} that they are taken for stray bookings, and not offered. To allow one, give its time with --rates.`
}

export function describeEstimate({ types, machines, error }: RunTimes): string {
  const table = `Run times are estimated for ${formatCount(types.length, 'type')} on ${formatCount(machines.length, 'machine')}.`
  if (!error) return `${table} The log is too short to test them.`
  const [estimator, median] = [error.estimator, error.median].map((minutes) => Number(minutes.toPrecision(3)))
  return `${table} On ${error.rows} held-out rows they are off by ${estimator} minutes on average, and a plain median by ${median}.`
}

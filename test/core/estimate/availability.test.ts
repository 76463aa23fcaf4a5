import { describe, expect, it } from 'vitest'
import { guessAvailability, type Availability } from '../../../core/estimate/availability'
import { applyEdits } from '../../../core/estimate/edits'
import { estimateRunTimes } from '../../../core/estimate/estimate'
import { logDays } from '../../../core/intake/log-days'
import { jobsOf } from '../../../core/problem/day'
import { january } from '../../support/past-days'

/** A word a day, and a letter for each machine that did a job on it. */
function offered(worked: string, availability: Availability, edits = []) {
  const rows = worked
    .split(' ')
    .flatMap((word, d) =>
      [...word].map((machine) => ({ day: january(1, 31)[d], id: '', type: 'Cog', machine, load: 5 })),
    )
  const days = logDays(rows, applyEdits(estimateRunTimes(rows), edits), { available: availability })
  for (const day of days)
    for (const [t, { options, recorded }] of [...jobsOf(day)].entries())
      if (edits.length === 0)
        expect(options[recorded].amounts[0].machine).toBe(
          rows.filter((row) => row.day === day.label)[t].machine,
        )
  return days.map(({ machines }) => machines.toSorted().join('')).join(' ')
}

describe("the machines of a log's day", () => {
  it.each([
    ['worked', 'AB AB A AC AC', 'AB AB A AC AC'],
    ['all', 'AB AB A AC AC', 'ABC ABC ABC ABC ABC'],
    ['in-service', 'AB AB A AC AC', 'AB AB A AC AC'],
    ['in-service', 'AB A A AB A A A A', 'AB AB AB AB AB AB A A'],
    ['in-service', 'A AB A', 'A AB A'],
  ])('are, for %s and "%s", "%s"', (availability, worked, expected) =>
    expect(offered(worked, availability)).toBe(expected),
  )

  it('include one that the user allowed and the log never names', () =>
    expect(offered('A B', 'worked', [{ type: 'Cog', machine: 'N', allowed: true }])).toBe('AN BN'))

  it('leave no job without an option when its own machine is forbidden', () =>
    expect(offered('A B C', 'worked', [{ type: 'Cog', machine: 'A', allowed: false }])).toBe('BC B C'))
})

it.each([
  ['worked', january(1, 3), 50],
  ['in-service', january(1, 3), 49],
  ['all', january(1, 1), 50],
  ['all', ['Day 1', 'Day 2'], 50],
])('guesses %s for the days %j with %i jobs on ten machines', (value, labels, jobs) =>
  expect(guessAvailability(labels.map((label) => ({ label, jobs, machines: 10 }))).value).toBe(value),
)

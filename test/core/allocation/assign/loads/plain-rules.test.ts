import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Allocator } from '../../../../../core/allocation/assign/allocator'
import { safePower, worstCaseFactor } from '../../../../../core/allocation/assign/loads/plain-rules'
import { hindsightBound } from '../../../../../core/allocation/evaluate/optimum'
import { dayOf } from '../../../../../core/problem/day'
import { parseObjective } from '../../../../../core/problem/objective'
import { daysFrom, jobOn, play, scoreOn, unrelated } from '../../../../support/shops'

const machines = [
  { name: 'A', capacity: 1, backlog: 10 },
  { name: 'B', capacity: 2, backlog: 4 },
  { name: 'C', capacity: 1, backlog: 0 },
]

test.each([
  // The machines would end at 11, 8 and 9, having taken 1, 6 and 9.
  ['earliest-finish', 'makespan', [0, 1, 0]],
  ['fastest', 'makespan', [1, 0, 0]],
  ['worst-case', 'makespan', [0, 1, 0]],
  ['worst-case', 'norm:2', [1, 0, 0]],
  ['earliest-finish', 'maxmin', [0, 0, 1]],
  ['fastest', 'maxmin', [0, 0, 1]],
] as const)('%s for %s counts capacities and backlogs', (policy, objective, shares) => {
  const allocator = new Allocator({ model: null, machines, policy, objective })
  expect(allocator.choose(jobOn({ A: 1, B: 12, C: 9 })).shares).toEqual(shares)
})

test('the poorest is passed over for an item that is worth nothing to them', () => {
  const allocator = new Allocator({ model: null, machines, objective: 'maxmin' })
  expect(allocator.choose(jobOn({ A: 1, B: 1, C: 0 })).shares).toEqual([0, 1, 0])
})

test('the worst-case rule escapes the trap in which earliest finish loses a factor of d', () => {
  // Each job is a hair quicker on the idle machine that the next one needs.
  const d = 60
  const jobs = Array.from({ length: d - 1 }, (_, t) => jobOn({ [`M${t}`]: 1.001, [`M${t + 1}`]: t + 1 }))
  const all = Array.from({ length: d }, (_, i) => ({ name: `M${i}`, capacity: 1, backlog: 0 }))
  const objective = parseObjective('makespan')
  const factor = worstCaseFactor(objective, safePower(objective, d), d)
  expect(play(jobs, { model: null, machines: all, policy: 'earliest-finish' }).value()).toBe(d - 1)
  expect(play(jobs, { model: null, machines: all, policy: 'worst-case' }).value()).toBeLessThan(
    factor * 1.001,
  )
  expect(factor).toBeLessThan(d / 2)
})

test.each(['makespan', 'norm:1', 'norm:1.5', 'norm:4'])(
  'the worst-case rule keeps its factor for %s',
  (name) => {
    const objective = parseObjective(name)
    const amount = fc.integer({ min: -9, max: 9 }).map((exponent) => 10 ** exponent)
    const job = fc
      .dictionary(fc.constantFrom('A', 'B', 'C', 'D'), amount, { minKeys: 1 })
      .map((times) => jobOn(times))
    const factor = worstCaseFactor(objective, safePower(objective, 4), 4)
    fc.assert(
      fc.property(fc.array(job, { minLength: 1, maxLength: 25 }), (jobs) => {
        const { value } = play(jobs, { model: null, objective: name, policy: 'worst-case' }).status()
        expect(value).toBeLessThanOrEqual(1.002 * factor * hindsightBound(dayOf('', jobs), objective))
      }),
      { seed: 1, numRuns: 60 },
    )
  },
)

test.each(['maxmin', 'nash'])(
  'the worst-case rule is no lottery: it beats poorest first on %s',
  (objective) => {
    const machines = [2, 2, 1, 1, 1, 1].map((capacity, i) => ({ name: `M${i}`, capacity, backlog: 0 }))
    const [fallback, poorestFirst] = (['worst-case', 'earliest-finish'] as const).map((policy) =>
      scoreOn(daysFrom(6, 1, unrelated(120, 6)), { model: null, objective, machines, policy }),
    )
    expect(fallback).toBeLessThan(poorestFirst)
  },
)

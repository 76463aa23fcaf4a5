import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Allocator } from '../../../../core/allocation/assign/allocator'
import { POLICIES } from '../../../../core/problem/policy'
import { bracketOptimum, hindsightBound } from '../../../../core/allocation/evaluate/optimum'
import { train } from '../../../../core/allocation/train/train'
import { dayOf, jobsOf } from '../../../../core/problem/day'
import { parseObjective } from '../../../../core/problem/objective'
import { daysFrom, jobOn, play, unrelated } from '../../../support/shops'

const [today, ...history] = daysFrom(5, 1, unrelated(60, 4))
const jobs = [...jobsOf(today)]
const model = train(history, { objective: 'makespan' })
const OBJECTIVES = ['makespan', 'norm:1', 'norm:3', 'maxmin', 'nash', 'mean:1', 'mean:-2']

test('a recommendation ranks every option, with its amount and the load afterwards', () => {
  const allocator = new Allocator({ model, machines: [{ name: 'm1', capacity: 2, backlog: 6 }] })
  const { rule, shares, candidates } = allocator.recommend(jobOn({ M0: 500, M1: 4, M2: 90 }))
  expect([rule, shares]).toEqual(['steered', [0, 1, 0]])
  expect(candidates).toMatchObject([
    { option: 1, amount: 4, loadAfter: 5 },
    { option: 2, amount: 90, loadAfter: 90 },
    { option: 0, amount: 500, loadAfter: 500 },
  ])
})

test.each(POLICIES)('%s gives one answer however often it is asked', (policy) => {
  const allocator = play(jobs.slice(0, 20), { model, policy })
  const first = allocator.recommend(jobs[20])
  allocator.recommend(jobs[21])
  allocator.status()
  expect(allocator.recommend(jobs[20])).toEqual(first)
})

test('the projection foresees the end of the day from its first quarter', () => {
  const { projected, value } = play(jobs.slice(0, 15), { model }).status()
  const end = play(jobs, { model }).value()
  expect(value / end).toBeLessThan(0.5)
  expect(Math.abs(projected! / end - 1)).toBeLessThan(0.25)
})

test('the status carries what earliest finish reaches on the same jobs', () => {
  const plain = play(jobs, { model: null })
  expect(play(jobs, { model }).status().earliestFinish).toBe(plain.value())
  expect(plain.recommend(jobs[0]).rule).toBe('earliest-finish')
  expect(plain.status()).toMatchObject({ projected: null, guard: { state: 'no-model' } })
})

test('rounding follows the shares and the seed', () => {
  const even = train([dayOf('', [jobOn({ A: 3, B: 1 }), jobOn({ A: 3, B: 1 })])], { objective: 'makespan' })
  const many = Array.from({ length: 2000 }, () => jobOn({ A: 3, B: 1 }))
  const onA = (policy: 'sampled' | 'fractional', seed: number) =>
    play(many, { model: even, policy, seed }).status().machines[0].amount / 3
  expect(onA('fractional', 0) / 500).toBeCloseTo(1, 2)
  expect(Math.abs(onA('sampled', 1) - 500)).toBeLessThan(60)
  expect(onA('sampled', 1)).toBe(onA('sampled', 1))
  expect(onA('sampled', 1)).not.toBe(onA('sampled', 2))
})

test('corrections and capacities change the loads and the next choice', () => {
  const allocator = new Allocator({ model })
  const job = jobOn({ M0: 10, M1: 200 })
  allocator.adjustLoad('M0', 5000)
  expect(allocator.choose(job).shares).toEqual([0, 1])
  allocator.setCapacity('M0', 100)
  expect(allocator.choose(job).shares).toEqual([1, 0])
  expect(allocator.status().machines).toEqual([
    { name: 'M0', amount: 5000, capacity: 100, load: 50, down: false },
  ])
  expect(() => allocator.setCapacity('M0', 0)).toThrow('above zero')
})

describe.each(POLICIES)('%s', (policy) => {
  test('never uses a machine that is down, and uses it again once it is up', () => {
    const allocator = new Allocator({ model, policy })
    allocator.setDown('M2', true)
    for (const job of jobs) allocator.record(job, allocator.choose(job).shares)
    expect(allocator.status().machines.map(({ name }) => name)).toEqual(['M0', 'M1', 'M3'])
    expect(() => allocator.recommend(jobOn({ M2: 1 }))).toThrow('is down')
    allocator.setDown('M2', false)
    expect(allocator.choose(jobOn({ M0: 50, M2: 1 })).shares[1]).toBeGreaterThan(0.99)
  })

  test.each(OBJECTIVES)('keeps every number finite and its bound valid, for %s', (objective) => {
    const load = fc.constantFrom(0, 1e-9, 1e-3, 1, 7, 1e9)
    const amounts = fc.uniqueArray(fc.record({ machine: fc.constantFrom('A', 'B', 'C', 'D'), load }), {
      minLength: 1,
      maxLength: 2,
      selector: ({ machine }) => machine,
    })
    const job = fc.record({
      id: fc.constant('J'),
      options: fc.array(fc.record({ amounts }), { minLength: 1, maxLength: 3 }),
    })
    const day = fc.array(job, { minLength: 1, maxLength: 6 })
    const goal = parseObjective(objective)
    const property = fc.property(day, day, (past, live) => {
      const allocator = new Allocator({ model: train([dayOf('', past)], { objective }), policy })
      for (const next of live) {
        const recommendation = allocator.recommend(next)
        expect(recommendation.shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 9)
        allocator.record(next, recommendation.shares)
        JSON.stringify([recommendation, allocator.status()], (key, value) => {
          if (typeof value === 'number') expect(Number.isFinite(value) && value >= 0, key).toBe(true)
          return value
        })
      }
      const { bound } = allocator.status()
      const { lower, upper } = bracketOptimum(dayOf('', live), goal)
      if (goal.maximise) expect(bound).toBeGreaterThanOrEqual(lower * (1 - 1e-9))
      else
        expect(bound).toBeLessThanOrEqual(Math.max(upper, hindsightBound(dayOf('', live), goal)) * (1 + 1e-9))
    })
    fc.assert(property, { seed: 3, numRuns: 25 })
  })
})

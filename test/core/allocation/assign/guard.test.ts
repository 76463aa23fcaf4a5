import { describe, expect, test } from 'vitest'
import { Allocator } from '../../../../core/allocation/assign/allocator'
import { safePower, worstCaseFactor } from '../../../../core/allocation/assign/loads/plain-rules'
import type { Policy } from '../../../../core/problem/policy'
import type { Model } from '../../../../core/allocation/model/model'
import { train } from '../../../../core/allocation/train/train'
import { dayOf, jobsOf } from '../../../../core/problem/day'
import { parseObjective } from '../../../../core/problem/objective'
import { daysFrom, jobOn, pickyLast, play, unrelated } from '../../../support/shops'

const LEARNED: Policy[] = ['steered', 'split', 'sampled', 'fractional']
const makespan = parseObjective('makespan')
const factorFor = (d: number) => worstCaseFactor(makespan, safePower(makespan, d), d)
const onAll = (names: string[], load = 1) => jobOn(Object.fromEntries(names.map((name) => [name, load])))

/** Weights that send everything to the first machine, from a history in which the others were all needed. */
function hostile(names: string[], objective = 'makespan'): Model {
  const past = names.slice(1).flatMap((name) => Array.from({ length: 20 }, () => jobOn({ [name]: 50 })))
  const model = train([dayOf('', [onAll(names), ...past])], { objective })
  const favoured = objective === 'makespan' ? 0 : 1e6
  return { ...model, alpha: names.map((_, i) => (i === 0 ? favoured : 1e3)) }
}

describe.each(LEARNED)('%s', (policy) => {
  const names = Array.from({ length: 128 }, (_, i) => `M${i}`)
  const model = hostile(names)

  test('with hostile weights stays within the guarantee after every job', () => {
    const allocator = new Allocator({ model, policy })
    const job = onAll(names)
    for (let count = 1; count <= 128; count++) {
      allocator.record(job, allocator.choose(job).shares)
      expect(allocator.value()).toBeLessThanOrEqual(factorFor(128))
    }
    // The optimum is 1, and unguarded the first machine would have all 128.
    expect(factorFor(128)).toBeLessThan(30)
    if (policy === 'sampled' || policy === 'fractional') {
      expect(allocator.guard()).toMatchObject({ state: 'fallen-back', forced: false })
      expect(allocator.guard().reason).toMatch(/times the lower bound/)
      expect(allocator.choose(job).rule).toBe('worst-case')
    }
  })

  test('meets the classic lower-bound sequence within the guarantee', () => {
    // Each round may use only the more loaded half of the last round's machines. The optimum is 1.
    const allocator = new Allocator({ model, policy })
    for (let open = names; open.length > 1;) {
      const job = onAll(open)
      for (let t = 0; t < open.length / 2; t++) allocator.record(job, allocator.choose(job).shares)
      const loads = new Map(allocator.status().machines.map(({ name, load }) => [name, load]))
      open = open.toSorted((a, b) => loads.get(b)! - loads.get(a)!).slice(0, open.length / 2)
    }
    expect(allocator.value()).toBeGreaterThanOrEqual(Math.log2(128) / 2)
    expect(allocator.value()).toBeLessThanOrEqual(factorFor(128) + Math.log2(128))
  })
})

test('the fractional rule with the right weights never falls back, however many machines there are', () => {
  const days = daysFrom(1, 1, unrelated(300, 100))
  const model = train(days, { objective: 'makespan' })
  const { value, guard } = play(jobsOf(days[0]), { model, policy: 'fractional' }).status()
  expect(guard.state).not.toBe('fallen-back')
  expect(value / model.certificate.upper).toBeCloseTo(1, 6)
})

describe('the early guard', () => {
  const days = daysFrom(10, 2, unrelated(100, 5))
  const model = train(days.slice(2), { objective: 'makespan' })

  /** Overrules the recommendation with the first machine until the guard gives up. */
  function ruin(allocator: Allocator) {
    const states = new Set<string>()
    for (const job of jobsOf(days[0])) {
      allocator.record(job, 0)
      if (states.add(allocator.guard().state).has('fallen-back')) break
    }
    return [...states]
  }

  test('warns, then falls back long before the hard limit, and says why', () => {
    const allocator = new Allocator({ model })
    expect(ruin(allocator)).toEqual(['following', 'at-risk', 'fallen-back'])
    const { guard, jobs, value, bound } = allocator.status()
    expect(guard).toMatchObject({ sinceJob: jobs, forced: false })
    expect(guard.reason).toMatch(/behind the fallback rule by \d+%/)
    expect(guard.pressure).toBeGreaterThan(1)
    expect(value / bound).toBeLessThan(factorFor(5))
  })

  test.each([480, 1 / 480])('trips at the same job when all capacities are %d', (capacity) => {
    const machines = model.machines.map((name) => ({ name, capacity, backlog: 0 }))
    const [usual, scaled] = [new Allocator({ model }), new Allocator({ model, machines })]
    for (const allocator of [usual, scaled]) ruin(allocator)
    expect(scaled.guard().sinceJob).toBe(usual.guard().sinceJob)
  })

  test('does not trip again at once after the operator resumes', () => {
    const allocator = new Allocator({ model })
    ruin(allocator)
    allocator.resume()
    for (const job of jobsOf(days[1])) allocator.record(job, allocator.choose(job).shares)
    expect(allocator.guard()).toMatchObject({ state: 'following', sinceJob: null })
  })

  test('does not hold an override on an empty day against the weights', () => {
    const allocator = new Allocator({ model })
    allocator.record(jobOn({ M0: 40, M1: 1 }), 0)
    const next = jobOn({ M0: 1, M1: 2 })
    expect(allocator.choose(next).rule).toBe('steered')
    allocator.record(next, 1)
    expect(allocator.guard().state).toBe('following')
  })

  test('can be forced', () => {
    const allocator = new Allocator({ model })
    allocator.forceFallback()
    expect(allocator.guard()).toMatchObject({ state: 'fallen-back', forced: true, sinceJob: 0 })
    expect(allocator.choose(jobOn({ M0: 1, M1: 2 })).rule).toBe('worst-case')
    allocator.resume()
    expect(allocator.choose(jobOn({ M0: 1, M1: 2 })).rule).toBe('steered')
  })

  test('lets a day run behind where past days did so on purpose', () => {
    const [today, ...past] = daysFrom(9, 3, pickyLast(200, 6))
    const allocator = new Allocator({ model: train(past, { objective: 'makespan' }) })
    let worst = 0
    for (const job of jobsOf(today)) {
      allocator.record(job, allocator.choose(job).shares)
      worst = Math.max(worst, allocator.lag())
    }
    expect(worst).toBeGreaterThan(0.4)
    expect(allocator.guard().state).toBe('following')
  })
})

describe('the λ mix', () => {
  const names = ['A', 'B', 'C', 'D']
  const items = Array.from({ length: 2000 }, () => onAll(names))
  const model = hostile(names, 'maxmin')

  test('gives everyone λ/d of all that they could have had, and the weights the rest', () => {
    const { machines } = play(items, { model: { ...model, lambda: 0.2 }, policy: 'fractional' }).status()
    expect(machines.map(({ load }) => Math.round(load))).toEqual([1700, 100, 100, 100])
    expect(play(items, { model: { ...model, lambda: 0 }, policy: 'fractional' }).value()).toBe(0)
  })

  test('does the same by chance for whole items', () => {
    const { value } = play(items, { model: { ...model, lambda: 0.2 }, policy: 'sampled' }).status()
    expect(value).toBeGreaterThan(75)
    expect(value).toBeLessThan(125)
  })
})

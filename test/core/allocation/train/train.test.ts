import { expect, test } from 'vitest'
import { learningCurve } from '../../../../core/allocation/evaluate/learning-curve'
import { checkSmallJobs } from '../../../../core/allocation/model/small-jobs'
import { train } from '../../../../core/allocation/train/train'
import { dayOf, jobsOf } from '../../../../core/problem/day'
import { daysFrom, jobOn, pickyLast, play, scoreOn, unrelated } from '../../../support/shops'

test('weights, loads and the certificate are those of a mean day', () => {
  // B is three times as quick, so it takes three quarters of the 8 jobs and each machine ends at 6.
  const day = (jobs: number) => dayOf('', new Array(jobs).fill(jobOn({ A: 3, B: 1 })))
  const model = train([day(4), day(0), day(12)], { objective: 'makespan' })
  expect(model).toMatchObject({ machines: ['A', 'B'], days: 2, jobs: 16 })
  expect(model.certificate.lower).toBeLessThanOrEqual(6)
  expect(model.certificate.upper / model.certificate.lower).toBeLessThan(1.001)
  expect(model.expectedLoads).toEqual([expect.closeTo(6, 1), expect.closeTo(6, 1)])
  expect(model.alpha[1] / model.alpha[0]).toBeCloseTo(3, 1)
})

test.each([
  ['makespan', undefined],
  ['makespan', 0.1],
  ['norm:2', 0.1],
  ['maxmin', 0.1],
  ['nash', undefined],
])(
  'the live fractional rule is near the optimum of its training day, for %s and ε %s',
  (objective, epsilon) => {
    const days = daysFrom(1, 1, unrelated(200, 4))
    const machines = [{ name: 'M1', capacity: 3, backlog: 100 }]
    const model = train(days, { objective, epsilon, lambda: 0, machines })
    expect(scoreOn(days, { model, policy: 'fractional', machines })).toBeLessThan(1 + (epsilon ?? 0.002))
  },
)

test('the fractional rule does better on unseen days with more days to learn from', () => {
  const later = daysFrom(10, 99, unrelated(60, 5))
  const score = (days: number) =>
    scoreOn(later, {
      model: train(daysFrom(days, 1, unrelated(60, 5)), { objective: 'makespan' }),
      policy: 'fractional',
    })
  expect(score(40)).toBeLessThan(score(1) - 0.05)
})

test('reports progress that only rises', () => {
  const fractions: number[] = []
  train(daysFrom(3, 1, unrelated(50, 3)), { objective: 'makespan' }, (fraction) => fractions.push(fraction))
  expect(fractions.length).toBeGreaterThan(3)
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
  expect(fractions.at(-1)).toBeLessThanOrEqual(1)
})

test.each([
  [[], {}, 'no past jobs'],
  [daysFrom(1, 1, unrelated(5, 2)), { lambda: 1.5 }, 'λ is 1.5'],
  [daysFrom(1, 1, unrelated(5, 2)), { epsilon: 0 }, 'ε is 0'],
])('refuses bad settings (%#)', (days, settings, reason) => {
  expect(() => train(days, { objective: 'makespan', ...settings })).toThrow(reason)
})

test('the small-jobs check solves Chernoff’s bound for ε', () => {
  const largest = 0.1 ** 2 / (2.1 * Math.log(5 / 0.05))
  expect(checkSmallJobs(largest, 1, 5, 0.2).epsilon).toBeCloseTo(0.1, 12)
})

test('rounding keeps the promise of the small-jobs check, which large jobs do not get', () => {
  const small = dayOf('', new Array(4000).fill(jobOn({ A: 1, B: 1 })))
  const model = train([small], { objective: 'makespan' })
  expect(model.smallJobs.holds).toBe(true)
  for (const seed of [1, 2, 3])
    expect(play(jobsOf(small), { model, policy: 'sampled', seed }).value()).toBeLessThan(
      2000 * (1 + model.smallJobs.epsilon!),
    )
  expect(train(daysFrom(2, 1, unrelated(40, 4)), { objective: 'makespan' }).smallJobs).toMatchObject({
    holds: false,
    message: expect.stringContaining('too large'),
  })
})

test('the learning curve halves the history, and finds a long one long enough', () => {
  const curve = learningCurve(daysFrom(24, 1, unrelated(80, 4)), { objective: 'makespan' })
  expect(curve.points.map(({ days }) => days)).toEqual([1, 2, 4, 8, 16])
  expect(curve).toMatchObject({ enough: true, verdict: expect.stringContaining('long enough') })
})

test('the learning curve asks for more where only the longer history has the pattern', () => {
  const days = [
    ...daysFrom(4, 1, pickyLast(120, 5)),
    ...daysFrom(4, 2, (random) => pickyLast(120, 5)(random).reverse()),
    ...daysFrom(4, 3, pickyLast(120, 5)),
  ]
  const curve = learningCurve(
    days.map((day) => ({ ...day, label: '' })),
    { objective: 'makespan' },
  )
  expect(curve).toMatchObject({ enough: false, verdict: expect.stringContaining('More history') })
})

test('the learning curve does not judge from two held-out days', () => {
  expect(learningCurve(daysFrom(7, 1, unrelated(20, 3)), { objective: 'makespan' }).enough).toBeNull()
})

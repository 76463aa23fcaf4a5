import { expect, test } from 'vitest'
import { isLearned, POLICIES } from '../../../../core/problem/policy'
import { backtest } from '../../../../core/allocation/evaluate/backtest'
import type { Random } from '../../../../core/problem/random'
import { daysFrom, jobOn, pickyLast, unrelated } from '../../../support/shops'

const settings = { objective: 'makespan' }

test('learns from the earlier dates, whatever the order given, and replays every policy on the later', () => {
  const result = backtest(daysFrom(12, 1, pickyLast(100, 4)).reverse(), settings)
  expect(result).toMatchObject({ trainedOn: 8, learningHelps: true, estimated: false })
  expect(result.verdict).toMatch(/^Learning helps/)
  expect(result.days.map(({ day }) => day)).toEqual(['2026-01-09', '2026-01-10', '2026-01-11', '2026-01-12'])
  expect(result.averages.map(({ policy }) => policy)).toEqual(POLICIES.filter((policy) => policy !== 'split'))
  for (const { bound, results } of result.days)
    for (const { value, ratio } of results) {
      expect(ratio).toBe(value / bound)
      expect(ratio).toBeGreaterThanOrEqual(1)
    }

  // The figures that are shown side by side follow from one another.
  const { averages, bound, ladder } = result
  for (const { value, ratio } of averages) expect(ratio).toBe(value / bound)
  const [plain, weights, steered] = [ladder.plain, 'weights', 'steered'].map(
    (name) => averages.find(({ policy }) => policy === name)!.value,
  )
  expect(plain).toBe(
    Math.min(...averages.filter(({ policy }) => !isLearned(policy)).map(({ value }) => value)),
  )
  expect(ladder.weights.gain).toBeCloseTo(1 - weights / plain, 9)
  expect(ladder.weights.gain + ladder.steered.gain).toBeCloseTo(1 - steered / plain, 9)
})

test('says so when learning does not help', () => {
  const alike = () => new Array(20).fill(jobOn({ A: 1, B: 1 }))
  const result = backtest(daysFrom(9, 1, alike), settings)
  expect(result.learningHelps).toBe(false)
  expect(result.verdict).toMatch(/^Learning does not help/)
})

test.each([3, 7])('gives no verdict from the last third of %d days', (days) => {
  const result = backtest(daysFrom(days, 1, pickyLast(100, 4)), settings)
  expect(result).toMatchObject({ learningHelps: false, finding: 'too-few-days' })
  expect(result.verdict).toMatch(/^It is not clear/)
})

/** Every job was done on M1 if it could be, and took so many times its estimate. */
const logged = (factorFor: (random: Random) => number) => (random: Random) => {
  const factor = factorFor(random)
  return pickyLast(
    100,
    4,
  )(random).map((job) => {
    const recorded = Math.min(1, job.options.length - 1)
    return { ...job, recorded, recordedLoad: factor * job.options[recorded].amounts[0].load }
  })
}

test('shows a work log as it was recorded, and calls the saving an estimate', () => {
  const result = backtest(
    daysFrom(
      12,
      1,
      logged(() => 0.9),
    ),
    settings,
  )
  const asDone = result.averages.find(({ policy }) => policy === 'as-done')!.value
  expect(result).toMatchObject({ estimated: true, learningHelps: true })
  expect(result.record).toMatchObject({
    replayed: asDone,
    recorded: expect.closeTo(0.9 * asDone),
    trusted: true,
  })
  expect(result.verdict).toMatch(/any saving is an estimate/)
})

test.each([
  [0.8, /25% above what the log recorded. M1 gets/],
  [1.25, /20% below what the log recorded.*took longer than estimated/],
  [0.02, /at 50 times what the log recorded.*several run at once/],
])('claims no saving where jobs really took %d times their estimate', (factor, reason) => {
  const result = backtest(
    daysFrom(
      9,
      1,
      logged(() => factor),
    ),
    settings,
  )
  expect(result).toMatchObject({ learningHelps: false, finding: 'misses-record' })
  expect(result.verdict).toMatch(reason)
  expect(result.verdict).not.toMatch(/better|helps\./)
})

test('blames a few jobs where the rest match their estimates', () => {
  const leftOpen = (random: Random) =>
    logged(() => 1)(random).map((job, t) => (t === 0 ? { ...job, recordedLoad: 5000 } : job))
  expect(backtest(daysFrom(3, 1, leftOpen), settings).verdict).toMatch(/M1 gets.*bookings left open/)
})

test('claims no saving where the mean is right only because large misses cancel', () => {
  let day = 0
  const result = backtest(
    daysFrom(
      12,
      1,
      logged(() => (day++ % 2 ? 0.4 : 1.6)),
    ),
    settings,
  )
  expect(Math.abs(result.record!.miss)).toBeLessThan(0.15)
  expect(result.finding).toBe('misses-record')
})

test('a listed person who is absent all day does not hold max-min at zero', () => {
  const machines = [{ name: 'Away', capacity: 1, backlog: 0 }]
  const { averages } = backtest(daysFrom(6, 1, unrelated(60, 3)), { objective: 'maxmin', machines })
  expect(averages[0].ratio).toBeGreaterThanOrEqual(1)
  expect(averages[0].ratio).toBeLessThan(1.15)
})

test('needs two days', () => {
  expect(() => backtest(daysFrom(1, 1, unrelated(5, 2)), settings)).toThrow('at least two days')
})

import { expect, test } from 'vitest'
import { seededRandom, standardNormal } from '../../../../core/problem/random'
import { Calibration, checkOf, type Check } from '../../../../core/schedule/simulate/calibration'
import { mean } from '../../../../core/statistics/mean'

const random = seededRandom(1)
const FUTURES = Float64Array.from({ length: 200 }, () => 300 * Math.exp(0.2 * standardNormal(random))).sort()

/** Promises each order from the same futures, while the truth is `factor` times as long and has that spread. */
function promising(odds: number, truths: { factor: number; spread: number }[]) {
  const [checks, luck] = [[] as Check[], seededRandom(2)]
  return truths.map(({ factor, spread }) => {
    const calibration = new Calibration(checks.slice(-400), odds)
    const { likely, promise, drawn } = calibration.rangeOf(FUTURES)
    const took = 300 * factor * Math.exp(spread * standardNormal(luck))
    checks.push(checkOf(took, drawn))
    const chance = calibration.chanceOf(FUTURES, promise)
    return { kept: Number(took <= promise), early: Number(took <= likely), chance }
  })
}
const times = <Value>(count: number, value: Value) => new Array<Value>(count).fill(value)

test.each([
  [0.9, 1, 0.2],
  [0.9, 2, 0.5],
  [0.8, 0.6, 0.1],
  [0.95, 1.3, 0.4],
])('promises at odds of %d are kept that often, though the futures are off by %d', (odds, factor, spread) => {
  const later = promising(odds, times(1200, { factor, spread })).slice(100)
  expect(Math.abs(mean(later.map(({ kept }) => kept)) - odds)).toBeLessThan(0.025)
  expect(Math.abs(mean(later.map(({ early }) => early)) - 0.5)).toBeLessThan(0.05)
  expect(Math.abs(mean(later.map(({ chance }) => chance)) - odds)).toBeLessThan(0.01)
})

test('promises recover within a hundred orders of a slowdown', () => {
  const outcomes = promising(0.9, [
    ...times(400, { factor: 1, spread: 0.2 }),
    ...times(400, { factor: 1.5, spread: 0.2 }),
  ])
  expect(mean(outcomes.slice(400, 415).map(({ kept }) => kept))).toBeLessThan(0.7)
  expect(mean(outcomes.slice(500).map(({ kept }) => kept))).toBeGreaterThan(0.85)
})

test('without checks a promise is wider than the futures say, and no chance is certain', () => {
  const calibration = new Calibration([], 0.9)
  const { promise, drawn } = calibration.rangeOf(FUTURES)
  expect(calibration.isYoung).toBe(true)
  expect(promise).toBeGreaterThan(1.1 * drawn.promise)
  expect(calibration.chanceOf(FUTURES, 0)).toBeGreaterThan(0)
  expect(calibration.chanceOf(FUTURES, 1e9)).toBeLessThan(1)
})

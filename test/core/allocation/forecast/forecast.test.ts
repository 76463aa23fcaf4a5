import { expect, test } from 'vitest'
import { Roster } from '../../../../core/allocation/assign/loads/roster'
import { Forecast } from '../../../../core/allocation/forecast/forecast'
import { Horizon } from '../../../../core/allocation/forecast/horizon'
import { FORECAST_PARAMETERS } from '../../../../core/allocation/forecast/parameters'
import { valuesOf } from '../../../../core/problem/parameters'
import { train } from '../../../../core/allocation/train/train'
import { jobsOf, type Day } from '../../../../core/problem/day'
import type { Job } from '../../../../core/problem/job'
import { daysFrom, jobOn, pickyLast, unrelated } from '../../../support/shops'

const parameters = valuesOf(FORECAST_PARAMETERS)

function forecastAfter(history: Day[], seen: Job[]) {
  const { pattern, machines } = train(history, { objective: 'makespan' })
  const roster = new Roster(
    machines.map((name) => ({ name, capacity: 1 })),
    [],
  )
  const forecast = new Forecast(pattern, parameters)
  for (const job of seen) forecast.observe(roster.pack(job.options))
  const draw = (remaining: number) => {
    const picks = new Int32Array(remaining)
    forecast.draw(forecast.outlook(), 1, remaining, picks)
    return [...picks]
  }
  return {
    forecast,
    draw,
    stages: pattern.stageStart.length - 1,
    pastJobs: pattern.sample.jobStart.length - 1,
  }
}

function remainingAfter(lengths: number[], seen: number, quantiles: number[]) {
  const horizon = new Horizon(lengths, 1, parameters)
  for (let t = 0; t < seen; t++) horizon.observe()
  return horizon.remaining(quantiles)
}

test('expects a day like past days, but allows for a very different one', () => {
  const [rare, low, median, high] = remainingAfter([190, 200, 210, 195, 205], 50, [0.01, 0.2, 0.5, 0.8])
  expect(Math.abs(median - 149)).toBeLessThan(4)
  expect(high - low).toBeLessThan(35)
  expect(rare).toBeLessThan(100)
})

test('fears an early end only until the day has reached its usual length', () => {
  const horizon = new Horizon([190, 200, 210, 195, 205], 1, parameters)
  const chances = Array.from({ length: 250 }, () => {
    horizon.observe()
    return horizon.chanceOfEarlyEnd(30)
  })
  expect(chances[100]).toBeGreaterThan(10 * chances[0])
  expect(Math.max(...chances)).toBeLessThan(parameters.shortOutlierChance)
  expect(chances[220]).toBe(0)
})

test.each([300, 50_000])('still expects more after %d jobs of a usual 200', (seen) => {
  expect(remainingAfter([200, 200, 200], seen, [0.5])[0]).toBeGreaterThan(seen / 10)
})

test('finds no order in days that have none, and then draws on the history', () => {
  const [today, ...history] = daysFrom(9, 1, unrelated(200, 4))
  const { stages, draw, pastJobs } = forecastAfter(history, [...jobsOf(today)].slice(0, 100))
  expect(stages).toBe(1)
  expect(draw(100).filter((pick) => pick >= pastJobs).length).toBeLessThan(15)
})

test("draws on today's jobs once they are unlike the history's", () => {
  const seen = Array.from({ length: 20 }, (_, t) => jobOn({ X: 5, [`Y${t % 3}`]: 6 }))
  const { draw, pastJobs } = forecastAfter(daysFrom(8, 1, unrelated(200, 4)), seen)
  expect(draw(100).filter((pick) => pick >= pastJobs).length).toBeGreaterThan(80)
})

test('in ordered days, expects the late kinds of job and reads the stage from the jobs', () => {
  const history = daysFrom(12, 1, pickyLast(300, 6))
  const [short] = daysFrom(1, 2, pickyLast(200, 6))
  const jobs = [...jobsOf(short)]
  const half = Math.round(jobs.length / 2)
  const { forecast, draw, stages } = forecastAfter(history, jobs.slice(0, half))
  expect(stages).toBeGreaterThan(4)
  // Going by the count alone, 200 would remain.
  expect(Math.abs(forecast.horizon.remaining([0.5])[0] - half)).toBeLessThan(40)
  const { jobStart } = forecast.outlook().jobs
  const options = draw(half).map((t) => jobStart[t + 1] - jobStart[t])
  expect(options.slice(0, 10)).toEqual(new Array(10).fill(1))
  expect(Math.max(...options)).toBeLessThan(5)
})

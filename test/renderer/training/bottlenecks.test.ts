import { expect, test } from 'vitest'
import { Clock } from '../../../core/calendar/clock'
import { congestionOf, totalCongestion } from '../../../core/schedule/backtest/congestion'
import { buildProblem } from '../../../core/schedule/model/build'
import { planOf } from '../../../core/schedule/timing/plan'
import { bottlenecksOf } from '../../../renderer/training/bottlenecks'
import { at, DAY_SHIFT } from '../../support/shop-desk'

test('waiting counts from the end of the step before, and leaves the night out', () => {
  const step = (order, step, machine, load) => ({
    id: order + step,
    order,
    step,
    options: [{ amounts: [{ machine, load }] }],
  })
  const jobs = ['1', '2'].flatMap((order) => [step(order, 10, 'Saw', 10), step(order, 20, 'Mill', 100)])
  const shop = { zone: 'UTC', shifts: DAY_SHIFT, changeovers: [] }
  const problem = buildProblem(jobs, { objective: 'flow', shop, clock: Clock.from('UTC', at('15:00')) })
  const day = congestionOf(
    problem,
    planOf(problem, { jobs: Int32Array.of(0, 1, 2, 3), option: Int32Array.of(0, 1, 2, 3) }),
  )
  expect(day).toEqual([
    { machine: 'Saw', busy: 20, open: 210, waiting: 10 },
    { machine: 'Mill', busy: 200, open: 210, waiting: 90 },
  ])
  expect(bottlenecksOf(totalCongestion([...day, ...day]))).toEqual({
    names: ['Mill'],
    title: 'Bottleneck: Mill',
    text: 'In the replay it worked 95% of the time, and 90% of all waiting was there.',
  })
})

test.each([
  ['all are equally busy', [90, 90, 90, 90], [50, 50, 50, 50]],
  ['the one with the long queue is mostly idle', [30, 60, 50, 40], [500, 50, 50, 50]],
  ['the only busy one has little of the waiting', [30, 80, 50, 40], [500, 150, 50, 50]],
  ['nothing waits', [95, 10, 10, 10], [0, 0, 0, 0]],
])('none is named where %s', (_, busy, waiting) => {
  const machines = busy.map((minutes, i) => ({
    machine: `M${i}`,
    busy: minutes,
    open: 100,
    waiting: waiting[i],
  }))
  expect(bottlenecksOf(machines).names).toEqual([])
})

import { describe, expect, test } from 'vitest'
import { CLOCK_CONTENDERS } from '../../../../core/schedule/backtest/contenders'
import { runPolicy } from '../../../../core/schedule/backtest/run-policy'
import { CLOCK_OBJECTIVES } from '../../../../core/problem/clock-objective'
import { dayOf } from '../../../../core/problem/day'
import type { Job } from '../../../../core/problem/job'
import { KeptGuard } from '../../../../core/schedule/dispatch/kept-guard'
import { dispatchDay } from '../../../../core/schedule/dispatch/replay'
import { ordersOf } from '../../../../core/schedule/model/links'
import { dayProblem } from '../../../../core/schedule/model/day'
import { figuresOf } from '../../../../core/schedule/cost/figures'
import { withChecking } from '../../../../core/schedule/timing/checking'
import { linesOf } from '../../../../core/schedule/timing/plan'
import { trainClock } from '../../../../core/schedule/train/train'
import {
  featuresOf,
  ORIGIN,
  problemOf,
  randomFeatures,
  randomShop,
  type ClockShop,
} from '../../../support/clock-shops'
import { generateFloor } from '../../../support/floors'
import { PlanChecker, rowsOf } from '../../../support/plan-checker'

const ARRIVALS = 2

const inOrderOfArrival = (jobs: readonly Job[]) => {
  const arrivalOf = (order: Job[]) => Math.min(...order.map(({ arrival = Infinity }) => arrival))
  return ordersOf(jobs)
    .map((steps) => steps.map((j) => jobs[j]))
    .sort((a, b) => arrivalOf(a) - arrivalOf(b))
}

describe.each([...Array(import.meta.env.MODE === 'long' ? 500 : 72).keys()])('random shop %i', (seed) => {
  const features =
    seed < 32
      ? featuresOf((seed & 1) | ARRIVALS | ((seed >> 1) << 2))
      : { ...randomFeatures(seed), arrivals: true }
  const objective = CLOCK_OBJECTIVES[seed % 3]
  const moves = seed % 5 < 2
  const given = randomShop(seed, 18, 3, features)
  const history = [1, 2].map((day) => dayOf('2026-01-05', randomShop(100 * day + seed, 12, 3, features).jobs))
  const model = trainClock(history, { objective, moves, shop: given.shop })
  const run = (shop: ClockShop, policy: (typeof CLOCK_CONTENDERS)[number]) => {
    const problem = { ...problemOf(shop, objective), midnight: ORIGIN }
    const { plan } = withChecking(() =>
      runPolicy(problem, policy, { model, moves, frozen: seed % 4 === 0 ? 30 : 0 }),
    )
    return { rows: rowsOf(problem, plan), figures: figuresOf(problem, plan) }
  }

  test.each(CLOCK_CONTENDERS)('%s gives a plan that can be run, and never uses a later arrival', (policy) => {
    const { rows, figures } = run(given, policy)
    expect(figures[objective]).toBeCloseTo(new PlanChecker(given).check(rows)[objective], 1)

    const arrivalOf = ({ order }) =>
      Math.min(...given.jobs.flatMap((job) => (job.order === order ? (job.arrival ?? []) : [])))
    const cut = given.jobs.map(arrivalOf).sort((a, b) => a - b)[11]
    const earlier = run({ ...given, jobs: given.jobs.filter((job) => arrivalOf(job) < cut) }, policy).rows
    for (const row of earlier) {
      const same = rows.find(({ job }) => job === row.job)!
      if (Math.min(row.start, same.start) < (cut - ORIGIN) / 60) expect(same).toEqual(row)
      else if (!moves) expect(same.machine).toBe(row.machine)
    }
  })

  test('a guard that keeps its work says what a new one says', () => {
    const { setting } = problemOf(given, objective).book
    // Poor weights fall behind, so that the pressure tells the slightest difference between two replays.
    const poor = { ...model, alpha: model.alpha.map((_, i) => (i ? 30 : 0.1)), usualLag: 1e4 }
    const newGuard = () => new KeptGuard(setting, { model: poor, layer: 'weights', moves, midnight: ORIGIN })
    const kept = newGuard()
    const orders = inOrderOfArrival(given.jobs.map((job) => ({ ...job, after: undefined })))
    const asked = [...orders.map((_, at) => orders.slice(0, at + 1)), orders.toSpliced(2, 1), orders]
    for (const [at, some] of asked.entries()) {
      const status = kept.statusAfter(some)
      if (at % 4 === 0 || at >= orders.length - 1) expect(status).toEqual(newGuard().statusAfter(some))
    }
  })
})

const at = (minute: number) => ORIGIN + 60 * minute
const job = (id: string, minute: number, times: Record<string, number>) => ({
  id,
  arrival: at(minute),
  options: Object.entries(times).map(([machine, load]) => ({ amounts: [{ machine, load }] })),
})
const OPEN = { zone: 'UTC', shifts: [], changeovers: [] }

function lines(jobs: ReturnType<typeof job>[], settings: { moves?: boolean; frozen?: number } = {}) {
  const problem = dayProblem(dayOf('', jobs), { objective: 'flow', shop: OPEN })
  const day = dispatchDay(problem, { model: null, midnight: ORIGIN, moves: false, ...settings })
  return linesOf(problem, day.plan).map((line) => line.map((j) => jobs[j].id).join(' '))
}

test('a short job goes before a long one that waits, unless that one is frozen', () => {
  const jobs = [job('running', 0, { A: 30 }), job('long', 1, { A: 60 }), job('short', 10, { A: 5 })]
  expect(lines(jobs)).toEqual(['running short long'])
  expect(lines(jobs, { frozen: 15 })).toEqual(['running short long'])
  expect(lines(jobs, { frozen: 25 })).toEqual(['running long short'])
})

test('an order that would be late behind frozen jobs goes ahead of them', () => {
  const jobs = (due: number) => [
    job('running', 0, { A: 30 }),
    job('long', 1, { A: 60 }),
    { ...job('short', 10, { A: 5 }), due: at(due) },
  ]
  expect(lines(jobs(100), { frozen: 25 })).toEqual(['running long short'])
  expect(lines(jobs(40), { frozen: 25 })).toEqual(['running short long'])
})

test('only with moves does a waiting job make way for one that has no other machine', () => {
  const jobs = [
    job('a', 0, { A: 20 }),
    job('b', 0, { B: 20 }),
    job('either', 1, { A: 30, B: 33 }),
    job('picky', 2, { A: 30 }),
  ]
  expect(lines(jobs)[1]).toBe('b')
  expect(lines(jobs, { moves: true })).toEqual(['a picky', 'b either'])
})

describe('the guard', () => {
  const { shop, days } = generateFloor({ objective: 'flow', machines: 4 }, 1, 3)
  const model = { ...trainClock(days.slice(0, 2), { objective: 'flow', shop }), layer: 'weights' as const }
  const problem = dayProblem(days[2], { objective: 'flow', shop })
  const usual = {
    ...model,
    usualCost: figuresOf(problem, runPolicy(problem, 'insertion', { model, moves: false }).plan).flow,
  }
  const misled = { ...usual, alpha: model.alpha.map((_, i) => (i === 0 ? 0.01 : 100)) }
  const run = (given: typeof model) => {
    const day = dispatchDay(problem, { model: given, midnight: problem.midnight, moves: false })
    return { ...day, flow: figuresOf(problem, day.plan).flow }
  }
  const keptGuard = (given: typeof model) =>
    new KeptGuard(problem.book.setting, { model: given, midnight: problem.midnight, moves: false })
  const orders = inOrderOfArrival(problem.jobs)

  test('forgets a bad morning once many more orders have come', () => {
    const guard = keptGuard(misled)
    const easy = Array.from({ length: 300 }, (_, k) => [
      { ...job(`late ${k}`, 0, { [problem.machines[1]]: 1 }), arrival: orders.at(-1)![0].arrival! + 60 * k },
    ])
    expect(guard.statusAfter([...orders, ...easy.slice(0, 300 - orders.length)]).state).toBe('fallen-back')
    expect(guard.statusAfter([...orders, ...easy]).state).toBe('following')
  })

  test('follows sound weights', () => {
    expect(run(usual).guard.state).toBe('following')
    expect(keptGuard(usual).statusAfter(orders).state).toBe('following')
  })

  test('falls back from misleading weights, and saves the day by it', () => {
    const { guard, layers, flow } = run(misled)
    expect(guard).toMatchObject({
      state: 'fallen-back',
      reason: expect.stringMatching(/behind a rule that learns nothing/),
    })
    expect(layers.indexOf('plain')).toBe(guard.sinceJob)
    expect(flow).toBeLessThan(0.7 * run({ ...misled, usualLag: Infinity }).flow)
    expect(keptGuard(misled).statusAfter(orders).state).toBe('fallen-back')
  })
})

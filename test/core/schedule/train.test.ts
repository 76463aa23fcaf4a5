import { expect, test } from 'vitest'
import { backtestClock } from '../../../core/schedule/backtest/backtest'
import { runPolicy } from '../../../core/schedule/backtest/run-policy'
import { clockVerdict } from '../../../core/schedule/backtest/verdict'
import type { ClockModel } from '../../../core/schedule/dispatch/learned'
import { dayProblem } from '../../../core/schedule/model/day'
import { figuresOf } from '../../../core/schedule/cost/figures'
import { linesOf } from '../../../core/schedule/timing/plan'
import { mean, sum } from '../../../core/statistics/mean'
import { clockLayerToKeep } from '../../../core/schedule/train/ladder'
import { trainClock } from '../../../core/schedule/train/train'
import { FLOOR_KINDS, generateFloor } from '../../support/floors'

test('α earns its name on the clock: flattening it makes the days end later', () => {
  const { shop, days } = generateFloor({ objective: 'makespan', load: 1, picky: true }, 1, 24)
  const settings = { objective: 'makespan', shop } as const
  const model = trainClock(days.slice(0, 4), settings)
  const total = (given: ClockModel) =>
    sum(
      days.slice(4).map((day) => {
        const problem = dayProblem(day, settings)
        return figuresOf(problem, runPolicy(problem, 'weights', { model: given, moves: false }).plan).makespan
      }),
    )
  expect(mean(model.alpha)).toBeCloseTo(1)
  expect(total({ ...model, alpha: model.alpha.map(() => 1) }) / total(model)).toBeGreaterThan(1.02)
  expect(model, 'four days are too few to try it on').toMatchObject({ layer: 'plain', ladder: [] })
})

test('α prices a scarce crew above one with time to spare, and flattening that costs lead time', () => {
  const kind = FLOOR_KINDS['scarce crew']
  const { shop, days } = generateFloor(kind, 2, 16)
  shop.resources!.find(({ name }) => name === 'Specialist')!.count = 1
  const settings = { objective: kind.objective, shop }
  const model = trainClock(days.slice(0, 4), { ...settings, quick: true })
  const [scarce, ...others] = model.resources!.toSorted((a, b) => b.alpha - a.alpha)
  expect(scarce.name).toBe('Specialist')
  for (const { alpha } of others) expect(scarce.alpha).toBeGreaterThan(2 * alpha)
  const total = (given: ClockModel) =>
    sum(
      days.slice(4).map((day) => {
        const problem = dayProblem(day, settings)
        return figuresOf(problem, runPolicy(problem, 'weights', { model: given, moves: false }).plan)[
          kind.objective
        ]
      }),
    )
  expect(total({ ...model, resources: [] }) / total(model)).toBeGreaterThan(1.01)
})

test.each([
  ['each layer gains', [95, 96, 95], [90, 91, 90], 'look-ahead'],
  ['looking ahead steadily loses', [90, 91, 90], [91, 92, 91], 'weights'],
  ['α is a little behind on days that differ widely', [80, 130, 96], undefined, 'weights'],
  ['α is steadily behind', [102, 103, 102], undefined, 'plain'],
  ['α loses but looking ahead gains', [105, 106, 105], [95, 96, 95], 'look-ahead'],
  ['the layers tie', [100, 100, 100], [100, 100, 100], 'plain'],
])('on the clock, where %s', (_, weights, lookAhead, kept) => {
  expect(clockLayerToKeep({ plain: [100, 100, 100], weights, 'look-ahead': lookAhead })).toBe(kept)
})

test('training keeps the layer that is clearly cheapest, and repeats', () => {
  const { shop, days } = generateFloor({ objective: 'flow', machines: 3 }, 3, 6)
  const model = trainClock(days, { objective: 'flow', shop })
  expect(model.ladder.map(({ layer }) => layer)).toEqual(['plain', 'weights', 'look-ahead'])
  expect(model.layer).toBe(model.ladder.toSorted((a, b) => a.cost - b.cost)[0].layer)
  expect(trainClock(days, { objective: 'flow', shop })).toEqual(model)
})

test.each(['makespan', 'flow'] as const)('the backtest of %s calls only a bound a bound', (objective) => {
  const { shop, days } = generateFloor({ objective, machines: 3, load: 0.4 }, 4, 3)
  const { days: replayed, finding } = backtestClock(days, { objective, shop })
  const [{ bound, bestPlan, results }] = replayed
  if (objective === 'makespan') expect(bound).toBeLessThanOrEqual(bestPlan + 1e-6)
  else expect(bound).toBeNull()
  for (const { value } of results) expect(value).toBeGreaterThanOrEqual(bestPlan - 1e-6)
  expect(finding).toBe('too-few-days')
})

test('equal weights keep the learned pricing and drop α alone', () => {
  const { shop, days } = generateFloor(FLOOR_KINDS['lead time'], 4, 3)
  const model = trainClock(days.slice(0, 2), { objective: 'flow', shop, quick: true })
  const problem = dayProblem(days[2], { objective: 'flow', shop, machines: [] })
  const lines = (policy, given = model) =>
    linesOf(problem, runPolicy(problem, policy, { model: given, moves: false }).plan)
  const reversed = { ...model, alpha: model.alpha.toReversed() }
  expect(lines('equal-weights', reversed)).toEqual(lines('equal-weights'))
  expect(lines('weights', reversed)).not.toEqual(lines('weights'))
  expect(lines('equal-weights')).not.toEqual(lines('insertion'))
})

const DAYS = [100, 120, 90, 110]
const verdict = (factors: Record<string, number | number[]>, facts = {}) =>
  clockVerdict(
    (policy) =>
      DAYS.map((value, d) => value * ([factors[policy] ?? 2].flat().at(d) ?? Number(factors[policy] ?? 2))),
    {
      objective: 'flow',
      layer: 'look-ahead',
      estimated: false,
      record: null,
      arrivalsFromStarts: false,
      ...facts,
    },
  )

test('the verdict credits each layer with its own gain', () => {
  const { finding, reasons } = verdict({ insertion: 1, 'equal-weights': 0.8, weights: 0.72, steered: 0.72 })
  expect(finding).toBe('helps')
  expect(reasons[1]).toMatch(/learns nothing, took off 50.0%/)
  expect(reasons[2]).toMatch(
    /arrives then took off 20.0%; .* its own α took off 10.0%; and looking ahead changed nothing/,
  )
})

test('the verdict claims no gain that chance or a plain rule explains', () => {
  expect(verdict({ insertion: 1, weights: 1, steered: [0.7, 1.2, 0.9, 1.1] }).finding).toBe('may-be-chance')
  expect(verdict({ insertion: 1, weights: 0.9, steered: 0.9 }, { layer: 'plain' }).finding).toBe(
    'may-be-chance',
  )
  expect(verdict({ fastest: 0.8, insertion: 1, weights: 0.9, steered: 0.9 }).finding).toBe('no-gain')
})

test('the verdict says when starts stand in for arrivals', () => {
  expect(verdict({}, { arrivalsFromStarts: true }).reasons.at(-1)).toMatch(/first start stands in.*flatters/)
})

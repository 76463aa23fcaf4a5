import { expect, test } from 'vitest'
import { modelFor } from '../../../core/desk/floor/serving-model'
import { runPolicy } from '../../../core/schedule/backtest/run-policy'
import { figuresOf } from '../../../core/schedule/cost/figures'
import { dayProblem } from '../../../core/schedule/model/day'
import { trainClock } from '../../../core/schedule/train/train'
import { sum } from '../../../core/statistics/mean'
import { FLOOR_KINDS, generateFloor } from '../../support/floors'

test('α that was learned for finishing early cuts lateness too', () => {
  const { shop, days } = generateFloor(FLOOR_KINDS['due dates'], 2, 12)
  const trained = trainClock(days.slice(0, 4), { objective: 'makespan', shop, quick: true })
  const machines = trained.machines.map((name) => ({ name }))
  const lateness = (model) =>
    sum(
      days.slice(4).map((day) => {
        const problem = dayProblem(day, { objective: 'tardiness', shop, machines })
        return figuresOf(problem, runPolicy(problem, undefined, { model, moves: false }).plan).tardiness
      }),
    )
  expect(lateness(modelFor({ ...trained, layer: 'look-ahead' }, 'tardiness'))).toBeLessThan(lateness(null))
  expect(modelFor(trained, 'flow')).toBeNull()
})

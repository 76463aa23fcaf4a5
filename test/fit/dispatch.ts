// Trains on generated shops on the clock, and prints what each layer gains and what was fitted. See docs/clock.md.
import { runPolicy } from '../../core/schedule/backtest/run-policy'
import type { ClockContender } from '../../core/schedule/backtest/contenders'
import { dayProblem } from '../../core/schedule/model/day'
import { figuresOf } from '../../core/schedule/cost/figures'
import { sum } from '../../core/statistics/mean'
import { trainClock } from '../../core/schedule/train/train'
import { FLOOR_KINDS, generateFloor, type FloorKind } from '../support/floors'

const [PAST_DAYS, TEST_DAYS] = [25, 15]
const [seed = '1', ...names] = process.argv.slice(2)
const kinds: [string, FloorKind][] = Object.entries(FLOOR_KINDS).filter(
  ([name]) => names.length === 0 || names.includes(name),
)
if (!/^\d+$/.test(seed) || kinds.length < names.length) {
  console.error(
    `Give a seed, and then any of: ${Object.keys(FLOOR_KINDS)
      .map((name) => `"${name}"`)
      .join(' ')}`,
  )
  process.exit(2)
}

const print = (name: string, cells: string[], rest = '') =>
  console.log(`${name.padEnd(20)}${cells.map((cell) => cell.padStart(12)).join('')}  ${rest}`)

print('over insertion', ['first finish', 'flat α', 'weights', 'steered', 'kept'], 'fitted pricing')
for (const [name, kind] of kinds) {
  const { shop, days } = generateFloor(kind, Number(seed), PAST_DAYS + TEST_DAYS)
  const model = trainClock(days.slice(0, PAST_DAYS), { ...kind, shop })
  const machines = model.machines.map((machine) => ({ name: machine }))
  const problems = days
    .slice(PAST_DAYS)
    .map((day) => dayProblem(day, { objective: kind.objective, shop, machines }))
  const cost = (policy: ClockContender) =>
    sum(
      problems.map(
        (problem) =>
          figuresOf(problem, runPolicy(problem, policy, { model, moves: model.moves }).plan)[kind.objective],
      ),
    )
  const plain = cost('insertion')
  const costs = [cost('earliest-finish'), cost('equal-weights'), cost('weights'), cost('steered')]
  const pricing = Object.entries(model.pricing).flatMap(([key, value]) =>
    value ? `${key} ${value.toPrecision(2)}` : [],
  )
  print(name, [...costs.map((value) => (value / plain).toFixed(3)), model.layer], pricing.join(', '))
}

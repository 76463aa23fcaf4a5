import { expect, test } from 'vitest'
import { bracketOptimum, hindsightBound } from '../../../../core/allocation/evaluate/optimum'
import { dayOf } from '../../../../core/problem/day'
import { objectiveValue, parseObjective } from '../../../../core/problem/objective'
import { seededRandom } from '../../../../core/problem/random'
import { seeds } from '../../../support/instances'

const NAMES = ['A', 'B', 'C']

/** A row a job, with its amount on each machine. */
const matrixDay = (rows: number[][]) =>
  dayOf(
    '',
    rows.map((row, t) => ({
      id: `J${t}`,
      options: row.map((load, i) => ({ amounts: [{ machine: NAMES[i], load }] })),
    })),
  )

test('loads start at the backlog and are divided by capacity', () => {
  // (2 + 10x) / 2 = 10(1 − x) at x = 0.6.
  const machines = [
    { name: 'a', capacity: 2, backlog: 2 },
    { name: 'B', capacity: 1, backlog: 0 },
  ]
  const { lower, upper } = bracketOptimum(matrixDay([[10, 10]]), parseObjective('makespan'), machines)
  expect([lower <= 4, upper >= 4, upper / lower <= 1.001]).toEqual([true, true, true])
})

test('a machine that is not listed has the median capacity', () => {
  // (2 + 10x) / 2 = 10(1 − x) / 2 at x = 0.4.
  const machines = [{ name: 'a', capacity: 2, backlog: 2 }]
  const { lower, upper } = bracketOptimum(matrixDay([[10, 10]]), parseObjective('makespan'), machines)
  expect([lower <= 3, upper >= 3, upper / lower <= 1.001]).toEqual([true, true, true])
})

test.each([
  ['makespan', [[9, 12, 10]], 9],
  [
    'norm:2',
    [
      [3, 3, 3],
      [4, 4, 4],
    ],
    5,
  ],
  ['norm:900', [[1e9, 2e9, 3e9]], 1e9],
  ['makespan', [], 0],
])('the hindsight bound for %s knows that jobs are whole', (name, rows, bound) => {
  expect(hindsightBound(matrixDay(rows), parseObjective(name))).toBeCloseTo(bound, 9)
})

test.each(['makespan', 'norm:1', 'norm:3', 'maxmin', 'nash', 'mean:0.5'])(
  'no schedule of whole jobs beats the hindsight bound for %s',
  (name) => {
    const objective = parseObjective(name)
    for (const seed of seeds(40)) {
      const random = seededRandom(seed)
      const rows = seeds(1 + (seed % 5)).map(() => NAMES.map(() => 10 ** (2 * random())))
      const machines = NAMES.map((name) => ({ name, capacity: 0.5 + random(), backlog: 20 * random() ** 3 }))
      const values = seeds(3 ** rows.length).map((choices) => {
        const amounts = machines.map(({ backlog }) => backlog)
        rows.forEach((row, t) => {
          const i = Math.floor(choices / 3 ** t) % 3
          amounts[i] += row[i]
        })
        return objectiveValue(
          objective,
          amounts.map((amount, i) => amount / machines[i].capacity),
        )
      })
      const bound = hindsightBound(matrixDay(rows), objective, machines)
      if (objective.maximise) expect(Math.max(...values)).toBeLessThanOrEqual(bound * (1 + 1e-12))
      else expect(Math.min(...values)).toBeGreaterThanOrEqual(bound * (1 - 1e-12))
    }
  },
)

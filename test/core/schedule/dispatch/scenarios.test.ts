import { expect, test } from 'vitest'
import { seededRandom } from '../../../../core/problem/random'
import { Scenarios } from '../../../../core/schedule/dispatch/scenarios'

const order = (minute: number, machine: number) => ({
  minute,
  priority: 1,
  steps: [{ family: -1, machines: [machine], minutes: [10] }],
})
const past = [0, 1, 2].map((day) => Array.from({ length: 50 }, (_, k) => order(400 + 10 * k + day, k % 2)))

function drawn(today: number[], after: number) {
  const scenarios = new Scenarios(past)
  for (const machine of today) scenarios.observe(order(400, machine))
  const random = seededRandom(1)
  return Array.from({ length: 20 }, () => scenarios.draw(after, 20, random))
}

test('scenarios come after now, in order, and end with the day', () => {
  for (const scenario of drawn([], 800)) {
    const minutes = scenario.map(({ minute }) => minute)
    expect(minutes).toEqual(minutes.toSorted((a, b) => a - b))
    expect(minutes[0]).toBeGreaterThan(800)
    expect(scenario.length).toBeLessThan(20)
  }
})

test("today's orders replace the past's only when they are of another kind", () => {
  const partOnNewMachine = (today: number[]) => {
    const orders = drawn(today, 450).flat()
    return orders.filter(({ order }) => order.steps[0].machines[0] === 7).length / orders.length
  }
  expect(partOnNewMachine(Array(20).fill(7))).toBeGreaterThan(0.75)
  expect(partOnNewMachine([...Array(20).keys()].map((k) => k % 2))).toBe(0)
})

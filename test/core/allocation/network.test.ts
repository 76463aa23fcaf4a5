import { expect, test } from 'vitest'
import { bracketOptimum } from '../../../core/allocation/evaluate/optimum'
import { dayOf } from '../../../core/problem/day'
import { InputError } from '../../../core/problem/input-error'
import { parseObjective } from '../../../core/problem/objective'
import { linkMachines } from '../../../core/problem/link'
import { Network } from '../../../core/allocation/network'

const links = [
  { from: 'A', to: 'D', capacity: 1, length: 5 },
  { from: 'A', to: 'B', capacity: 3 },
  { from: 'B', to: 'D', capacity: 4 },
  { from: 'B', to: 'A', capacity: 1 },
]
const network = new Network(links)
const request = { from: 'A', to: 'D', amount: 8 }

test('each path, shortest first, adds the amount to each of its links', () => {
  const amounts = (...names) => names.map((machine) => ({ machine, load: 8 }))
  expect(network.optionsFor({ ...request, from: ' a' })).toEqual([
    { name: 'A → B → D', amounts: amounts('A → B', 'B → D') },
    { name: 'A → D', amounts: amounts('A → D') },
  ])
  expect(network.optionsFor(request, 1)).toHaveLength(1)
})

test('given paths are the only options, and one given twice counts once', () => {
  const paths = [
    ['A', 'D'],
    ['a', 'd'],
  ]
  expect(network.optionsFor({ ...request, paths }).map(({ name }) => name)).toEqual(['A → D'])
})

test('the least congestion is the amount over the narrowest cut', () => {
  const day = dayOf('', [{ id: 'R1', options: network.optionsFor(request) }])
  const { lower, upper } = bracketOptimum(day, parseObjective('makespan'), linkMachines(links))
  expect([lower, upper]).toEqual([expect.closeTo(8 / 4, 2), expect.closeTo(8 / 4, 2)])
})

test.each([
  [{ to: 'Z' }, 'No link starts or ends at "Z"'],
  [{ to: 'a' }, 'starts and ends at'],
  [{ from: 'D', to: 'A' }, 'No path leads from "D" to "A"'],
  [{ paths: [['A', 'B']] }, 'does not lead from "A" to "D"'],
  [{ paths: [['A', 'B', 'A', 'D']] }, 'visits a node twice'],
  [{ to: 'B', paths: [['A', 'D', 'B']] }, 'needs a link from "D" to "B"'],
])('the request %j is refused', (change, message) => {
  const route = () => network.optionsFor({ ...request, ...change })
  expect(route).toThrow(InputError)
  expect(route).toThrow(message)
})

test.each([
  [{ from: 'a', to: 'b' }, 'listed twice'],
  [{ from: 'C', to: 'C' }, 'ends where it starts'],
  [{ from: 'C', to: 'D', length: -1 }, 'has the length -1'],
])('the link %j is refused', (link, message) => {
  expect(() => new Network([...links, { ...link, capacity: 1 }])).toThrow(message)
})

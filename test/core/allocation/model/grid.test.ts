import { expect, test } from 'vitest'
import { sharesOf } from '../../../../core/learn/share-rule'
import { balanceInstance, planBalancing } from '../../../../core/allocation/model/balance'
import { gridFor, snapToGrid } from '../../../../core/allocation/model/paper-rule'
import { parseObjective } from '../../../../core/problem/objective'
import { jobCount } from '../../../../core/problem/packed'
import { seededRandom } from '../../../../core/problem/random'
import { awkwardInstance, instanceOf, seeds } from '../../../support/instances'

/** The largest relative change of a share, over all jobs. */
function largestMove(jobs, alpha, nudged, maximise) {
  const moves = seeds(jobCount(jobs)).flatMap((t) => {
    const after = sharesOf(jobs, t, nudged, maximise)
    return sharesOf(jobs, t, alpha, maximise).map((share, k) =>
      share > 1e-300 ? Math.abs(after[k] / share - 1) : 0,
    )
  })
  return Math.max(...moves)
}

test("the grid is Theorem 4.2's, and finer where amounts span more than d²/ε²", () => {
  expect(gridFor(2, 0.5)).toEqual({ q: 8 * Math.log(4), s: 64 })
  expect(gridFor(2, 0.5, 40).s).toBe(3 * 64)
})

test('weights snap up to the grid, and shrink together to fit it', () => {
  expect([...snapToGrid(Float64Array.of(0, 0.3, 2), { q: 10, s: 4 })]).toEqual([0.25, 0.5, 2])
  expect([...snapToGrid(Float64Array.of(10, 40), { q: 10.1, s: 4 })]).toEqual([2.5, 10])
})

test.each(['makespan', 'maxmin'])('Lemma 4.8 for %s: one grid step moves a share by at most 4ε', (name) => {
  const objective = parseObjective(name)
  const { maximise } = objective
  for (const seed of seeds(150)) {
    const random = seededRandom(seed)
    const [instance, epsilon] = [awkwardInstance(seed, 6), 0.02 + 0.2 * random()]
    const balancing = planBalancing(instance, objective, instance.start, epsilon)
    const balanced = balanceInstance(instance, balancing, { epsilon, maximise })
    const d = instance.machines.length
    const step = maximise ? 1 / gridFor(d, epsilon, 1 / balancing.floor).s : (epsilon / d) ** 3
    const alpha = instance.start.map(() => step + 0.01 * random())
    const nudged = alpha.map((weight) => weight + (random() < 0.5 ? step : -step))
    expect(largestMove(balanced, alpha, nudged, maximise)).toBeLessThanOrEqual(4 * epsilon)
  }
})

test("appendix E leaves a job's span unbounded, and then a step of ε³/d³ can move a whole job", () => {
  const job = instanceOf(3, [[{ 0: 1e6 }, { 1: 1e6 }, { 2: 1 }]])
  expect(largestMove(job, [1, 1, 1], [1 + (0.1 / 3) ** 3, 1, 1], true)).toBeGreaterThan(0.99)
})

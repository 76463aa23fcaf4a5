import { expect, test } from 'vitest'
import { CLOCK_OBJECTIVES } from '../../../../core/problem/clock-objective'
import { dayOf } from '../../../../core/problem/day'
import { atOnce } from '../../../../core/problem/sliced'
import { arrivalsOf } from '../../../../core/schedule/dispatch/arrivals'
import { placeArrivals, rankMachines } from '../../../../core/schedule/dispatch/place'
import { stepsFrom, type Lines } from '../../../../core/schedule/model/problem'
import { planOf } from '../../../../core/schedule/timing/plan'
import { trainClock } from '../../../../core/schedule/train/train'
import { featuresOf, ORIGIN, problemOf, randomShop } from '../../../support/clock-shops'
import { PlanChecker, rowsOf } from '../../../support/plan-checker'

const ARRIVALS = 2

test.each([...Array(24).keys()])(
  'a desk that places order by order keeps what is settled (shop %i)',
  (seed) => {
    const features = featuresOf(((seed * 11) % 64) | ARRIVALS)
    const given = randomShop(seed, 16, 3, features)
    const objective = CLOCK_OBJECTIVES[seed % 3]
    const moves = seed % 4 === 0
    const problem = problemOf(given, objective)
    const history = [dayOf('2026-01-05', randomShop(seed + 100, 16, 3, features).jobs)]
    const model =
      seed % 5
        ? { ...trainClock(history, { objective, shop: given.shop }), layer: 'look-ahead' as const }
        : null
    const isPinned = (job: number) => job % 7 === 3

    let lines: Lines = problem.machines.map(() => [])
    for (const { time: now, orders } of arrivalsOf(problem)) {
      const situation = { problem, lines, now, midnight: ORIGIN, model, moves, stays: isPinned, seed }
      const arriving = orders.flatMap((first) => stepsFrom(problem, first))
      const before = planOf(problem, lines)
      const placed = atOnce(placeArrivals(situation, arriving)).lines
      expect(atOnce(placeArrivals(situation, arriving)).lines).toEqual(placed)

      for (const job of lines.flat())
        problem.release[job] = Math.max(problem.release[job], Math.min(now, before.start[job]))
      const after = planOf(problem, placed)
      for (const job of lines.flat()) {
        const stays = before.start[job] < now || isPinned(job)
        if (stays) expect(after.start[job]).toBe(before.start[job])
        if (stays || !moves) expect(after.machine[job]).toBe(before.machine[job])
      }
      for (const { machine, place, end } of rankMachines(situation, orders[0])) {
        const tried = lines.with(machine, lines[machine].toSpliced(place, 0, orders[0]))
        expect(planOf(problem, tried).end[orders[0]]).toBeLessThanOrEqual(end + 1e-6)
      }
      lines = placed
    }
    expect(() => new PlanChecker(given).check(rowsOf(problem, planOf(problem, lines)))).not.toThrow()
  },
)

test('the later steps of a job that is placed again keep their machines, and stay behind it', () => {
  const given = randomShop(3, 30, 3, { steps: true })
  const problem = problemOf(given, 'flow')
  const situation = { problem, lines: [[], [], []], now: 0, midnight: ORIGIN, model: null }
  const { lines } = atOnce(placeArrivals(situation, [...given.jobs.keys()]))
  const job = given.jobs.findIndex((_, j) => stepsFrom(problem, j).length > 2)
  const again = planOf(problem, atOnce(placeArrivals({ ...situation, lines }, [job])).lines)
  const others = (machine: Int32Array) => [...machine].toSpliced(job, 1)
  expect(others(again.machine)).toEqual(others(planOf(problem, lines).machine))
  expect(() => new PlanChecker(given).check(rowsOf(problem, again))).not.toThrow()
})

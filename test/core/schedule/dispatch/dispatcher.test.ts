import { expect, test } from 'vitest'
import { CLOCK_OBJECTIVES } from '../../../../core/problem/clock-objective'
import { dayOf } from '../../../../core/problem/day'
import { arrivalsOf } from '../../../../core/schedule/dispatch/arrivals'
import { dispatcherFor } from '../../../../core/schedule/dispatch/replay'
import { NONE } from '../../../../core/schedule/model/problem'
import { withChecking } from '../../../../core/schedule/timing/checking'
import { planOf, type Sequence } from '../../../../core/schedule/timing/plan'
import { trainClock } from '../../../../core/schedule/train/train'
import { featuresOf, ORIGIN, problemOf, randomFeatures, randomShop } from '../../../support/clock-shops'
import { PlanChecker, rowsOf } from '../../../support/plan-checker'

const ARRIVALS = 2

test.each([...Array(48).keys()])(
  'a desk that places order by order keeps what is settled (shop %i)',
  (seed) => {
    // A pause for want of people may end sooner once the job that it waited for has moved.
    const features =
      seed < 24 ? featuresOf(((seed * 11) % 64) | ARRIVALS) : { ...randomFeatures(seed), crews: false }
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
    let sequence: Sequence = { jobs: new Int32Array(), option: new Int32Array(problem.jobCount).fill(NONE) }

    for (const { time: now, jobs } of arrivalsOf(problem)) {
      const before = planOf(problem, sequence)
      const started = sequence.jobs.filter((job) => before.start[job] < now)
      const afresh = () => {
        const dispatcher = dispatcherFor(problem, { model, midnight: ORIGIN, moves, seed })
        dispatcher.adopt(sequence)
        dispatcher.board.survey()
        dispatcher.advance(now)
        return dispatcher
      }
      const whole = ({ jobs, option }: Sequence) => ({
        jobs: Int32Array.from([...started, ...jobs]),
        option: sequence.option.map((own, job) => (option[job] === NONE ? own : option[job])),
      })
      const [placed, again] = [afresh(), afresh()].map((dispatcher) => {
        withChecking(() => dispatcher.place(jobs, { isPinned }))
        return whole(dispatcher.sequence())
      })
      expect(again).toEqual(placed)
      // Timing the day from its start must not put a job into time that has passed.
      for (const job of sequence.jobs)
        problem.release[job] = Math.max(problem.release[job], Math.min(now, before.start[job]))
      const after = planOf(problem, placed)
      for (const job of sequence.jobs) {
        const stays = before.start[job] < now || isPinned(job)
        if (stays) expect(after.start[job]).toBe(before.start[job])
        if (stays || !moves) expect(after.machine[job]).toBe(before.machine[job])
      }

      const ranked = afresh().rank(jobs[0], isPinned)
      const machines = new Set(
        problem.optionMachine.subarray(problem.optionStart[jobs[0]], problem.optionStart[jobs[0] + 1]),
      )
      expect(ranked.map(({ option }) => problem.optionMachine[option]).sort()).toEqual([...machines].sort())
      if (problem.supplies.length === 0)
        for (const { option, end } of ranked) {
          const last = planOf(problem, {
            jobs: Int32Array.from([...sequence.jobs, jobs[0]]),
            option: sequence.option.with(jobs[0], option),
          })
          expect(end).toBeGreaterThanOrEqual(now + problem.optionMinutes[option] - 1e-6)
          if (problem.changeovers.isEmpty) expect(end).toBeLessThanOrEqual(last.end[jobs[0]] + 1e-6)
        }
      sequence = placed
    }
    expect(() => new PlanChecker(given).check(rowsOf(problem, planOf(problem, sequence)))).not.toThrow()
  },
)

import { Allocator } from '../../core/allocation/assign/allocator'
import { bracketOptimum } from '../../core/allocation/evaluate/optimum'
import { train } from '../../core/allocation/train/train'
import { jobsOf } from '../../core/problem/day'
import { parseObjective } from '../../core/problem/objective'
import type { Shape } from '../support/instances'
import { generatedDays } from './history'
import { duration, medianTimed, quantile, SHAPE, shapeName, timed } from './measure'
import type { Section } from './section'

const PAST_DAYS = 20

function playDay(shape: Shape, objective: string): string[] {
  const [today, ...past] = generatedDays({ ...shape, jobs: (PAST_DAYS + 1) * shape.jobs }, PAST_DAYS + 1)
  const dispatcher = new Allocator({ model: train(past, { objective, layer: 'steered' }) })
  let steered = 0
  const waits: number[] = []
  const work = Array.from(jobsOf(today), (job) => {
    const start = performance.now()
    const { ms } = timed(() => {
      const { rule, shares } = dispatcher.recommend(job)
      dispatcher.record(job, shares)
      if (rule === 'steered') steered++
    })
    waits.push(performance.now() - start)
    return ms
  })
  return [
    shapeName(shape),
    objective,
    `${Math.round((100 * steered) / shape.jobs)}%`,
    ...[0.5, 0.99, 1].map((part) => duration(quantile(waits, part))),
    duration(quantile(work, 0.99)),
    duration(medianTimed(9, () => bracketOptimum(today, parseObjective(objective))).ms),
  ]
}

export const live: Section = {
  name: 'live',
  title: 'A live decision (recommend, then record) through one day, by the clock',
  run: async () => [
    [SHAPE, 'objective', 'steered', 'median', 'p99', 'slowest', 'p99, processor time', "the day's bracket"],
    playDay({ jobs: 400, machines: 10, options: 4 }, 'makespan'),
    playDay({ jobs: 5000, machines: 100, options: 8 }, 'makespan'),
    playDay({ jobs: 2000, machines: 100, options: 100 }, 'makespan'),
    playDay({ jobs: 2000, machines: 100, options: 100 }, 'nash'),
  ],
}

import { execFileSync } from 'node:child_process'
import { solveWeights } from '../../core/learn/solve'
import { train } from '../../core/allocation/train/train'
import { poolDays } from '../../core/problem/instance'
import { parseObjective } from '../../core/problem/objective'
import type { Shape } from '../support/instances'
import { generatedDays } from './history'
import { duration, medianTimed, rounded, SHAPE, shapeName, timed, times } from './measure'
import type { Section } from './section'

const DAYS = 100
export const TRAIN_FLAG = '--train'

/** Runs in a process of its own, so that the peak of memory is this training's. */
export function measureTraining(shape: Shape) {
  const days = generatedDays(shape, DAYS)
  const training = timed(() => train(days, { objective: 'makespan' }))
  const megabytes = process.resourceUsage().maxRSS / 1024
  const pooled = poolDays(days)
  const warm = medianTimed(3, () => train(days, { objective: 'makespan' }))
  const solve = medianTimed(5, () => solveWeights(pooled, parseObjective('makespan')))
  if (!solve.result.converged) throw new Error(`The solver did not converge on ${shapeName(shape)}.`)
  return { solve: solve.ms, passes: solve.result.passes, training: warm.ms, first: training.ms, megabytes }
}

function inOwnProcess(shape: Shape): ReturnType<typeof measureTraining> {
  return JSON.parse(
    String(execFileSync(process.execPath, [process.argv[1], TRAIN_FLAG, JSON.stringify(shape)])),
  )
}

export const training: Section = {
  name: 'training',
  title: `Training on ${DAYS} days. In brackets: over a tenth of the jobs`,
  async run() {
    const rows = [
      [SHAPE, 'passes', 'solve', 'whole training', 'rest ÷ solve', 'first training', 'peak memory'],
    ]
    for (const [machines, sizes] of [
      [100, [10_000, 100_000, 1_000_000]],
      [1000, [20_000, 200_000]],
    ] as const) {
      let smaller: ReturnType<typeof measureTraining> | undefined
      for (const jobs of sizes) {
        const shape = { jobs, machines, options: 8 }
        const found = inOwnProcess(shape)
        const growth = (key: keyof typeof found) => (smaller ? ` (${times(found[key] / smaller[key])})` : '')
        rows.push([
          shapeName(shape),
          String(found.passes),
          duration(found.solve) + growth('solve'),
          duration(found.training) + growth('training'),
          times(found.training / found.solve - 1),
          duration(found.first) + growth('first'),
          `${rounded(found.megabytes)} MB${growth('megabytes')}`,
        ])
        smaller = found
      }
    }
    return rows
  },
}

import { sizeMoments, sizeOf } from '../learn/size-moments'
import { learnPattern } from '../forecast/pattern'
import type { Day } from '../problem/day'
import { InputError } from '../problem/input-error'
import { poolDays, type Instance } from '../problem/instance'
import type { Machine } from '../problem/job'
import { nameKey } from '../problem/names'
import { parseObjective } from '../problem/objective'
import { jobCount } from '../problem/packed'
import type { OnProgress } from '../problem/progress'
import type { Model } from '../learn/model'
import { learnPaperRule, paperShares, type PaperRule } from '../learn/paper-rule'
import { checkSmallJobs } from '../learn/small-jobs'
import { measureUsualLag } from './usual-lag'

export interface TrainSettings {
  objective: string
  machines?: Machine[]
  /** Balances the jobs and snaps α to the paper's grid, at a loss of at most this fraction. */
  epsilon?: number
  lambda?: number
}

const DEFAULT_LAMBDA = 0.1

/** Appendix C's learner: the α that does best on the past days' mean loads, found by pooling them. */
export function train(history: readonly Day[], settings: TrainSettings, onProgress?: OnProgress): Model {
  const { machines = [], epsilon = null, lambda = DEFAULT_LAMBDA } = settings
  const objective = parseObjective(settings.objective)
  if (!(lambda >= 0 && lambda <= 1))
    throw new InputError(`λ is ${lambda}.`, `Give a number from 0 to 1, such as ${DEFAULT_LAMBDA}.`)
  const days = history.filter((day) => day.ids.length > 0)
  if (days.length === 0)
    throw new InputError('There are no past jobs to learn from.', 'Import at least one day.')

  const pooled = poolDays(days, machines)
  const { rule, loads, lower, upper } = learnPaperRule(pooled, objective, epsilon, (fraction, step) =>
    onProgress?.(0.5 * fraction, step),
  )
  const { alpha, ...balanced } = rule
  const listed = new Map(machines.map(({ name, capacity }) => [nameKey(name), capacity]))
  const capacities = pooled.machines.map((name) => listed.get(nameKey(name)) ?? 1)
  const certificate = { lower: lower / days.length, upper: upper / days.length }
  const expectedLoads = Array.from(loads, (load) => load / days.length)
  const level = expectedLoads.reduce((a, b) => (objective.maximise ? Math.min(a, b) : Math.max(a, b)))

  onProgress?.(0.5, 'Studying how days unfold')
  const largest = largestUsed(pooled, rule, objective.maximise)
  const lengths = days.map((day) => day.ids.length)
  const model: Model = {
    objective: objective.name,
    machines: pooled.machines,
    capacities,
    alpha,
    expectedLoads,
    certificate,
    days: days.length,
    jobs: jobCount(pooled),
    epsilon,
    lambda,
    smallJobs: checkSmallJobs(largest, level, alpha.length, epsilon),
    balanced,
    jobSize: sizeMoments(pooled, objective.maximise),
    pattern: learnPattern(pooled, lengths, capacities),
    usualLag: [],
  }
  model.usualLag = measureUsualLag(model, days, (fraction, step) => onProgress?.(0.6 + 0.4 * fraction, step))
  return model
}

/** The largest amount that the rule gives a real chance; options that it shuns are never rounded to. */
function largestUsed(pooled: Instance, rule: PaperRule, maximise: boolean): number {
  const { jobStart, optionStart, load } = pooled
  let largest = 0
  for (let t = 0; t < jobCount(pooled); t++) {
    if (sizeOf(pooled, t, true) <= largest) continue
    paperShares(rule, pooled, t, maximise).forEach((share, index) => {
      const k = jobStart[t] + index
      if (share > 1e-6)
        for (let a = optionStart[k]; a < optionStart[k + 1]; a++) largest = Math.max(largest, load[a])
    })
  }
  return largest
}

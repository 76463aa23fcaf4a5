import { usualCapacityOf } from '../../problem/capacity'
import { jobAt, type Day } from '../../problem/day'
import { InputError } from '../../problem/input-error'
import { poolDays, type Instance } from '../../problem/instance'
import type { Machine } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { parseObjective, type Objective } from '../../problem/objective'
import { jobCount } from '../../problem/packed'
import type { OnProgress } from '../../problem/progress'
import { Allocator } from '../assign/allocator'
import { LAG_STAGES, lagStage } from '../assign/guard'
import { learnPattern } from '../forecast/pattern'
import { sizeMoments, sizeOf } from '../model/job-size'
import type { Model } from '../model/model'
import { learnPaperRule, paperShares, type PaperRule } from '../model/paper-rule'
import { profileOf } from '../model/profile'
import { checkSmallJobs } from '../model/small-jobs'
import { LAG_REPLAY } from './parameters'
import { tryLayers } from './trial'

export interface TrainSettings {
  objective: string
  machines?: Machine[]
  /** Balances the jobs and snaps α to the paper's grid, at a loss of at most this fraction. */
  epsilon?: number
  lambda?: number
  /** Keeps this layer, and saves trying them all on held-out days. */
  layer?: 'weights' | 'steered'
}

const DEFAULT_LAMBDA = 0.1

/** Learns α from past days, measures what the guard should expect, and keeps the layer that does best. */
export function train(history: readonly Day[], settings: TrainSettings, onProgress?: OnProgress): Model {
  const { machines = [], epsilon = null, lambda = DEFAULT_LAMBDA, layer } = settings
  const objective = parseObjective(settings.objective)
  if (!(lambda >= 0 && lambda <= 1))
    throw new InputError(`λ is ${lambda}.`, `Give a number from 0 to 1, such as ${DEFAULT_LAMBDA}.`)
  const days = history.filter((day) => day.ids.length > 0)
  if (days.length === 0)
    throw new InputError('There are no past jobs to learn from.', 'Import at least one day.')
  const progressFrom =
    (start: number, end: number): OnProgress =>
    (fraction, step) =>
      onProgress?.(start + (end - start) * fraction, step)

  const learned = learnModel(days, { objective, machines, epsilon, lambda }, progressFrom(0, 0.3))
  const usualLag = measureUsualLag(learned, days, progressFrom(0.3, 0.45))
  if (layer) return { ...learned, usualLag, policy: layer }

  // The trial learns without ε. Only the paper's own rule needs it, and that rule is not among those tried.
  const learn = (some: readonly Day[], listed: Machine[]): Model => ({
    ...learnModel(some, { objective, machines: listed, epsilon: null, lambda }),
    usualLag,
  })
  const kept = tryLayers({ days, machines, maximise: objective.maximise, learn }, progressFrom(0.45, 1))
  return { ...learned, usualLag, policy: 'steered', ...kept }
}

interface Lesson {
  objective: Objective
  machines: readonly Machine[]
  epsilon: number | null
  lambda: number
}

/** An option with a smaller share is as good as never rounded to. */
const LEAST_SHARE = 1e-6

/**
 * All of a model that needs no replay. α is that of the paper's appendix C: the one that does best on the
 * past days' mean loads, found by pooling them.
 */
function learnModel(days: readonly Day[], lesson: Lesson, onProgress?: OnProgress): Omit<Model, 'usualLag'> {
  const { objective, machines, epsilon, lambda } = lesson
  const pooled = poolDays(days, machines)
  const { rule, loads, lower, upper } = learnPaperRule(pooled, objective, epsilon, onProgress)
  const { alpha, ...balanced } = rule
  const listed = new Map(machines.map(({ name, capacity }) => [nameKey(name), capacity]))
  const unlisted = usualCapacityOf(machines)
  const capacities = pooled.machines.map((name) => listed.get(nameKey(name)) ?? unlisted)
  const aDay = (total: number): number => total / days.length
  const expectedLoads = Array.from(loads, aDay)
  const level = expectedLoads.reduce((a, b) => (objective.maximise ? Math.min(a, b) : Math.max(a, b)))

  onProgress?.(1, 'Studying how days unfold')
  const lengths = days.map((day) => day.ids.length)
  const model = {
    objective: objective.name,
    machines: pooled.machines,
    capacities,
    alpha,
    expectedLoads,
    certificate: { lower: aDay(lower), upper: aDay(upper) },
    days: days.length,
    jobs: jobCount(pooled),
    epsilon,
    lambda,
    smallJobs: checkSmallJobs(largestUsed(pooled, rule, objective.maximise), level, alpha.length, epsilon),
    balanced,
    jobSize: sizeMoments(pooled, objective.maximise),
    pattern: learnPattern(pooled, lengths, capacities),
  }
  return { ...model, profile: profileOf(model, Array.from(pooled.start, aDay)) }
}

/** The largest amount that the rule gives a real chance; options that it shuns are never rounded to. */
function largestUsed(pooled: Instance, rule: PaperRule, maximise: boolean): number {
  const { jobStart, optionStart, load } = pooled
  let largest = 0
  for (let t = 0; t < jobCount(pooled); t++) {
    if (sizeOf(pooled, t, true) <= largest) continue
    paperShares(rule, pooled, t, maximise).forEach((share, index) => {
      const k = jobStart[t] + index
      if (share > LEAST_SHARE)
        for (let a = optionStart[k]; a < optionStart[k + 1]; a++) largest = Math.max(largest, load[a])
    })
  }
  return largest
}

/** Replays the latest days with the early guard off, to see how far either layer normally lags the fallback rule. */
function measureUsualLag(
  model: Omit<Model, 'usualLag'>,
  days: readonly Day[],
  onProgress: OnProgress,
): number[] {
  const { mostDays, mostJobsADay, mostAmounts, scenarios } = LAG_REPLAY
  const usualJobs = model.jobs / model.days
  const stride = Math.ceil(usualJobs / mostJobsADay)
  const thinned: Model = {
    ...model,
    jobs: model.jobs / stride,
    certificate: { lower: model.certificate.lower / stride, upper: model.certificate.upper / stride },
    pattern: { ...model.pattern, lengths: model.pattern.lengths.map((jobs) => Math.ceil(jobs / stride)) },
    profile: model.profile?.map((loads) => loads.map((load) => load / stride)),
    usualLag: new Array<number>(LAG_STAGES).fill(Infinity),
  }

  const lags = new Array<number>(LAG_STAGES).fill(0)
  let amounts = 0
  for (const [index, day] of days.slice(-mostDays).reverse().entries()) {
    if (amounts > mostAmounts) break
    onProgress(Math.max(index / mostDays, amounts / mostAmounts), 'Replaying past days')
    for (const policy of ['steered', 'weights'] as const) {
      const allocator = new Allocator({ model: thinned, policy, tuning: { steering: { scenarios } } })
      for (let t = 0; t < day.ids.length; t += stride) {
        const job = jobAt(day, t)
        allocator.record(job, allocator.choose(job).shares)
        const stage = lagStage(t + 1, usualJobs)
        lags[stage] = Math.max(lags[stage], allocator.lag())
      }
    }
    amounts += day.load.length / stride
  }
  return lags
}

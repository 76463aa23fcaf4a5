import { sharesOf } from '../../learn/share-rule'
import { solveBracket, solveWeights } from '../../learn/solve'
import { InputError } from '../../problem/input-error'
import type { Instance } from '../../problem/instance'
import { objectiveValue, parseObjective, ratioToBound, type Objective } from '../../problem/objective'
import { jobCount, Packer, type PackedJobs } from '../../problem/packed'
import type { OnProgress } from '../../problem/progress'
import { balanceInstance, balanceJob, planBalancing, targetOf, type Balancing } from './balance'

/** All that the paper's rule needs at decision time. Plain JSON. */
export interface PaperRule {
  /** By unit of load. With balancing, alpha[i] × targets[i] lies on the grid. */
  alpha: number[]
  /** The ε of balancing and the grid, which may be finer than the one asked for. */
  epsilon: number | null
  balancing: Balancing | null
}

interface LearnedRule {
  rule: PaperRule
  /** The true fractional loads under the rule. */
  loads: Float64Array
  /** A bracket round the optimum of the true jobs. */
  lower: number
  upper: number
  passes: number
}

const SMALLEST_EPSILON = 1e-4
/** The lemmas' losses add up to less than 8ε. */
const MOST_HALVINGS = 3

/**
 * Learns α and, given an ε, goes on as the paper does: balance, solve, snap to the grid. That promises
 * 1 ± O(ε), so it is repeated with ε halved until the true loads are within 1 ± ε of the optimum.
 */
export function learnPaperRule(
  instance: Instance,
  objective: Objective,
  epsilon: number | null,
  onProgress?: OnProgress,
): LearnedRule {
  if (epsilon === null) {
    const { alpha, loads, lower, upper, passes } = solveWeights(instance, objective, { onProgress })
    return { rule: { alpha: [...alpha], epsilon, balancing: null }, loads, lower, upper, passes }
  }
  if (!(epsilon >= SMALLEST_EPSILON && epsilon < 1))
    throw new InputError(
      `ε is ${epsilon}.`,
      `Give a number from ${SMALLEST_EPSILON} to below 1, such as 0.1.`,
    )

  const optimum = solveBracket(instance, objective, {
    gap: Math.min(0.001, epsilon / 8),
    onProgress: (fraction, step) => onProgress?.(fraction / 2, step),
  })
  const { lower, upper } = optimum
  for (let halvings = 0, passes = optimum.passes; halvings <= MOST_HALVINGS; halvings++) {
    onProgress?.(1 - 0.5 / 2 ** halvings, 'Balancing the jobs')
    const found = balancedRule(instance, objective, optimum.loads, epsilon / 2 ** halvings)
    passes += found.passes
    const loads = loadsUnder(found.rule, instance, objective.maximise)
    const ratio = ratioToBound(
      objective,
      objectiveValue(objective, loads),
      objective.maximise ? upper : lower,
    )
    if (ratio <= 1 + epsilon) return { rule: found.rule, loads, lower, upper, passes }
  }
  throw new InputError(
    `Some jobs' amounts differ too widely for weights to come within ε = ${epsilon} of the optimum.`,
    'Give a larger ε, such as 0.1.',
  )
}

function balancedRule(
  instance: Instance,
  objective: Objective,
  optimalLoads: Float64Array,
  epsilon: number,
): Pick<LearnedRule, 'rule' | 'passes'> {
  const { maximise } = objective
  const balancing = planBalancing(instance, objective, optimalLoads, epsilon)
  const { alpha, passes } = solveWeights(
    balanceInstance(instance, balancing, { epsilon, maximise }),
    parseObjective(maximise ? 'maxmin' : 'makespan'),
    { gap: epsilon / 4 },
  )
  const grid = gridFor(alpha.length, epsilon, maximise ? 1 / balancing.floor : 0)
  const weights = alpha.map((weight, i) => (balancing.reserved.includes(i) ? 0 : weight))
  const snapped = Array.from(snapToGrid(weights, grid), (weight, i) => weight / balancing.targets[i])
  return { rule: { alpha: snapped, epsilon, balancing }, passes }
}

/** A share for each of job t's options. Balancing changes the amounts for this choice alone. */
export function paperShares(rule: PaperRule, jobs: PackedJobs, t: number, maximise: boolean): number[] {
  const { alpha, epsilon, balancing } = rule
  if (epsilon === null || balancing === null) return sharesOf(jobs, t, alpha, maximise)

  const { targets, reserved } = balancing
  const shares = new Array<number>(jobs.jobStart[t + 1] - jobs.jobStart[t]).fill(0)
  let rest = 1
  for (const machine of reserved) {
    const favourite = favouriteOption(jobs, t, machine)
    if (favourite === undefined) continue
    shares[favourite] += epsilon / targets.length
    rest -= epsilon / targets.length
  }

  const packer = new Packer()
  const kept = balanceJob(jobs, t, balancing, { epsilon, maximise }, packer)
  const job = packer.view()
  const weights = Array.from(job.machine, (i) => alpha[i] * targetOf(balancing, i))
  job.machine.forEach((_, a) => (job.machine[a] = a))
  sharesOf(job, 0, weights, maximise).forEach((share, k) => (shares[kept[k]] += rest * share))
  return shares
}

/** The option of job t that gives this machine most, if any gives it something. */
function favouriteOption(jobs: PackedJobs, t: number, wanted: number): number | undefined {
  const { jobStart, optionStart, machine, load } = jobs
  let [favourite, most]: [number | undefined, number] = [undefined, 0]
  for (let k = jobStart[t]; k < jobStart[t + 1]; k++)
    for (let a = optionStart[k]; a < optionStart[k + 1]; a++)
      if (machine[a] === wanted && load[a] > most) [favourite, most] = [k - jobStart[t], load[a]]
  return favourite
}

function loadsUnder(rule: PaperRule, instance: Instance, maximise: boolean): Float64Array {
  const loads = instance.start.slice()
  for (let t = 0; t < jobCount(instance); t++) addPaperShares(loads, rule, instance, t, maximise)
  return loads
}

/** Adds job t to the machines' loads, divided among its options by the paper's rule. */
export function addPaperShares(
  loads: Float64Array | number[],
  rule: PaperRule,
  jobs: PackedJobs,
  t: number,
  maximise: boolean,
): void {
  const { jobStart, optionStart, machine, load } = jobs
  paperShares(rule, jobs, t, maximise).forEach((share, index) => {
    const k = jobStart[t] + index
    for (let a = optionStart[k]; a < optionStart[k + 1]; a++) loads[machine[a]] += share * load[a]
  })
}

/** The paper's NET(q, s): the weights i / s from 0 up to q. */
interface Grid {
  q: number
  s: number
}

/**
 * The grid of Theorem 4.2 for d machines. Lemma 4.8 needs a job's amounts to span at most d²/ε²; where
 * they may span more, each step is divided to match.
 */
export function gridFor(d: number, epsilon: number, span = 0): Grid {
  const ratio = d / epsilon
  return { q: d * ratio * Math.log(ratio), s: ratio ** 3 * Math.max(1, Math.ceil(span / ratio ** 2)) }
}

/** Rounds up, so that no machine becomes free. Weights that pass q shrink together and keep their ratios. */
export function snapToGrid(alpha: Float64Array, { q, s }: Grid): Float64Array {
  const top = Math.max(1, Math.floor(q * s))
  const shrink = Math.min(1, top / s / alpha.reduce((most, weight) => Math.max(most, weight), 0))
  return alpha.map((weight) => Math.min(top, Math.max(1, Math.ceil(shrink * weight * s))) / s)
}

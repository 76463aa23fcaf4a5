import { learnPattern } from '../forecast/pattern'
import type { Model } from '../model/model'
import { learnPaperRule, paperShares, type PaperRule } from '../model/paper-rule'
import { profileOf } from '../model/profile'
import { sizeMoments, sizeOf } from '../model/size-moments'
import { checkSmallJobs } from '../model/small-jobs'
import { usualCapacityOf } from '../../problem/capacity'
import type { Day } from '../../problem/day'
import { poolDays, type Instance } from '../../problem/instance'
import type { Machine } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Objective } from '../../problem/objective'
import { jobCount } from '../../problem/packed'
import type { OnProgress } from '../../problem/progress'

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
export function learnModel(
  days: readonly Day[],
  lesson: Lesson,
  onProgress?: OnProgress,
): Omit<Model, 'usualLag'> {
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

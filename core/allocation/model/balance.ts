import { monopolistValues } from '../../learn/monopolist'
import type { Instance } from '../../problem/instance'
import { objectiveValue, type Objective } from '../../problem/objective'
import { jobCount, Packer, type PackedJobs } from '../../problem/packed'
import { mean } from '../../statistics/mean'

/** How jobs are balanced: section 4.1 of the paper when minimising, appendix E when maximising. */
export interface Balancing {
  /** Each machine's amounts are first divided by its target (appendix F). All 1 for makespan and max-min. */
  targets: number[]
  /** Machines that ε/d of every job satisfies. They are given that, and ignored in choosing. */
  reserved: number[]
  /** An amount below this part of its option's largest (when maximising, its job's) counts as zero. */
  floor: number
}

/** A machine that the history never saw has the mean target. */
export function targetOf({ targets }: Balancing, machine: number): number {
  return targets[machine] ?? (mean(targets) || 1)
}

/** Appends job t, balanced, to `packer`. Returns the options that it keeps, counted from the job's first. */
export function balanceJob(
  jobs: PackedJobs,
  t: number,
  balancing: Balancing,
  { epsilon, maximise }: { epsilon: number; maximise: boolean },
  packer: Packer,
): number[] {
  const { jobStart, optionStart, machine, load } = jobs
  const { reserved, floor } = balancing
  const amountAt = (a: number): number =>
    reserved.includes(machine[a]) ? 0 : load[a] / targetOf(balancing, machine[a])
  const first = jobStart[t]
  const tops: number[] = []
  for (let k = first; k < jobStart[t + 1]; k++) {
    let top = 0
    for (let a = optionStart[k]; a < optionStart[k + 1]; a++) top = Math.max(top, amountAt(a))
    tops.push(top)
  }
  const bestTop = tops.reduce((best, top) => (maximise ? Math.max(best, top) : Math.min(best, top)))
  const kept = [...tops.keys()].filter((k) => maximise || tops[k] * floor <= bestTop)

  const eachAmount = (k: number, visit: (machine: number, amount: number) => void): void => {
    for (let a = optionStart[first + k]; a < optionStart[first + k + 1]; a++) {
      const amount = amountAt(a)
      if (amount > 0 && amount >= floor * (maximise ? bestTop : tops[k])) visit(machine[a], amount)
    }
  }
  let smallest = Infinity
  for (const k of kept) eachAmount(k, (_, amount) => (smallest = Math.min(smallest, amount)))
  const rung = Math.log1p(epsilon)
  for (const k of kept) {
    eachAmount(k, (i, amount) =>
      // The nudge keeps an amount that is on a rung from slipping to the one below.
      packer.addAmount(i, smallest * Math.exp(rung * Math.floor(Math.log(amount / smallest) / rung + 1e-9))),
    )
    packer.endOption()
  }
  packer.endJob()
  return kept
}

export function balanceInstance(
  instance: Instance,
  balancing: Balancing,
  settings: { epsilon: number; maximise: boolean },
): Instance {
  const packer = new Packer()
  for (let t = 0; t < jobCount(instance); t++) balanceJob(instance, t, balancing, settings, packer)
  const start = instance.start.map((load, i) =>
    balancing.reserved.includes(i) ? 0 : load / balancing.targets[i],
  )
  return { ...packer.view(), machines: instance.machines, start }
}

/** Settles, from past jobs and their optimal loads, how every later job is balanced. */
export function planBalancing(
  instance: Instance,
  objective: Objective,
  optimalLoads: Float64Array,
  epsilon: number,
): Balancing {
  const d = Math.max(1, instance.machines.length)
  const reach = monopolistValues(instance)
  const targets = targetsFor(objective, optimalLoads, reach, epsilon)
  if (!objective.maximise) return { targets, reserved: [], floor: epsilon / d }

  const monopolist = targets.map((target, i) => reach[i] / target)
  const poorest = monopolist.reduce((least, value) => (value > 0 ? Math.min(least, value) : least), Infinity)
  const isReserved = monopolist.map((value) => value >= (d / epsilon) * poorest)

  // The paper's floor of ε/d can take all that a machine could get. This one takes at most
  // ε × poorest / d from each, and the optimum is at least poorest / d.
  const { jobStart, optionStart, machine, load } = instance
  let tops = 0
  for (let t = 0; t < jobCount(instance); t++) {
    let top = 0
    for (let a = optionStart[jobStart[t]]; a < optionStart[jobStart[t + 1]]; a++)
      if (!isReserved[machine[a]]) top = Math.max(top, load[a] / targets[machine[a]])
    tops += top
  }
  const reserved = [...isReserved.keys()].filter((i) => isReserved[i])
  return { targets, reserved, floor: (epsilon / d) * Math.min(1, poorest / tops) }
}

/** Appendix F divides by the optimal loads. Some may be zero, so each is padded, at a cost of ε/4 in all. */
function targetsFor(
  objective: Objective,
  loads: Float64Array,
  reach: Float64Array,
  epsilon: number,
): number[] {
  if (!Number.isFinite(objective.power)) return Array.from(loads, () => 1)
  const padding = epsilon / 4 / loads.length
  const value = objectiveValue(objective, loads)
  return Array.from(loads, (load, i) => load + padding * (objective.maximise ? reach[i] : value) || 1)
}

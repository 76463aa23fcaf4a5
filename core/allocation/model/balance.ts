import { mean } from '../../statistics/mean'
import type { Instance } from '../../problem/instance'
import { jobCount, Packer, type PackedJobs } from '../../problem/packed'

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

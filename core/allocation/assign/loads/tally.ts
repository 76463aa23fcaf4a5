import type { PackedJobs } from '../../../problem/packed'

/** Adds a share of option k to the machines' amounts, which grow to fit. */
export function addOption(amount: number[], job: PackedJobs, k: number, share = 1): void {
  for (let a = job.optionStart[k]; a < job.optionStart[k + 1]; a++) {
    while (amount.length <= job.machine[a]) amount.push(0)
    amount[job.machine[a]] += share * job.load[a]
  }
}

/** Shares that give the whole job to one of its options. */
export function whole(options: number, chosen: number): number[] {
  const shares = new Array<number>(options).fill(0)
  shares[chosen] = 1
  return shares
}

/** Randomised rounding: each option wins with the chance of its share. `chance` is in [0, 1). */
export function roundShares(shares: readonly number[], chance: number): number {
  let passed = 0
  for (let k = 0; k < shares.length; k++) if (chance < (passed += shares[k])) return k
  return shares.findLastIndex((share) => share > 0)
}

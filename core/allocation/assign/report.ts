import type { PackedJobs } from '../../problem/packed'
import type { GuardStatus, Policy } from '../../problem/policy'
import type { Roster } from './loads/roster'

export interface Candidate {
  /** An index into the job's options. */
  option: number
  /** The option's largest true amount. */
  amount: number
  /** Over capacity, at its most loaded machine or, when maximising, its least loaded. */
  loadAfter: number
  /** How much its machines are needed for the rest of today, by unit of amount; 1 is the mean machine. */
  price: number
}

export interface Recommendation {
  /** What really decided: earliest finish without a model, and worst-case once fallen back. */
  rule: Policy
  /** By option; a single 1 unless the policy divides jobs. */
  shares: number[]
  /** Best first, without those on a machine that is down. */
  candidates: Candidate[]
}

export interface DayStatus {
  jobs: number
  machines: { name: string; load: number; amount: number; capacity: number; down: boolean }[]
  value: number
  /** Cheap and valid, but it may be loose. */
  bound: number
  /** The value at the end of the day, were the jobs to come divisible; null without a model. */
  projected: number | null
  /** What that rule would have reached on the same jobs. */
  earliestFinish: number
  guard: GuardStatus
}

/** `prices` are by true unit. */
export function candidateOf(
  { optionStart, machine, load }: PackedJobs,
  k: number,
  roster: Roster,
  prices: readonly number[],
  maximise: boolean,
): Omit<Candidate, 'option'> {
  let [amount, total, cost] = [0, 0, 0]
  const after: number[] = []
  for (let a = optionStart[k]; a < optionStart[k + 1]; a++) {
    const i = machine[a]
    amount = Math.max(amount, load[a])
    total += load[a]
    cost += prices[i] * load[a]
    after.push((roster.amount[i] + load[a]) / roster.capacity[i])
  }
  const loadAfter = after.length ? (maximise ? Math.min : Math.max)(...after) : 0
  return { amount, loadAfter, price: total > 0 ? cost / total : 1 }
}

import type { PackedJobs } from '../problem/packed'

/** The paper's m_t: job t's smallest positive amount. Where all are zero, any unit gives equal shares. */
export function smallestAmount({ jobStart, optionStart, load }: PackedJobs, t: number): number {
  let smallest = Infinity
  for (let a = optionStart[jobStart[t]], end = optionStart[jobStart[t + 1]]; a < end; a++)
    if (load[a] < smallest && load[a] > 0) smallest = load[a]
  return smallest < Infinity ? smallest : 1
}

/** α·v for option k. */
export function priceOf(jobs: PackedJobs, k: number, alpha: ArrayLike<number>): number {
  const { optionStart, machine, load } = jobs
  let price = 0
  for (let a = optionStart[k]; a < optionStart[k + 1]; a++) price += alpha[machine[a]] * load[a]
  return price
}

/** The paper's rule: each option of job t gets a share in proportion to exp(∓ α·v / m_t). */
export function sharesOf(jobs: PackedJobs, t: number, alpha: ArrayLike<number>, maximise: boolean): number[] {
  const shares: number[] = []
  let least = Infinity
  for (let k = jobs.jobStart[t]; k < jobs.jobStart[t + 1]; k++) {
    const cost = maximise ? -priceOf(jobs, k, alpha) : priceOf(jobs, k, alpha)
    shares.push(cost)
    if (cost < least) least = cost
  }

  // Measured from the best option, no exponent is positive and the total is at least 1.
  const unit = smallestAmount(jobs, t)
  let total = 0
  for (let k = 0; k < shares.length; k++)
    total += shares[k] = shares[k] === least ? 1 : Math.exp((least - shares[k]) / unit)
  for (let k = 0; k < shares.length; k++) shares[k] /= total
  return shares
}

import { mean } from '../../statistics/mean'
import { DualObjective } from '../../learn/dual-objective'
import { solveWeights } from '../../learn/solve'
import type { Objective } from '../../problem/objective'
import { jobCount, Packer, type PackedJobs } from '../../problem/packed'
import type { Roster } from './loads/roster'
import { priceOf } from '../../learn/share-rule'

/** Prices by true unit, and what the jobs so far cost at their best options. */
interface Certificate {
  prices: number[]
  newcomerPrice: number
  total: number
}

/** Today's own prices are found again only once the day has grown by this factor, which bounds the work. */
const RESOLVE_GROWTH = 1.1
/** The hard guard allows at least twice the bound, so a rough bound will do. */
const ROUGH_GAP = 0.02

/** A value that no assignment of the jobs so far can beat, by weak duality at a few sets of prices. */
export class RunningBound {
  private readonly jobs = new Packer()
  private readonly dual: DualObjective
  private certificates: Certificate[]
  private readonly backlog: readonly number[]
  private largestJob = 0
  private solvedAt = 0
  /** The best bound so far. It still holds after more jobs, so most checks need no fresh one. */
  private earlier = 0

  constructor(
    private readonly roster: Roster,
    private readonly objective: Objective,
    alpha: readonly number[],
  ) {
    this.dual = new DualObjective(objective)
    this.backlog = [...roster.amount]
    this.certificates = [this.certificateFor([]), this.certificateFor(alpha)]
  }

  add(job: PackedJobs): void {
    this.jobs.addJob(job, 0)
    for (const certificate of this.certificates) certificate.total += this.costOf(job, 0, certificate)
    this.largestJob = Math.max(this.largestJob, this.forcedBy(job, 0))
  }

  /** For whole jobs. With `next`, as if that job had been added. */
  value(next?: PackedJobs): number {
    const divided = this.dividedValue(next)
    if (this.objective.maximise) return divided
    return Math.max(divided, this.largestJob, next ? this.forcedBy(next, 0) : 0)
  }

  /** For jobs that may be divided. */
  dividedValue(next?: PackedJobs): number {
    const { capacity, present } = this.roster
    const machines = this.roster.today()
    if (next) machines.push(...new Set(next.machine.filter((i) => !present[i])))
    const bounds = this.certificates.map((certificate) => {
      const { prices, newcomerPrice } = certificate
      const total = certificate.total + (next ? this.costOf(next, 0, certificate) : 0)
      const priceAt = (i: number): number => prices[i] ?? newcomerPrice
      const cost = machines.reduce((sum, i) => sum + priceAt(i) * (this.backlog[i] ?? 0), total)
      return cost && cost / this.dual.size(Float64Array.from(machines, (i) => priceAt(i) * capacity[i]))
    })
    if (this.objective.maximise) return Math.min(...bounds)
    const backlog = this.backlog.reduce((most, amount, i) => Math.max(most, amount / capacity[i]), 0)
    return Math.max(...bounds, backlog)
  }

  /** When minimising: whether the optimum, with `next` if given, is known to be at least this much. */
  isAtLeast(value: number, next?: PackedJobs): boolean {
    if (value <= this.earlier) return true
    this.earlier = Math.max(this.earlier, this.value())
    if (value <= this.value(next)) return true
    // A loose bound must never be the reason for an alarm.
    this.tighten()
    return value <= this.value(next)
  }

  /** Returns a function that undoes what `isAtLeast` has worked out since. */
  mark(): () => void {
    const { certificates, solvedAt, earlier } = this
    return () => Object.assign(this, { certificates, solvedAt, earlier })
  }

  /** Solves for today's own prices, unless the day has barely grown since the last time. */
  private tighten(): void {
    if (this.jobs.jobs <= RESOLVE_GROWTH * this.solvedAt) return
    this.solvedAt = this.jobs.jobs
    const { names, capacity } = this.roster
    const jobs = this.jobs.view()
    const load = jobs.load.map((amount, a) => amount / capacity[jobs.machine[a]])
    const start = Float64Array.from(names, (_, i) => (this.backlog[i] ?? 0) / capacity[i])
    const { alpha } = solveWeights({ ...jobs, load, start, machines: names }, this.objective, {
      gap: ROUGH_GAP,
    })
    const own = this.certificateFor([...alpha])
    this.certificates = [...this.certificates.slice(0, 2), own]
    for (let t = 0; t < jobCount(jobs); t++) own.total += this.costOf(jobs, t, own)
  }

  capacityChanged(): void {
    const jobs = this.jobs.view()
    this.largestJob = 0
    this.earlier = 0
    for (let t = 0; t < jobCount(jobs); t++)
      this.largestJob = Math.max(this.largestJob, this.forcedBy(jobs, t))
  }

  private certificateFor(alpha: readonly number[]): Certificate {
    const usual = mean(alpha) || 1
    const prices = this.roster.capacity.map(
      (capacity, i) => Math.max(alpha[i] ?? usual, 1e-9 * usual) / capacity,
    )
    return { prices, newcomerPrice: usual, total: 0 }
  }

  private costOf(jobs: PackedJobs, t: number, certificate: Certificate): number {
    const { sign } = this.dual
    while (certificate.prices.length < this.roster.size) certificate.prices.push(certificate.newcomerPrice)
    let best = Infinity
    for (let k = jobs.jobStart[t]; k < jobs.jobStart[t + 1]; k++)
      best = Math.min(best, sign * priceOf(jobs, k, certificate.prices))
    return sign * best
  }

  /** The load that job t, kept whole, puts on some machine whichever option it takes. */
  private forcedBy({ jobStart, optionStart, machine, load }: PackedJobs, t: number): number {
    let least = Infinity
    for (let k = jobStart[t]; k < jobStart[t + 1]; k++) {
      let most = 0
      for (let a = optionStart[k]; a < optionStart[k + 1]; a++)
        most = Math.max(most, load[a] / this.roster.capacity[machine[a]])
      least = Math.min(least, most)
    }
    return least
  }
}

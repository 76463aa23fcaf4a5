import type { Model } from '../learn/model'
import { objectiveValue, type Objective } from '../problem/objective'
import type { PackedJobs } from '../problem/packed'
import { allowedLag, Guard, lagStage } from './guard'
import {
  earliestFinish,
  powerGreedy,
  safePower,
  worstCaseFactor,
  type Costs,
  type Loads,
} from './plain-rules'
import type { Policy } from './policy'
import type { Roster } from './roster'
import { RunningBound } from './running-bound'
import { Shadow } from './shadow'
import { addOption } from './tally'

/** Measures the day against its bound and against plain rules, and tells the guard. */
export class Watch {
  readonly guard = new Guard()
  readonly bound: RunningBound
  readonly earliest: Shadow
  private readonly fallback: Shadow
  /** Fixed by the first job, since the proof needs one power all day. */
  private power?: number

  constructor(
    private readonly roster: Roster,
    private readonly objective: Objective,
    private readonly model: Model | null,
    private readonly policy: Policy,
  ) {
    this.bound = new RunningBound(roster, objective, model?.alpha ?? [], policy === 'fractional')
    this.earliest = new Shadow(roster, (job, loads) => earliestFinish(job, loads, objective.maximise))
    this.fallback = new Shadow(roster, (job, loads) => this.fallbackCosts(job, loads))
  }

  fallbackCosts(job: PackedJobs, loads: Loads): Costs {
    return powerGreedy(job, loads, this.fallbackPower(), this.objective.maximise)
  }

  value(amount: readonly number[] = this.roster.amount): number {
    return objectiveValue(this.objective, this.roster.loadsToday(amount))
  }

  /** Before the real loads take the job. */
  add(job: PackedJobs): void {
    this.power ??= this.fallbackPower()
    this.bound.add(job)
    this.earliest.add(job)
    this.fallback.add(job)
  }

  adjust(machine: number, change: number): void {
    this.earliest.adjust(machine, change)
    this.fallback.adjust(machine, change)
  }

  /** After the real loads have taken the job. */
  check(jobs: number, model: Model): void {
    const { guard, bound } = this
    if (!this.objective.maximise) {
      const [value, factor] = [this.value(), this.factor()]
      // A loose bound must never be the reason for an alarm.
      if (value > 0.5 * guard.limitFor(factor) * bound.value()) bound.tighten()
      guard.watchRatio(jobs, value / bound.value() || 1, factor)
    }
    if (this.policy === 'steered')
      guard.watchLag(jobs, this.lag(), allowedLag(model.usualLag, lagStage(jobs, model.jobs / model.days)))
  }

  /** How far the day is behind the fallback rule, in parts of a whole day's result. */
  lag(): number {
    const shadow = this.fallback.value(this.objective)
    const behind = (this.objective.maximise ? -1 : 1) * (this.value() - shadow)
    return behind / Math.max(shadow, this.model?.certificate.upper ?? 0) || 0
  }

  /** Whether these shares of the job keep the day within the hard limit. */
  permits(job: PackedJobs, shares: readonly number[]): boolean {
    if (this.objective.maximise) return true
    const amount = [...this.roster.amount]
    shares.forEach((share, k) => share > 0 && addOption(amount, job, k, share))
    const value = objectiveValue(
      this.objective,
      amount.map((sum, i) => sum / this.roster.capacity[i]),
    )
    const limit = this.guard.limitFor(this.factor())
    if (value <= limit * this.bound.value(job)) return true
    this.bound.tighten()
    return value <= limit * this.bound.value(job)
  }

  private fallbackPower(): number {
    return this.power ?? safePower(this.objective, this.roster.size)
  }

  /** At least 2, since the rule is exact for a plain sum and would leave no room at all. */
  private factor(): number {
    return Math.max(2, worstCaseFactor(this.objective, this.fallbackPower(), this.roster.size))
  }
}

import { objectiveValue, type Objective } from '../../problem/objective'
import type { PackedJobs } from '../../problem/packed'
import { usesPrices, type Policy } from '../../problem/policy'
import { alphaFor, loadFactor, type Model } from '../model/model'
import { allowedLag, AllocationGuard, lagStage } from './guard'
import {
  cheapest,
  earliestFinish,
  powerGreedy,
  safePower,
  worstCaseFactor,
  type OptionCosts,
  type Loads,
} from './loads/plain-rules'
import type { Roster } from './loads/roster'
import { addOption } from './loads/tally'
import { RunningBound } from './running-bound'

/** Measures the day against its bound and against plain rules, and tells the guard. */
export class Watch {
  readonly guard = new AllocationGuard()
  readonly bound: RunningBound
  readonly earliest: Shadow
  private readonly fallback: Shadow
  /**
   * The fallback rule's power. It is fixed at the first job, because the rule's guarantee assumes one power
   * all day.
   */
  private power?: number
  /** The part of the value that came from the operator's overruling, and is not held against the weights. */
  private operatorExcess = 0

  constructor(
    private readonly roster: Roster,
    private readonly objective: Objective,
    private readonly model: Model | null,
    private readonly policy: Policy,
  ) {
    this.bound = new RunningBound(roster, objective, model ? alphaFor(model, roster.capacity) : [])
    this.earliest = new Shadow(roster, (job, loads) => earliestFinish(job, loads, objective.maximise))
    this.fallback = new Shadow(roster, (job, loads) => this.fallbackCosts(job, loads))
  }

  fallbackCosts(job: PackedJobs, loads: Loads): OptionCosts {
    return powerGreedy(job, loads, this.fallbackPower(), this.objective.maximise)
  }

  value(): number {
    return objectiveValue(this.objective, this.roster.loadsToday(this.roster.amount))
  }

  /** Call it before the job is added to the machines' loads. */
  add(job: PackedJobs): void {
    this.power ??= this.fallbackPower()
    this.bound.add(job)
    this.earliest.add(job)
    this.fallback.add(job)
  }

  adjust(machine: number, change: number): void {
    this.fallback.adjust(machine, change)
  }

  /** Call it after the job has been added to the machines' loads. */
  check(jobs: number, model: Model): void {
    const { guard, bound } = this
    this.attributeExcess()
    if (usesPrices(this.policy)) {
      guard.watchLag(jobs, this.lag(), allowedLag(model.usualLag, lagStage(jobs, model.jobs / model.days)))
    } else if (!this.objective.maximise) {
      guard.watchRatio((this.value() - this.operatorExcess) / bound.value() || 0, this.limit())
    }
  }

  /**
   * No recommendation may pass the hard limit, so a value beyond it must come from the operator's own
   * changes. That value is noted, and is not held against the weights.
   */
  attributeExcess(): void {
    if (!this.isWithinLimit(this.value())) this.operatorExcess = this.value()
  }

  /** How far the day is behind the fallback rule, in parts of a whole day's result. */
  lag(): number {
    const shadow = this.fallback.value(this.objective)
    const behind = (this.objective.maximise ? -1 : 1) * (this.value() - shadow)
    const usual = this.model ? this.model.certificate.upper * loadFactor(this.model, this.roster.capacity) : 0
    return behind / Math.max(shadow, usual) || 0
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
    return this.isWithinLimit(value, job)
  }

  /** The hard limit on value / bound. For a plain sum the factor is 1 and would leave no room, so it is at least 2. */
  limit(): number {
    return Math.max(2, worstCaseFactor(this.objective, this.fallbackPower(), this.roster.size))
  }

  private isWithinLimit(value: number, next?: PackedJobs): boolean {
    return this.objective.maximise || this.bound.isAtLeast((value - this.operatorExcess) / this.limit(), next)
  }

  private fallbackPower(): number {
    return this.power ?? safePower(this.objective, this.roster.size)
  }
}

/** A rule that learns nothing, run on the same jobs beside the real day. */
class Shadow implements Loads {
  readonly amount: number[]
  readonly capacity: readonly number[]

  constructor(
    private readonly roster: Roster,
    private readonly rule: (job: PackedJobs, loads: Loads) => OptionCosts,
  ) {
    this.amount = [...roster.amount]
    this.capacity = roster.capacity
  }

  add(job: PackedJobs): void {
    addOption(this.amount, job, cheapest(this.rule(job, this)))
  }

  /** Keeps a correction of the real loads from counting for or against the rule. */
  adjust(machine: number, change: number): void {
    this.amount[machine] = Math.max(0, (this.amount[machine] ?? 0) + change)
  }

  value(objective: Objective): number {
    return objectiveValue(objective, this.roster.loadsToday(this.amount))
  }
}

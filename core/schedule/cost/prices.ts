import type { Problem } from '../model/problem'
import { atMinute, BIN_MINUTES, workToCome, type ArrivalProfile } from './arrival-profile'
import type { Pricing } from './pricing'

/** What the past says of a day's later jobs. */
export interface Outlook {
  /** By machine, with a mean of about 1. */
  alpha: ArrayLike<number>
  /** By resource, on the same scale. Empty where they all cost nothing. */
  resourceAlpha: ArrayLike<number>
  pricing: Pricing
  profile: ArrivalProfile
  /** The minutes from the day's midnight to the problem's minute 0. */
  originMinute: number
}

/** The cost of a job that never ends. Unlike Infinity, it can be subtracted. */
export const STUCK_COST = 1e10
/** Where lead time only breaks ties, a minute of it counts this much. */
const TIE_BREAK = 1e-5
/** Without a past, work is taken to go on arriving at half of a peak's rate. */
const UNKNOWN_DEMAND = 0.5
/** The soft maximum goes on as a straight line from this exponent, so that it cannot overflow. */
const LARGEST_EXPONENT = 12

/**
 * What a plan of the known jobs costs at one moment: the objective, and the harm that it does to the jobs that
 * are still to come. docs/clock.md has the equations.
 */
export class Prices {
  readonly isMakespan: boolean
  private readonly isFlow: boolean
  private readonly alpha: Float64Array
  /** By set of holds: what it adds to a machine's α while the job runs, and during the changeover and setup. */
  private readonly runAlpha: Float64Array
  private readonly setupAlpha: Float64Array
  /** By time of day, from 0 to 1: how much work is about to arrive. */
  private readonly demand: Float64Array
  private readonly lastArrival: number

  // Problems come in several shapes, so what every price reads is quicker from here.
  private readonly priority: Float64Array
  private readonly arrival: Float64Array
  private readonly due: Float64Array
  private readonly optionMachine: Int32Array
  private readonly optionMinutes: Float64Array
  private readonly optionHolds: Int32Array
  // Set by `moveTo`.
  private now = NaN
  private perMinute = NaN
  private perDepth = NaN
  private deepest = NaN
  private overtaking = NaN
  private leadTime = NaN
  private changeoverWeight = NaN
  private softness = NaN
  private latestEnd = NaN
  private growthNow = NaN

  constructor(
    private readonly problem: Problem,
    readonly outlook: Outlook,
  ) {
    const { profile, pricing } = outlook
    this.priority = problem.priority
    this.arrival = problem.arrival
    this.due = problem.due
    this.optionMachine = problem.optionMachine
    this.optionMinutes = problem.optionMinutes
    this.optionHolds = problem.optionHolds
    this.isMakespan = problem.objective === 'makespan'
    this.isFlow = problem.objective === 'flow'
    this.alpha = new Float64Array(outlook.alpha)
    this.runAlpha = new Float64Array(problem.holds.length)
    this.setupAlpha = new Float64Array(problem.holds.length)
    if (outlook.resourceAlpha.length > 0)
      problem.holds.forEach((holds, at) => {
        for (const { resource, amount, setupAmount } of holds) {
          this.runAlpha[at] += amount * outlook.resourceAlpha[resource]
          this.setupAlpha[at] += setupAmount * outlook.resourceAlpha[resource]
        }
      })
    const toCome = workToCome(profile, pricing.horizon * profile.jobMinutes)
    const peak = toCome.reduce((most, work) => Math.max(most, work), 0) || 1
    const isUnknown = profile.work.length === 0
    this.demand = toCome.map((work) => (isUnknown ? UNKNOWN_DEMAND : work / peak))
    this.lastArrival = isUnknown ? Infinity : profile.work.length * BIN_MINUTES - outlook.originMinute
  }

  /** `waiting` is the number of jobs in the lines, and `latestEnd` the end of the longest. */
  moveTo(now: number, waiting: number, latestEnd: number): void {
    const { pricing, profile, originMinute } = this.outlook
    const demand = atMinute(this.demand, originMinute + now)
    const worth = this.isMakespan ? demand : demand * profile.priority
    this.now = now
    this.perMinute = worth * (pricing.minute + (pricing.congestion * waiting) / profile.machines)
    this.perDepth = (worth * pricing.depth) / profile.jobMinutes
    this.deepest = Math.max(0, this.lastArrival - now)
    this.overtaking = demand * pricing.overtaking
    this.leadTime = TIE_BREAK + demand * pricing.leadTime
    this.changeoverWeight = pricing.changeover
    this.softness = profile.jobMinutes * (pricing.softness + pricing.softnessAhead * demand)
    this.latestEnd = latestEnd
    if (this.isMakespan) this.growthNow = this.growthAt(now)
  }

  /** Of an order whose last job starts then, and which is ready at `end`. */
  ofOrder(job: number, start: number, end: number): number {
    const { priority, arrival, due } = this
    if (this.isMakespan) return TIE_BREAK * priority[job] * (end - this.now)
    const delay = this.overtaking * (start - this.now)
    if (this.isFlow) return priority[job] * (end - arrival[job] + delay)
    const slack = due[job] - end
    // The delay is uncertain, so some of it is expected to pass even a long slack.
    const share = slack > 0 ? delay / (delay + 0.5 * slack) : 1
    const late = delay * share * share + (slack > 0 ? 0 : -slack)
    return priority[job] * (late + this.leadTime * (end - this.now))
  }

  /** Of the minutes of a machine, people and tools that an option takes from later jobs. */
  ofOption(option: number, start: number, changeover: number): number {
    const { optionMachine, optionMinutes, optionHolds } = this
    const run = optionMinutes[option]
    const holds = optionHolds[option]
    const changing = this.changeoverWeight * changeover
    let minutes = this.alpha[optionMachine[option]] * (run + changing)
    if (holds !== 0) minutes += this.ofHolds(option, changing)
    return minutes * this.ofMinute(start + 0.5 * (changeover + run))
  }

  /** Of so many minutes of a machine from now on. */
  ofBusy(machine: number, minutes: number): number {
    return this.alpha[machine] * minutes * this.ofMinute(this.now + 0.5 * minutes)
  }

  /** Of a line that ends then; nothing for an idle machine. Over all lines, it is a soft maximum of their ends. */
  ofLineEnd(machine: number, end: number): number {
    if (!this.isMakespan || end <= this.now) return 0
    return this.alpha[machine] * this.softness * (this.growthAt(end) - this.growthNow)
  }

  /** That soft maximum, in minutes. */
  softLatest(ends: ArrayLike<number>): number {
    let sum = this.softness * this.growthNow * this.outlook.profile.machines
    for (let i = 0; i < ends.length; i++) if (ends[i] < Infinity) sum += this.ofLineEnd(i, ends[i])
    return this.latestEnd + this.softness * Math.log(sum / this.softness)
  }

  /** The minutes by which that soft maximum rises for a unit of cost. */
  minutesACost(ends: ArrayLike<number>): number {
    return Math.exp((this.latestEnd - this.softLatest(ends)) / this.softness)
  }

  /** The minutes of an option's people and tools, each times its α. */
  private ofHolds(option: number, changing: number): number {
    const holds = this.optionHolds[option]
    const setup = this.problem.optionSetup[option]
    return (
      this.setupAlpha[holds] * (changing + setup) +
      this.runAlpha[holds] * (this.optionMinutes[option] - setup)
    )
  }

  /** At an α of 1. */
  private ofMinute(time: number): number {
    const depth = time - this.now
    return this.perMinute + this.perDepth * (depth < this.deepest ? depth : this.deepest)
  }

  private growthAt(end: number): number {
    const exponent = (end - this.latestEnd) / this.softness
    const beyond = exponent > LARGEST_EXPONENT ? exponent - LARGEST_EXPONENT : 0
    return Math.exp(exponent - beyond) * (1 + beyond)
  }
}

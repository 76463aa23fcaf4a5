import { inLinkOrder, NONE, type Problem } from '../model/problem'
import type { Futures } from './futures'
import type { DispatchRule } from '../dispatch/rule'

/** A job is offered to its cheapest machines, up to so many, and to the one on whose list it is. */
const MOST_OFFERS = 8
/** Of a long queue, a machine looks only at so many jobs with the least slack. */
const MOST_SEEN = 16
/** More slack than this many times the rule's own counts as no due time. */
const MOST_SLACK = 30

/** The jobs that are there for each machine in a playout, and how the rule ranks them. */
export class Queues {
  /** By job: 1 from when it is there until it starts. */
  readonly isThere: Uint8Array
  /** By machine: the minutes of the jobs that are there, each shared out among its machines. */
  readonly backlog: Float64Array
  /** By machine: the price of a minute. */
  readonly prices: Float64Array
  /** By option. */
  readonly jobOf: Int32Array
  /** Job j is offered in the options `offers[offerStart[j]]` up to `offers[offerStart[j + 1]]`. */
  readonly offerStart: Int32Array
  readonly offers: Int32Array
  /** The options that `look` last saw, and their ranks. */
  readonly seen = new Int32Array(MOST_SEEN + 1)
  readonly ranks = new Float64Array(MOST_SEEN + 1)
  /** By option: its minutes, made longer where it is dearer than the job's others. */
  private readonly weighed: Float64Array
  /** By job: the time that its later steps are expected to take, and its weight in the objective. */
  private readonly onward: Float64Array
  private readonly weight: Float64Array
  /** Machine i has the options from `entries[heads[i]]` up to `entries[ends[i]]`, by slack. Some may have started. */
  private readonly entries: Int32Array
  private readonly firsts: Int32Array
  private readonly heads: Int32Array
  private readonly ends: Int32Array
  private readonly problem: Problem
  private readonly target: Float64Array
  private readonly rule: DispatchRule
  private readonly perSlack: number

  constructor({ problem, scene, target, known, jobMinutes }: Futures, rule: DispatchRule) {
    const { jobCount, machineCount, optionStart, optionMachine, optionMinutes, objective } = problem
    const { sequence } = scene
    const prices = (this.prices = Float64Array.from(scene.alpha, (alpha) => alpha ** rule.alphaPower))
    ;[this.problem, this.target, this.rule] = [problem, target, rule]
    this.perSlack = objective === 'tardiness' ? 1 / (rule.slack * jobMinutes) : 0
    this.isThere = new Uint8Array(jobCount)
    this.backlog = new Float64Array(machineCount)
    this.jobOf = new Int32Array(optionMachine.length)
    this.weighed = new Float64Array(optionMachine.length)
    this.offerStart = new Int32Array(jobCount + 1)
    this.firsts = new Int32Array(machineCount + 1)
    const priceOf = (k: number): number => prices[optionMachine[k]] * optionMinutes[k]
    const [offers, minutes] = [[] as number[], new Float64Array(jobCount)]
    for (let job = 0; job < jobCount; job++) {
      const own = cheapest(problem, job, priceOf, job < known ? sequence.option[job] : NONE)
      let price = 0
      for (const k of own) price += priceOf(k) / own.length
      for (const k of own) {
        this.weighed[k] = optionMinutes[k] * (price > 0 ? (priceOf(k) / price) ** rule.fit : 1)
        this.firsts[optionMachine[k] + 1]++
        minutes[job] += optionMinutes[k] / own.length
        offers.push(k)
      }
      this.jobOf.fill(job, optionStart[job], optionStart[job + 1])
      this.offerStart[job + 1] = offers.length
    }
    for (let i = 0; i < machineCount; i++) this.firsts[i + 1] += this.firsts[i]
    this.offers = Int32Array.from(offers)
    this.entries = new Int32Array(offers.length)
    this.heads = new Int32Array(machineCount)
    this.ends = new Int32Array(machineCount)

    const onward = (this.onward = new Float64Array(jobCount))
    for (const job of inLinkOrder(problem, onward.keys()).reverse()) {
      for (const next of problem.after[job])
        onward[job] = Math.max(onward[job], rule.onward * minutes[next] + onward[next])
      onward[job] += problem.wait[job]
    }
    // The last end comes soonest if the longest chains go first.
    this.weight = problem.priority.map((priority, job) =>
      objective === 'makespan' ? (1 + minutes[job] + onward[job]) ** 2 : Math.max(priority, 1e-6),
    )
  }

  clear(): void {
    this.isThere.fill(0)
    this.backlog.fill(0)
    for (let i = 0; i < this.heads.length; i++) this.heads[i] = this.ends[i] = this.firsts[i]
  }

  isEmpty(machine: number): boolean {
    return this.heads[machine] === this.ends[machine]
  }

  /** The working minute by which a job should end. */
  latestEnd(job: number): number {
    return this.target[job] - this.onward[job]
  }

  /** Offers a job that has come to its machines. */
  add(job: number): void {
    const { offers, offerStart, entries, jobOf, heads, ends } = this
    const latest = this.latestEnd(job)
    for (let offer = offerStart[job]; offer < offerStart[job + 1]; offer++) {
      const machine = this.problem.optionMachine[offers[offer]]
      let at = ends[machine]++
      for (; at > heads[machine] && this.latestEnd(jobOf[entries[at - 1]]) > latest; at--)
        entries[at] = entries[at - 1]
      entries[at] = offers[offer]
    }
    this.count(job, 1)
  }

  /** Adds a job's minutes to its machines' backlogs, or with -1 takes them off. */
  count(job: number, sign: number): void {
    const { offers, offerStart, backlog } = this
    const { optionMachine, optionMinutes } = this.problem
    const share = sign / (offerStart[job + 1] - offerStart[job])
    for (let offer = offerStart[job]; offer < offerStart[job + 1]; offer++)
      backlog[optionMachine[offers[offer]]] += share * optionMinutes[offers[offer]]
  }

  /** Fills `seen` and `ranks` with the jobs that are there for a machine, and gives their number. */
  look(machine: number, setUpFor: number, worked: number): number {
    const { entries, jobOf, isThere, seen, ranks } = this
    let count = 0
    let at = this.heads[machine]
    for (const end = this.ends[machine]; at < end && count < MOST_SEEN; at++)
      if (isThere[jobOf[entries[at]]]) seen[count++] = entries[at]
    const head = (this.heads[machine] = at - count)
    for (let k = 0; k < count; k++) ranks[k] = this.rankOf((entries[head + k] = seen[k]), setUpFor, worked)
    return count
  }

  /** The least goes first. `worked` is the present, in working minutes. */
  rankOf(option: number, setUpFor: number, worked: number): number {
    const { problem, rule } = this
    if (rule.isInTurn) return 0
    const job = this.jobOf[option]
    const changeover = problem.changeovers.minutes(
      problem.optionMachine[option],
      setUpFor,
      problem.family[job],
    )
    const next = problem.onlyAfter[job]
    const minutes =
      this.weighed[option] +
      rule.changeover * changeover +
      (next >= 0 ? rule.nextQueue * this.queueFor(next) : 0)
    if (this.perSlack === 0) return minutes / this.weight[job]
    const slack = (this.latestEnd(job) - worked - problem.optionMinutes[option]) * this.perSlack
    const x = slack < 0 ? 0 : slack > MOST_SLACK ? MOST_SLACK : slack
    // The start of e^x does as well as the whole, in a fraction of the time.
    return (minutes * (1 + x * (1 + x * (0.5 + x / 6)))) / this.weight[job]
  }

  private queueFor(job: number): number {
    const { offers, offerStart, backlog } = this
    let least = Infinity
    for (let offer = offerStart[job]; offer < offerStart[job + 1]; offer++) {
      const minutes = backlog[this.problem.optionMachine[offers[offer]]]
      if (minutes < least) least = minutes
    }
    return least
  }
}

/** Among machines that are alike, each job takes others, so that none is left without offers. */
function cheapest(
  { optionStart }: Problem,
  job: number,
  priceOf: (option: number) => number,
  listed: number,
): number[] {
  const count = optionStart[job + 1] - optionStart[job]
  const options: number[] = []
  for (let k = 0; k < count; k++) options.push(optionStart[job] + ((k + job) % count))
  if (count <= MOST_OFFERS) return options
  const kept = options.sort((a, b) => priceOf(a) - priceOf(b)).slice(0, MOST_OFFERS)
  return listed === NONE || kept.includes(listed) ? kept : [...kept, listed]
}

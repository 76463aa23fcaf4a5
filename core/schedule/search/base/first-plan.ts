import { MinHeap } from '../../../problem/min-heap'
import { NONE } from '../../model/problem'
import { Occupancy } from '../../timing/occupancy'
import type { Sequence } from '../../timing/plan'
import { Timer } from '../../timing/timer'
import type { SearchContext, Slices } from './context'
import { ruleNear, Urgency, USUAL_RULE, type PriorityRule } from './priority-rule'

/** A job becomes ready, or a machine with waiting jobs can start one. At one time, jobs come first. */
interface Happening {
  time: number
  rank: number
  job: number
  station: Station | null
}

/** What all stations of one pass share. */
interface Pass {
  context: SearchContext
  rule: PriorityRule
  urgency: Urgency
  timer: Timer
  occupancy: Occupancy
  /** By job, from when it is routed. */
  option: Int32Array
}

/** What a job's two events cost, in steps. */
const EVENT_STEPS = 40
/** The first half of the rules lie far from the best so far, and the others near it. */
const SPREADS = [10, 2]
/** A free machine chooses among this many waiting jobs, so that a long queue does not take quadratic time. */
const MOST_COMPARED = 500
/** It asks for the people and tools of this many of the most urgent, until one can start at once. */
const MOST_ASKED = 8

/** A plan made in one pass through time: each job is routed when it is ready, and free machines choose. */
export function firstPlan(context: SearchContext, rule: PriorityRule = USUAL_RULE): Sequence {
  const { problem } = context
  const { before, after, calendars, jobCount, optionMachine, outside } = problem
  const [timer, occupancy, option] = [new Timer(problem), new Occupancy(problem), new Int32Array(jobCount)]
  const pass = { context, rule, urgency: new Urgency(context, rule), timer, occupancy, option }
  const stations = calendars.map((_, machine) => new Station(pass, machine))
  const events = new MinHeap<Happening>((a, b) => a.time - b.time || a.rank - b.rank)
  const ready = (job: number): void =>
    events.push({ time: timer.readyAt(job), rank: pass.urgency.rank[job], job, station: null })
  const wake = (station: Station, time: number): void => {
    const open = calendars[station.machine].nextOpen(Math.max(time, occupancy.freeAt[station.machine]))
    events.push({ time: open, rank: Number.MAX_VALUE, job: NONE, station })
  }
  const jobs = new Int32Array(jobCount)
  const waitsFor = Int32Array.from(before, ({ length }) => length)
  let count = 0
  const run = (job: number): void => {
    timer.add(occupancy, (jobs[count++] = job), option[job])
    for (const next of after[job]) if (--waitsFor[next] === 0) ready(next)
  }
  for (let job = 0; job < jobCount; job++) if (waitsFor[job] === 0) ready(job)
  for (let event = events.pop(); event; event = events.pop()) {
    const { time, job, station } = event
    if (station) {
      run(station.takeNext(time))
      if (station.waiting.length > 0) wake(station, time)
      continue
    }
    const chosen = stations[optionMachine[(option[job] = route(pass, stations, event))]]
    if (chosen.machine === outside) run(job)
    else if (chosen.add(job) === 1) wake(chosen, time)
  }
  context.steps += EVENT_STEPS * jobCount + optionMachine.length
  return { jobs, option }
}

function route({ context, rule }: Pass, stations: readonly Station[], { job, time }: Happening): number {
  const { problem, prices, worth } = context
  const { optionStart, optionMachine, optionMinutes } = problem
  let chosen = optionStart[job]
  for (let k = chosen, least = Infinity; k < optionStart[job + 1]; k++) {
    const station = stations[optionMachine[k]]
    const changeover = station.expectedChangeover(job)
    const score =
      station.expectedEnd(time, changeover + optionMinutes[k]) +
      rule.thrift * (worth[k] + prices[station.machine] * changeover)
    if (score >= least) continue
    least = score
    chosen = k
  }
  return chosen
}

/** Searches the rule's settings. With thousands of jobs this gains more than the same work spent on moves. */
export function* tryRules(context: SearchContext): Slices {
  const { dispatchShare, mostRules } = context.parameters
  let bestRule = USUAL_RULE
  for (let tried = 0; ; tried++) {
    const progress = Math.max(tried / mostRules, context.used / dispatchShare)
    if (!(progress < 1)) return
    const rule = ruleNear(bestRule, SPREADS[Math.floor(progress * SPREADS.length)], context.dice)
    if (context.best.offer(firstPlan(context, rule))) bestRule = rule
    yield
  }
}

/** One machine while a rule plays through the jobs. */
class Station {
  readonly waiting: number[] = []
  /** The family of the job that joined last, and how many jobs of each family wait. */
  private lastFamily: number
  private readonly waitingOf = new Map<number, number>()
  /** The minutes that each waiting job was expected to take, and their sum. */
  private readonly expected: number[] = []
  private backlog = 0
  /** By place among the waiting jobs, while one is being chosen. */
  private readonly urgencies: number[] = []

  constructor(
    private readonly pass: Pass,
    readonly machine: number,
  ) {
    this.lastFamily = pass.occupancy.setUpFor[machine]
  }

  /** A job whose family is already here is expected to join it without a changeover. */
  expectedChangeover(job: number): number {
    const { changeovers, family } = this.pass.context.problem
    const changeover = changeovers.minutes(this.machine, this.lastFamily, family[job])
    return changeover > 0 && !this.waitingOf.get(family[job]) ? changeover : 0
  }

  /** When this much more work would end, after all that waits. */
  expectedEnd(now: number, minutes: number): number {
    const calendar = this.pass.context.problem.calendars[this.machine]
    return calendar.timeAt(
      calendar.workBy(Math.max(now, this.pass.occupancy.freeAt[this.machine])) + this.backlog + minutes,
    )
  }

  /** Gives the number of jobs that wait now. */
  add(job: number): number {
    const { optionMinutes, family } = this.pass.context.problem
    const minutes = this.expectedChangeover(job) + optionMinutes[this.pass.option[job]]
    this.expected.push(minutes)
    this.backlog += minutes
    this.count((this.lastFamily = family[job]), 1)
    return this.waiting.push(job)
  }

  /** Takes the most urgent job out of those that wait. */
  takeNext(now: number): number {
    const { waiting, urgencies, machine } = this
    const { context, urgency, occupancy, option } = this.pass
    const { family, changeovers, optionMinutes } = context.problem
    const compared = Math.min(waiting.length, MOST_COMPARED)
    for (let at = 0; at < compared; at++) {
      const job = waiting[at]
      urgencies[at] = urgency.of(
        job,
        now,
        optionMinutes[option[job]],
        changeovers.minutes(machine, occupancy.setUpFor[machine], family[job]),
      )
    }
    context.steps += compared
    let chosen = this.mostUrgent(compared)
    if (context.traits.hasHolds)
      for (
        let asked = 0, at = chosen, most = -Infinity;
        asked < MOST_ASKED && urgencies[at] > most;
        asked++
      ) {
        const own = this.askFor(waiting[at], now)
        if (own > most) [most, chosen] = [own, at]
        urgencies[at] = -Infinity
        at = this.mostUrgent(compared)
      }
    const [job] = waiting.splice(chosen, 1)
    this.backlog = Math.max(0, this.backlog - this.expected.splice(chosen, 1)[0])
    this.count(family[job], -1)
    if (waiting.length === 0) this.lastFamily = family[job]
    return job
  }

  private mostUrgent(compared: number): number {
    const { urgencies } = this
    let chosen = 0
    for (let at = 1; at < compared; at++) if (urgencies[at] > urgencies[chosen]) chosen = at
    return chosen
  }

  /** Gives the job the people and tools with which it does best here, and says how urgent it is with the wait for them. */
  private askFor(job: number, now: number): number {
    const { machine } = this
    const { context, rule, urgency, timer, occupancy, option } = this.pass
    const { optionStart, optionMachine, optionMinutes, calendars } = context.problem
    let [least, idle] = [Infinity, 0]
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      if (optionMachine[k] !== machine) continue
      const end = timer.probe(job, k, occupancy.freeAt[machine], occupancy.setUpFor[machine], occupancy.usage)
      const score = end + rule.thrift * context.worth[k]
      context.steps += 4
      if (score >= least) continue
      least = score
      option[job] = k
      idle = Math.max(0, calendars[machine].workBy(end) - calendars[machine].workBy(now) - optionMinutes[k])
    }
    return urgency.of(job, now, optionMinutes[option[job]], idle)
  }

  private count(family: number, change: number): void {
    this.waitingOf.set(family, (this.waitingOf.get(family) ?? 0) + change)
  }
}

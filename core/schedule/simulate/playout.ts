import { NONE, ROUNDING, withPlant, type Problem } from '../model/problem'
import { Occupancy } from '../timing/occupancy'
import { linesOf } from '../timing/plan'
import { Timer } from '../timing/timer'
import { Agenda } from './agenda'
import type { Futures } from './futures'
import { CHOICE, FUTURE } from './parameters'
import { Queues } from './queues'
import type { DispatchRule } from '../dispatch/rule'
import { NOT_BEGUN, type Scene } from './scene'

/** Stands, in place of an option, for a machine that leaves the jobs that are there to others. */
export const PASS = -2

/** How the machines choose in a playout. */
export interface Conduct {
  /** Whether the known jobs keep their machines and their order. Only new orders then go by the rule. */
  followsLists: boolean
  /** By machine: the option that it takes first, or PASS. NONE leaves that to the lists or the rule. */
  first: Int32Array
  /** By machine: the job that is next on its list. Given these, a playout writes lists, and a pass holds for good. */
  shown?: Int32Array
}

/** A job that has run over is expected to take this part of its time more. */
const OVERRUN = 0.25
/** A machine that follows its list looks so far down for a job that is there. */
const LIST_DEPTH = 12
/** Starting a job is about as much work as ranking so many. */
const START_WORK = 12
/** The lead time, in working minutes, that is charged for an order that never ends. */
const NEVER = 1e5
const WAKE = -1

/** Runs the floor through one future: each free machine takes a job that is there, and the one timer says when that ends. */
export class Playout {
  readonly timer: Timer
  readonly queues: Queues
  /** The jobs in the order in which they started, and by job its option. */
  readonly started: Int32Array
  readonly optionOf: Int32Array
  startedCount = 0
  /** The jobs ranked so far. */
  work = 0
  private readonly scene: Scene
  private readonly problem: Problem
  /** By option: what the timer takes it to last. The rule never sees this. */
  private readonly drawnMinutes: Float64Array
  private readonly occupancy: Occupancy
  private readonly opening: Occupancy
  private readonly agenda = new Agenda()
  private readonly lines: number[][]
  /** The known jobs by slack, in which order they join the queues without shifting others. */
  private readonly bySlack: number[]
  /** By machine: the first place of its list that has not started, the end that the rule expects, and the rest that it expects beyond that. */
  private readonly places: Int32Array
  private readonly expected: Float64Array
  private readonly overrun: Float64Array
  private readonly first: Int32Array
  /** By machine: 1 once only its queue can give it work. */
  private readonly isAsleep: Uint8Array
  /** By job: how many of those that it waits for have not started, and whether any machine may take it. */
  private readonly waitsFor: Int32Array
  private readonly isOffered: Uint8Array
  private readonly readyAt: Float64Array
  private conduct!: Conduct
  private plays = 0
  private now = 0
  private worked = 0

  constructor(
    readonly futures: Futures,
    private readonly rule: DispatchRule = futures.scene.rule,
  ) {
    const { problem, scene } = futures
    const { jobCount, machineCount } = problem
    ;[this.scene, this.problem] = [scene, problem]
    this.drawnMinutes = problem.optionMinutes.slice()
    this.timer = new Timer(withPlant(problem, { optionMinutes: this.drawnMinutes }))
    this.queues = new Queues(futures, rule)
    this.occupancy = new Occupancy(problem)
    this.opening = new Occupancy(problem)
    this.lines = linesOf(problem, scene.sequence)
    this.bySlack = Array.from(futures.jobs.subarray(0, futures.known)).sort(
      (a, b) => this.queues.latestEnd(a) - this.queues.latestEnd(b) || 0,
    )
    this.started = new Int32Array(jobCount)
    this.optionOf = new Int32Array(jobCount)
    this.waitsFor = new Int32Array(jobCount)
    this.isOffered = new Uint8Array(jobCount)
    this.readyAt = new Float64Array(jobCount)
    this.places = new Int32Array(machineCount)
    this.isAsleep = new Uint8Array(machineCount)
    this.first = new Int32Array(machineCount)
    this.expected = new Float64Array(machineCount)
    this.overrun = new Float64Array(machineCount)
  }

  get workAPlay(): number {
    return this.work / Math.max(1, this.plays)
  }

  /** Plays the future that was last drawn, to its end or until the `watched` jobs have started, and `least` jobs in all. */
  play(conduct: Conduct, watched?: readonly number[], least = 0): void {
    const { agenda, isAsleep } = this
    const { freeAt } = this.occupancy
    const { machineCount } = this.problem
    this.plays++
    this.begin(conduct)
    for (let seen = 0; ;) {
      for (let i = 0; i < machineCount; i++)
        if (freeAt[i] <= this.now && !(isAsleep[i] && this.queues.isEmpty(i))) this.dispatch(i)
      while (watched && seen < watched.length && this.optionOf[watched[seen]] !== NONE) seen++
      if (agenda.size === 0 || (seen === watched?.length && this.startedCount >= least)) return
      this.now = agenda.nextTime
      this.worked = this.scene.hours.workBy(this.now)
      while (agenda.nextTime <= this.now) {
        const job = agenda.take()
        if (job !== WAKE) this.arrive(job)
      }
      this.work += machineCount >> 1
    }
  }

  /** Sets the floor as it is now, with the running jobs and the first choices under way. */
  begin(conduct: Conduct): void {
    const { futures, problem, scene, waitsFor, isOffered, optionOf, occupancy, first } = this
    const { jobs, size, known } = futures
    this.conduct = conduct
    this.now = scene.now
    this.worked = scene.hours.workBy(scene.now)
    this.startedCount = this.agenda.size = 0
    this.work += size
    this.queues.clear()
    this.places.fill(0)
    this.isAsleep.fill(0)
    this.overrun.fill(0)
    occupancy.copyFrom(this.opening)
    this.expected.set(occupancy.freeAt)
    for (let at = 0; at < size; at++) {
      const job = jobs[at]
      waitsFor[job] = problem.before[job].length
      const isListed = job < known && scene.sequence.option[job] !== NONE
      isOffered[job] = isListed && (conduct.followsLists || scene.isFirm[job]) ? 0 : 1
      optionOf[job] = NONE
      this.timer.end[job] = this.readyAt[job] = Infinity
    }
    first.set(conduct.first)
    for (let i = 0; i < first.length; i++) {
      if (first[i] >= 0) isOffered[this.queues.jobOf[first[i]]] = 0
      if (occupancy.freeAt[i] > this.now) this.agenda.add(occupancy.freeAt[i], WAKE)
    }
    for (const job of this.bySlack) if (problem.before[job].length === 0) this.expect(job)
    for (let at = known; at < size; at++) if (waitsFor[jobs[at]] === 0) this.expect(jobs[at])
    // The running jobs have their tools before any other can ask.
    for (const job of scene.sequence.jobs) {
      if (scene.worked[job] === NOT_BEGUN) break
      this.dispatch(problem.optionMachine[scene.sequence.option[job]])
    }
    for (let i = 0; i < first.length; i++) if (first[i] >= 0 || this.firmJobOn(i) !== NONE) this.dispatch(i)
  }

  /** When the job is there, once all that it waits for has started. */
  thereAt(job: number): number {
    return this.readyAt[job]
  }

  /** When the machine ends what it has begun. */
  freeAt(machine: number): number {
    return this.occupancy.freeAt[machine]
  }

  isFree(machine: number): boolean {
    const { now } = this
    return (
      this.occupancy.freeAt[machine] <= now &&
      this.firmJobOn(machine) === NONE &&
      this.problem.calendars[machine].nextOpen(now) < Infinity
    )
  }

  rankOf(option: number): number {
    return this.queues.rankOf(
      option,
      this.occupancy.setUpFor[this.problem.optionMachine[option]],
      this.worked,
    )
  }

  /** The option that the machine would take now, or NONE. */
  pick(machine: number): number {
    const { queues, conduct } = this
    const { seen, ranks, jobOf } = queues
    let count = queues.isEmpty(machine)
      ? 0
      : queues.look(machine, this.occupancy.setUpFor[machine], this.worked)
    const listed = conduct.followsLists ? this.listedOn(machine) : NONE
    if (listed !== NONE) ranks[count] = this.rankOf((seen[count++] = listed))
    this.work += count
    if (conduct.shown)
      for (let k = 0; k < count; k++) {
        const job = jobOf[seen[k]]
        if (conduct.first[machine] === PASS && this.readyAt[job] <= this.scene.now) ranks[k] = Infinity
        else if (conduct.shown[machine] === job) ranks[k] /= CHOICE.steadyFactor
      }
    while (count > 0) {
      let best = 0
      for (let k = 1; k < count; k++) if (ranks[k] < ranks[best]) best = k
      const option = seen[best]
      if (ranks[best] === Infinity) break
      if (option === listed || (!this.leavesToAnother(option) && this.hasItsNeeds(option))) return option
      seen[best] = seen[--count]
      ranks[best] = ranks[count]
    }
    return NONE
  }

  /** The first job on a machine's list that is there, in its option, or NONE. */
  listedOn(machine: number): number {
    const line = this.lines[machine]
    const from = this.placeOn(machine)
    for (let at = from; at < line.length && at < from + LIST_DEPTH; at++)
      if (this.queues.isThere[line[at]] && !this.isChosen(line[at]))
        return this.scene.sequence.option[line[at]]
    return NONE
  }

  /** The working minute at which the order of one of its last jobs is ready. */
  readyBy(last: number): number {
    const ready = this.timer.orderReadyAt(last)
    return ready < Infinity ? this.scene.hours.workBy(ready) : Infinity
  }

  /** What the future that was played to its end costs, in minutes. */
  cost(): number {
    const { jobs, size, known, due, arrival } = this.futures
    const { nextLast, priority, objective } = this.problem
    const isPromising = this.scene.demand.promised !== undefined
    let [cost, last] = [0, 0]
    for (let at = 0; at < size; at++) {
      const job = jobs[at]
      // Of an order's ring of last jobs, just one is followed by a number that is no lower.
      if (nextLast[job] < job) continue
      const ready = Math.min(this.readyBy(job), arrival[job] + NEVER)
      const leadTime = ready - arrival[job]
      const late = ready > due[job] ? ready - due[job] : 0
      if (ready > last) last = ready
      if (objective !== 'tardiness') cost += priority[job] * leadTime
      else if (isPromising && job >= known)
        cost += priority[job] * (FUTURE.lateBeforePromise * late + FUTURE.leadTimeToPromise * leadTime)
      else cost += priority[job] * (late + FUTURE.leadTime * leadTime)
    }
    return objective === 'makespan' ? last + (FUTURE.leadTime * cost) / size : cost
  }

  private dispatch(machine: number): void {
    const { now, first, occupancy } = this
    if (machine === this.problem.outside || occupancy.freeAt[machine] > now) return
    const firm = this.firmJobOn(machine)
    if (firm !== NONE) return this.startIfThere(this.scene.sequence.option[firm])
    if (first[machine] >= 0) return this.startIfThere(first[machine])
    if (first[machine] === PASS && now === this.scene.now) return
    this.isAsleep[machine] = this.conduct.followsLists ? 0 : 1
    if (this.isAsleep[machine] && this.queues.isEmpty(machine)) return
    const opens = this.problem.calendars[machine].nextOpen(now)
    if (opens > now)
      return this.agenda.add((this.expected[machine] = occupancy.freeAt[machine] = opens), WAKE)
    const option = this.pick(machine)
    if (option !== NONE) this.start(option)
  }

  private startIfThere(option: number): void {
    if (this.queues.isThere[this.queues.jobOf[option]]) this.start(option)
  }

  private start(option: number): void {
    const { problem, timer, futures, now, queues } = this
    const job = queues.jobOf[option]
    const machine = problem.optionMachine[option]
    const minutes = problem.optionMinutes[option]
    const isOutside = machine === problem.outside
    this.drawnMinutes[option] = minutes * futures.luck[job] + futures.stopped[job]
    if (!isOutside) this.occupancy.freeAt[machine] = now
    const end = timer.add(this.occupancy, job, option)
    this.agenda.add(end, WAKE)
    this.expected[machine] = problem.calendars[machine].after(
      timer.start[job],
      timer.changeover[job] + minutes,
    )
    this.overrun[machine] = OVERRUN * minutes
    if (this.first[machine] === option) this.first[machine] = NONE
    queues.isThere[job] = 0
    if (this.isOffered[job] && !isOutside) queues.count(job, -1)
    this.optionOf[job] = option
    this.started[this.startedCount++] = job
    this.work += START_WORK
    const later = problem.after[job]
    for (let k = 0; k < later.length; k++) if (--this.waitsFor[later[k]] === 0) this.expect(later[k])
  }

  private expect(job: number): void {
    const held = this.futures.held[job]
    const ready = Math.max(this.now, this.timer.readyAt(job))
    const time = (this.readyAt[job] = held > 0 ? this.scene.hours.after(ready, held) : ready)
    if (time > this.now) this.agenda.add(time, job)
    else this.arrive(job)
  }

  private arrive(job: number): void {
    const { optionStart, optionMachine, outside } = this.problem
    if (optionMachine[optionStart[job]] === outside) return this.start(optionStart[job])
    this.queues.isThere[job] = 1
    if (this.isOffered[job]) this.queues.add(job)
  }

  private placeOn(machine: number): number {
    const line = this.lines[machine]
    let at = this.places[machine]
    while (at < line.length && this.optionOf[line[at]] !== NONE) at++
    return (this.places[machine] = at)
  }

  private firmJobOn(machine: number): number {
    const line = this.lines[machine]
    const at = this.placeOn(machine)
    return at < line.length && this.scene.isFirm[line[at]] ? line[at] : NONE
  }

  private isChosen(job: number): boolean {
    const { first } = this
    for (let i = 0; i < first.length; i++)
      if (first[i] >= 0 && this.queues.jobOf[first[i]] === job) return true
    return false
  }

  /** Whether another machine is so much cheaper or quicker that the job had better wait for it. */
  private leavesToAnother(option: number): boolean {
    const { offers, offerStart, jobOf } = this.queues
    const job = jobOf[option]
    if (offerStart[job + 1] - offerStart[job] === 1) return false
    const own = this.costOn(option)
    this.work += 2 * (offerStart[job + 1] - offerStart[job])
    for (let offer = offerStart[job]; offer < offerStart[job + 1]; offer++)
      if (offers[offer] !== option && this.costOn(offers[offer]) < own - ROUNDING) return true
    return false
  }

  /** When an option is expected to end, with the price of its minutes. Infinity on a machine that is spoken for. */
  private costOn(option: number): number {
    const { problem, now, occupancy, queues, rule } = this
    const machine = problem.optionMachine[option]
    const isBusy = occupancy.freeAt[machine] > now
    if (!isBusy && (this.first[machine] >= 0 || this.firmJobOn(machine) !== NONE)) return Infinity
    if (this.first[machine] === PASS && (now === this.scene.now || this.conduct.shown)) return Infinity
    const family = problem.family[queues.jobOf[option]]
    const minutes =
      problem.optionMinutes[option] +
      problem.changeovers.minutes(machine, occupancy.setUpFor[machine], family)
    const free = isBusy ? Math.max(this.expected[machine], now + this.overrun[machine]) : now
    const ahead = isBusy ? rule.queueAhead * queues.backlog[machine] : 0
    return (
      problem.calendars[machine].after(free, ahead + minutes) + rule.thrift * queues.prices[machine] * minutes
    )
  }

  /** Whether the option's people and tools are free. If not, the machine looks again when they are. */
  private hasItsNeeds(option: number): boolean {
    const { problem, timer, occupancy, now } = this
    if (problem.optionHolds[option] === 0) return true
    const setUpFor = occupancy.setUpFor[problem.optionMachine[option]]
    this.drawnMinutes[option] = problem.optionMinutes[option]
    timer.probe(this.queues.jobOf[option], option, now, setUpFor, occupancy.usage)
    this.work += START_WORK
    if (timer.probedStart <= now + ROUNDING) return true
    this.agenda.add(timer.probedStart, WAKE)
    return false
  }
}

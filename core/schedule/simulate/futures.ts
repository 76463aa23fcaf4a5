import { mixHash, seededRandom, standardNormal } from '../../problem/random'
import { mean, sum } from '../../statistics/mean'
import { firstAfter } from '../dispatch/scenarios'
import { withSpareJobs, writeOrder, type PastOrder } from '../model/past-order'
import { leastMinutes, type Problem } from '../model/problem'
import { FUTURE } from './parameters'
import { FURTHEST_DUE, NOT_BEGUN, type Demand, type Scene } from './scene'

/** New orders are taken from a pool with at least this many jobs, which holds the usual mix. */
const LEAST_POOL = 400

/** A run that is further over than this many deviations has met some trouble, and is no nearer to its end for it. */
const FASTEST_TAIL = 3.5

/** Standard normal values, in order. Drawing from a table is quicker, and lets a run's rest be drawn from its upper part. */
const NORMALS = ((): Float64Array => {
  const random = seededRandom(1)
  const many = Float64Array.from({ length: 4096 }, () => Math.abs(standardNormal(random))).sort()
  const upper = Array.from({ length: 256 }, (_, at) => many[16 * at + 8])
  return Float64Array.from([...upper.map((z) => -z).reverse(), ...upper])
})()

const normalAt = (share: number): number => NORMALS[Math.floor(share * NORMALS.length)]
const shareOf = (hash: number): number => hash / 2 ** 32

/** An order of the pool, whose jobs are those from `first` up to `end`. */
interface Spare {
  first: number
  end: number
  /** The working minutes from its arrival to its due time. */
  allowed: number
}

/**
 * Draws what may happen next: run times, stops, waits that no plan shows, and new orders. A future depends on its
 * number alone, so that choices are compared on the same luck.
 */
export class Futures {
  /** The scene's jobs, and after them the pool's. A running job has its mean rest. */
  readonly problem: Problem
  readonly known: number
  /** A mean job's minutes on its quickest machine. */
  readonly jobMinutes: number
  /** By job, in working minutes. */
  readonly due: Float64Array
  readonly target: Float64Array
  readonly arrival: Float64Array
  /** By job, in the future that was last drawn: the factor on its run time, the minutes that stops add, and how long it is held up once it is ready. */
  readonly luck: Float64Array
  readonly stopped: Float64Array
  readonly held: Float64Array
  /** The jobs of that future: the known ones, and then those that come. */
  readonly jobs: Int32Array
  size = 0
  private readonly pool: Spare[] = []
  private readonly usual: Float64Array

  /** `room` is the most jobs that are to come in one future. */
  constructor(
    readonly scene: Scene,
    room = scene.problem.jobCount,
  ) {
    const { hours, worked, demand } = scene
    const orders = pooled(demand, Math.max(LEAST_POOL, room))
    const steps = orders.flatMap((order) => order.steps)
    const options = sum(steps.map(({ machines }) => machines.length))
    const problem = (this.problem = withSpareJobs(scene.problem, steps.length, options))
    const { jobCount, optionStart, optionMachine, optionMinutes } = problem
    let first = (this.known = scene.problem.jobCount)
    for (const order of orders) {
      const end = first + writeOrder(problem, first, order, 0).length
      this.pool.push({ first, end, allowed: order.workingDueIn ?? order.dueIn ?? Infinity })
      first = end
    }
    for (let k = optionStart[this.known]; k < optionStart[jobCount]; k++)
      optionMinutes[k] *= demand.pace[optionMachine[k]]
    this.usual = new Float64Array(jobCount).map((_, job) => leastMinutes(problem, job))
    this.jobMinutes = this.usual.reduce((a, b) => a + b, 0) / jobCount || 1
    if (demand.promised !== undefined) this.promisePool(demand.promised)

    this.due = new Float64Array(jobCount)
    this.target = new Float64Array(jobCount)
    this.arrival = new Float64Array(jobCount)
    this.luck = new Float64Array(jobCount)
    this.stopped = new Float64Array(jobCount)
    this.held = new Float64Array(jobCount)
    this.jobs = new Int32Array(jobCount)
    // No hours are known before minute 0, and a constant added to lateness changes no choice.
    const workBy = (time: number): number =>
      time > FURTHEST_DUE ? Infinity : time < 0 ? time : hours.workBy(time)
    for (let job = 0; job < this.known; job++) {
      this.due[job] = workBy(problem.due[job])
      this.target[job] = scene.targets ? workBy(scene.targets[job]) : this.due[job]
      this.jobs[job] = job
      if (worked[job] === NOT_BEGUN) continue
      const rests = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => this.restAt(job, share))
      optionMinutes[optionStart[job]] = mean(rests)
    }
  }

  /** Every job takes its mean time, and no order comes. */
  drawMean(): void {
    this.size = this.known
    this.luck.fill(1)
    this.stopped.fill(0)
    this.held.fill(0)
  }

  /** Orders come for so many working minutes. `isHeld` says whether jobs are held up as they were in the past. */
  draw(future: number, horizon: number, isHeld: boolean): void {
    const { scene, problem, known, jobs, luck } = this
    const { runs, stops, waits, spread: usualSpread } = scene.variation
    const stream = mixHash(1, future)
    this.size = known
    this.drawArrivals(stream, horizon)
    const doubt = FUTURE.unmeasuredSpread ** 2 / (1 + runs / FUTURE.runsToHalve)
    const shared = Math.sqrt(FUTURE.sharedSpread ** 2 + doubt) * normalAt(shareOf(mixHash(stream, 0)))
    for (let at = 0; at < this.size; at++) {
      const job = jobs[at]
      const own = mixHash(stream, job < known ? scene.keys[job] + 1 : known - job - 1)
      const isRunning = job < known && scene.worked[job] !== NOT_BEGUN
      const minutes = isRunning ? problem.optionMinutes[problem.optionStart[job]] : this.usual[job]
      const spread = job < known ? scene.spread[job] : usualSpread
      luck[job] = isRunning
        ? this.restAt(job, shareOf(own)) / (minutes || 1)
        : Math.exp(shared + spread * (normalAt(shareOf(own)) - 0.5 * spread))
      const stop = shareOf(mixHash(own, 1)) / (stops.rate * minutes)
      this.stopped[job] = stop < 1 ? sampled(stops.minutes, shareOf(mixHash(own, 2))) : 0
      this.held[job] = isHeld && !isRunning ? sampled(waits, shareOf(mixHash(own, 3))) : 0
    }
  }

  /** A running job's rest, at a share of the run times that are longer than it has run. */
  private restAt(job: number, share: number): number {
    const [whole, worked, spread] = [this.usual[job], this.scene.worked[job], this.scene.spread[job]]
    if (whole === 0 || spread === 0) return Math.max(0, whole - worked)
    const passed = Math.log(worked / whole) / spread + 0.5 * spread
    // Far out in the tail the table has too few values, and a normal's excess is about exponential at this rate.
    const rate = Math.min(FASTEST_TAIL, passed + 2 / (passed + 1))
    if (passed > 2) return worked * Math.expm1((-spread * Math.log(1 - share)) / rate)
    let [low, high] = [0, NORMALS.length]
    while (low < high)
      if (NORMALS[(low + high) >> 1] > passed) high = (low + high) >> 1
      else low = ((low + high) >> 1) + 1
    const z = NORMALS[low + Math.floor(share * (NORMALS.length - low))]
    return whole * Math.exp(spread * (z - 0.5 * spread)) - worked
  }

  /** Each working day has the times of a past one, with orders from anywhere in the pool. */
  private drawArrivals(stream: number, horizon: number): void {
    const { pool, scene } = this
    const { hours, now, demand } = scene
    if (pool.length === 0 || horizon === 0) return
    const until = hours.after(now, horizon)
    const offset = mixHash(stream, 1) % pool.length
    let taken = 0
    for (let midnight = demand.midnight, d = 2; midnight < until; midnight += 1440, d++) {
      if (hours.nextOpen(Math.max(now, midnight)) >= midnight + 1440) continue
      if (shareOf(mixHash(stream, -d)) * (demand.daysApart ?? 1) > 1) continue
      const day = demand.days[mixHash(stream, d) % demand.days.length]
      for (let at = firstAfter(day, now - midnight); at < day.length; at++) {
        if (midnight + day[at].minute > until || taken === pool.length) break
        this.arrive(pool[(offset + taken++) % pool.length], midnight + day[at].minute)
      }
    }
  }

  private arrive({ first, end, allowed }: Spare, time: number): void {
    const { release, arrival } = this.problem
    const worked = this.scene.hours.workBy(time)
    for (let job = first; job < end; job++) {
      release[job] += time - arrival[job]
      arrival[job] = time
      this.arrival[job] = worked
      this.target[job] = this.due[job] = worked + allowed
      this.jobs[this.size++] = job
    }
  }

  /** A promise grows with an order's own work, and with the queue, which is the same for all. */
  private promisePool(promised: number): void {
    const works = this.pool.map(({ first, end }) => this.usual.subarray(first, end).reduce((a, b) => a + b))
    const usual = mean(works)
    this.pool.forEach((spare, at) => (spare.allowed = promised * (0.7 * works[at] + 0.3 * usual)))
  }
}

function sampled(values: readonly number[], share: number): number {
  return values.length > 0 ? values[Math.floor(share * values.length)] : 0
}

/** Past orders in no order of time, with so many jobs in all. A short past comes round again. */
function pooled({ days, renumbered }: Demand, jobs: number): PastOrder[] {
  const past = days.flat()
  const random = seededRandom(2)
  const orders: PastOrder[] = []
  for (let size = 0, left = 0; size < jobs && past.length > 0; size += past[left].steps.length) {
    left ||= past.length
    const at = Math.floor(random() * left--)
    ;[past[at], past[left]] = [past[left], past[at]]
    orders.push(renumbered(past[left]))
  }
  return orders.filter(({ steps }) => steps.length > 0)
}

import { NONE } from '../problem/problem'
import type { Board } from './board'
import { NEVER, type Prices } from './prices'

/** Times a board's lines and prices them. */
export class Costing {
  /** The jobs timed so far, which is how work is counted. */
  work = 0
  /** By waiting job, as `ofPlan` last timed it. */
  start: Float64Array
  end: Float64Array
  /** By machine, as `ofPlan` last timed its line. */
  readonly lineEnd: Float64Array
  /** By job: the least minutes that the later steps of its order take. */
  readonly tail: Float64Array
  private readonly timedOn: Int32Array
  private readonly setUpFor: Int32Array
  private readonly toTime: Int32Array
  private readonly timedIn: Int32Array
  private pass = 0

  constructor(
    readonly board: Board,
    public prices: Prices,
  ) {
    const { jobCount, machineCount } = board.problem
    this.start = new Float64Array(jobCount)
    this.end = new Float64Array(jobCount)
    this.tail = new Float64Array(jobCount)
    this.lineEnd = new Float64Array(machineCount)
    this.timedOn = new Int32Array(machineCount)
    this.setUpFor = new Int32Array(machineCount)
    this.toTime = new Int32Array(machineCount + jobCount)
    this.timedIn = new Int32Array(jobCount)
  }

  /**
   * The cost of one line, with `extra` put in at `place` unless it is NONE. It is exact where no order has steps.
   * Otherwise it is an estimate: lower steps end as last timed, and later ones follow without waiting.
   */
  ofLine(machine: number, extra: number, place: number): number {
    const { board, prices, tail } = this
    const { family, minutes, machineCount, changeovers, calendars } = board.problem
    const line = board.lines[machine]
    const calendar = calendars[machine]
    const length = board.lengths[machine] + (extra === NONE ? 0 : 1)
    let time = board.freeAt[machine]
    let setUpFor = board.setUpFor[machine]
    let cost = 0
    this.work += length + 1
    for (let k = 0, next = 0; k < length; k++) {
      const job = k === place ? extra : line[next++]
      const lowerStep = board.waitsFor[job]
      const ready = lowerStep === NONE ? board.release[job] : this.end[lowerStep]
      const start = calendar.nextOpen(time > ready ? time : ready)
      const changeover = changeovers.minutes(machine, setUpFor, family[job])
      const run = minutes[job * machineCount + machine]
      time = calendar.after(start, changeover + run)
      if (time >= NEVER) return cost + NEVER * (length - k)
      cost +=
        prices.ofOrder(job, start + tail[job], time + tail[job]) +
        prices.ofUse(machine, start, changeover, run)
      setUpFor = family[job]
    }
    return time < NEVER ? cost + prices.ofLineEnd(machine, time) : cost
  }

  /**
   * What the job costs on a machine if it delays nobody and needs no changeover. At the front of the line that is
   * the least it can add; at the end of a line without changeovers, it is all that it adds.
   */
  ofJobAlone(job: number, machine: number, atEnd: boolean): number {
    const { board, prices } = this
    const { minutes, machineCount, calendars } = board.problem
    const free = atEnd ? this.lineEnd[machine] : board.freeAt[machine]
    if (free >= NEVER) return NEVER
    const run = minutes[job * machineCount + machine]
    const start = calendars[machine].nextOpen(Math.max(free, board.release[job]))
    const end = calendars[machine].after(start, run)
    this.work++
    if (end >= NEVER) return NEVER
    const own =
      prices.ofOrder(job, start + this.tail[job], end + this.tail[job]) + prices.ofUse(machine, start, 0, run)
    return atEnd ? own + prices.ofLineEnd(machine, end) - prices.ofLineEnd(machine, free) : own
  }

  /** The exact cost of all lines, or Infinity if they wait for each other in a circle. */
  ofPlan(): number {
    const { board, prices, start, end, lineEnd, timedOn, toTime, timedIn, setUpFor } = this
    const { family, minutes, machineCount, changeovers, calendars, nextStep } = board.problem
    const pass = ++this.pass
    let cost = 0
    let left = 0
    let pending = machineCount
    for (let i = 0; i < machineCount; i++) {
      lineEnd[i] = board.freeAt[i]
      setUpFor[i] = board.setUpFor[i]
      timedOn[i] = 0
      toTime[i] = i
      left += board.lengths[i]
    }
    this.work += left + machineCount
    while (pending > 0) {
      const i = toTime[--pending]
      const line = board.lines[i]
      const length = board.lengths[i]
      const calendar = calendars[i]
      let k = timedOn[i]
      let time = lineEnd[i]
      for (; k < length; k++, left--) {
        const job = line[k]
        const lowerStep = board.waitsFor[job]
        let ready = board.release[job]
        if (lowerStep !== NONE) {
          if (timedIn[lowerStep] !== pass) break
          if (end[lowerStep] > ready) ready = end[lowerStep]
        }
        const changeover = changeovers.minutes(i, setUpFor[i], family[job])
        const run = minutes[job * machineCount + i]
        const from = time > ready ? time : ready
        const begin = (start[job] = from < NEVER ? calendar.nextOpen(from) : from)
        time = end[job] = begin < NEVER ? calendar.after(begin, changeover + run) : begin
        setUpFor[i] = family[job]
        timedIn[job] = pass
        const next = nextStep[job] === NONE ? NONE : board.machineOf[nextStep[job]]
        if (next !== NONE && next !== i && board.lines[next][timedOn[next]] === nextStep[job])
          toTime[pending++] = next
        if (time >= NEVER) cost += NEVER
        else
          cost +=
            prices.ofUse(i, begin, changeover, run) + (next === NONE ? prices.ofOrder(job, begin, time) : 0)
      }
      timedOn[i] = k
      lineEnd[i] = time
    }
    if (left > 0) return Infinity
    if (prices.isMakespan)
      for (let i = 0; i < machineCount; i++) if (lineEnd[i] < NEVER) cost += prices.ofLineEnd(i, lineEnd[i])
    return cost
  }
}

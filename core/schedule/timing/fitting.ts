import type { WorkingTime } from '../../calendar/working-time'
import { ROUNDING, type Hold, type Supply } from '../model/problem'
import type { Usage } from './occupancy'

/** Finds the first time at which a job gets its people and tools, in whatever gap the jobs before it have left. */
export class Fitting {
  // Of the job that was last fitted.
  start = 0
  setupEnd = 0
  end = 0
  /** Whether it needs people. Only then are the two lists below filled, with starts and ends in turn. */
  hasPeople = false
  stretches: number[] = []
  /** When it stands still although its people have shifts, since some have gone home and the others are busy. */
  pauses: number[] = []
  /** By hold: how many of its crew were there when the job was last worked on. */
  private readonly lastThere: number[] = []

  constructor(private readonly supplies: readonly Supply[]) {}

  /** The job takes `work` minutes, of which the first `setup` are its changeover and its setup. */
  fit(
    from: number,
    work: number,
    setup: number,
    hours: WorkingTime,
    holds: readonly Hold[],
    usage: readonly Usage[],
  ): void {
    const { supplies } = this
    this.hasPeople = false
    for (let h = 0; h < holds.length; h++) if (supplies[holds[h].resource].shifts) this.hasPeople = true
    for (;;) {
      if (this.hasPeople) this.followPeople(from, work, setup, hours, holds, usage)
      else {
        this.start = hours.nextOpen(from)
        this.setupEnd = setup > 0 ? hours.after(this.start, setup) : this.start
        this.end = hours.after(this.start, work)
      }
      const { start, setupEnd, end } = this
      if (end === Infinity) return
      from = start
      for (let h = 0; h < holds.length; h++) {
        const { resource, amount, setupAmount } = holds[h]
        const { count, shifts } = supplies[resource]
        if (shifts) continue
        if (amount > 0) from = Math.max(from, usage[resource].clearedBy(start, end, count - amount))
        if (setupAmount > amount && setup > 0)
          from = Math.max(from, usage[resource].clearedBy(start, setupEnd, count - setupAmount))
      }
      if (from === start) return
    }
  }

  /**
   * Goes from one change of shift or of usage to the next. The job pauses while someone is away. It never pauses
   * merely because another job wants its people: it then starts after that job instead.
   */
  private followPeople(
    from: number,
    work: number,
    setup: number,
    hours: WorkingTime,
    holds: readonly Hold[],
    usage: readonly Usage[],
  ): void {
    const { supplies, lastThere } = this
    let done = 0
    this.stretches = []
    if (this.pauses.length > 0) this.pauses = []
    for (let time = hours.nextOpen(from); time < Infinity; time = hours.nextOpen(time)) {
      const isSetup = done < setup
      let until = hours.nextClose(time)
      let isAway = false
      let isShort = false
      let isTaken = false
      for (let h = 0; h < holds.length; h++) {
        const { resource, amount, setupAmount } = holds[h]
        const { shifts } = supplies[resource]
        const wanted = (isSetup ? setupAmount : amount) - ROUNDING
        if (!shifts || wanted < 0) continue
        const there = shifts.at(time)
        const stretch = usage[resource].indexAt(time + ROUNDING)
        until = Math.min(until, shifts.nextChange(time), usage[resource].endOf(stretch))
        if (there < wanted) isAway = true
        else if (there - usage[resource].held[stretch] >= wanted) continue
        else if (done > 0 && there < lastThere[h]) isShort = true
        else isTaken = true
      }
      if (isAway || isShort || isTaken) {
        if (!isAway && isShort) extend(this.pauses, time, until)
        else if (!isAway && done > 0) {
          done = 0
          this.stretches = []
          this.pauses = []
        }
        time = until
        continue
      }
      if (done === 0) this.start = this.setupEnd = time
      const goal = isSetup ? setup : work
      const isReached = time + goal - done <= until + ROUNDING
      const to = isReached ? time + goal - done : until
      extend(this.stretches, time, to)
      for (let h = 0; h < holds.length; h++) lastThere[h] = supplies[holds[h].resource].shifts?.at(time) ?? 0
      done = isReached ? goal : done + to - time
      time = this.end = to
      if (isSetup) this.setupEnd = to
      if (done >= work) return
    }
    if (done === 0) this.start = Infinity
    this.setupEnd = this.end = Infinity
  }
}

function extend(spans: number[], from: number, to: number): void {
  if (spans[spans.length - 1] === from) spans[spans.length - 1] = to
  else spans.push(from, to)
}

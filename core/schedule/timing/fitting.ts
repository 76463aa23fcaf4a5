import type { WorkingTime } from '../../calendar/working-time'
import { ROUNDING, type Hold, type Supply } from '../model/problem'
import type { Usage } from './occupancy'

const NO_USAGE: readonly Usage[] = []

/** Finds the first time at which a job gets its people and tools, in whatever gap the jobs before it have left. */
export class Fitting {
  // Of the job that was last fitted.
  start = 0
  setupEnd = 0
  end = 0
  /** For a job that needs people and is interrupted: the starts and ends of the stretches in which it is worked on. */
  stretches: number[] | undefined
  /** The same for when it stands still although its people have shifts, since some have gone home and the others are busy. */
  pauses: number[] | undefined
  // Of the job that is being fitted.
  private work = NaN
  private setup = NaN
  private holds: readonly Hold[] = []
  private usage = NO_USAGE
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
    this.work = work
    this.setup = setup
    this.holds = holds
    this.usage = usage
    let hasPeople = false
    for (let h = 0; h < holds.length; h++) if (supplies[holds[h].resource].shifts) hasPeople = true
    for (;;) {
      const start = (this.start = hours.nextOpen(from))
      this.stretches = this.pauses = undefined
      // Most jobs end before anyone comes or goes. People are then as steady as tools.
      const isSteady = !hasPeople || (start < Infinity && start + work <= this.steadyUntil(start, hours))
      if (isSteady) {
        this.setupEnd = setup > 0 ? hours.after(start, setup) : start
        this.end = hours.after(start, work)
      } else this.followPeople(start, hours)
      if (this.end === Infinity) return
      from = this.clearedBy(isSteady)
      if (from === this.start) return
    }
  }

  /** When the machine closes or someone comes or goes; or this very time, if too few are there. */
  private steadyUntil(time: number, hours: WorkingTime): number {
    const { holds, supplies } = this
    let until = hours.nextClose(time)
    for (let h = 0; h < holds.length; h++) {
      const { shifts } = supplies[holds[h].resource]
      if (shifts)
        until =
          shifts.at(time) < holds[h].setupAmount - ROUNDING ? time : Math.min(until, shifts.nextChange(time))
    }
    return until
  }

  /** The start as it is, or else the end of what takes the job's tools, or its people if they count too. */
  private clearedBy(withPeople: boolean): number {
    const { start, setupEnd, end, holds, supplies, usage } = this
    let from = start
    for (let h = 0; h < holds.length; h++) {
      const { resource, amount, setupAmount } = holds[h]
      const { count, shifts } = supplies[resource]
      if (shifts && !withPeople) continue
      const there = shifts ? shifts.at(start) : count
      let cleared = amount > 0 ? usage[resource].clearedBy(start, end, there - amount) : start
      if (setupAmount > amount && setupEnd > start)
        cleared = Math.max(cleared, usage[resource].clearedBy(start, setupEnd, there - setupAmount))
      from = Math.max(from, shifts ? Math.min(cleared, shifts.nextChange(start)) : cleared)
    }
    return from
  }

  /**
   * Goes from one change of shift or of usage to the next. The job pauses while someone is away. It never pauses
   * merely because another job wants its people: it then starts after that job instead.
   */
  private followPeople(from: number, hours: WorkingTime): void {
    const { supplies, lastThere, work, setup, holds, usage } = this
    let done = 0
    for (let time = from; time < Infinity; time = hours.nextOpen(time)) {
      const isSetup = done < setup
      let until = hours.nextClose(time)
      let backAt = time
      let isShort = false
      let isTaken = false
      for (let h = 0; h < holds.length; h++) {
        const { resource, amount, setupAmount } = holds[h]
        const { shifts } = supplies[resource]
        const wanted = (isSetup ? setupAmount : amount) - ROUNDING
        if (!shifts || wanted < 0) continue
        const there = shifts.at(time)
        if (there < wanted) {
          backAt = Math.max(backAt, shifts.nextChange(time))
          continue
        }
        const stretch = usage[resource].indexAt(time + ROUNDING)
        until = Math.min(until, shifts.nextChange(time), usage[resource].endOf(stretch))
        if (there - usage[resource].held[stretch] >= wanted) continue
        if (done > 0 && there < lastThere[h]) isShort = true
        else isTaken = true
      }
      if (backAt > time) time = backAt
      else if (isShort) this.pauses = extended(this.pauses, time, (time = until))
      else if (isTaken) {
        this.stretches = this.pauses = undefined
        done = 0
        time = until
      } else {
        if (done === 0) this.start = this.setupEnd = time
        const goal = isSetup ? setup : work
        const isReached = time + goal - done <= until + ROUNDING
        const to = isReached ? time + goal - done : until
        this.stretches = extended(this.stretches, time, to)
        for (let h = 0; h < holds.length; h++)
          lastThere[h] = supplies[holds[h].resource].shifts?.at(time) ?? 0
        done = isReached ? goal : done + to - time
        time = this.end = to
        if (isSetup) this.setupEnd = to
        if (done >= work) return
      }
    }
    if (done === 0) this.start = Infinity
    this.setupEnd = this.end = Infinity
  }
}

function extended(spans: number[] | undefined, from: number, to: number): number[] {
  if (!spans) return [from, to]
  if (spans[spans.length - 1] === from) spans[spans.length - 1] = to
  else spans.push(from, to)
  return spans
}

import type { ClockObjective } from '../../problem/clock-objective'
import type { Habit, Run } from '../../events/standing'
import type { Floor } from '../floor/floor'
import { shopAt, type ClockSetting } from '../floor/setting'
import { familyOf, machineAt, minutesAt, runsOf, type Work } from '../floor/work'
import { FloorHours, SAME_INSTANT } from './hours'

/**
 * A job that has run over is expected to need this part of its time more. Where run times are lognormal and vary by
 * 30%, that is the mean rest of one which has outlasted its mean, and it changes little as the job goes on.
 */
const OVERRUN = 0.25
const LEAST_REST_MINUTES = 1

/** The minutes that a run is expected still to need, once it has been worked on for so many. */
export function restOf(work: Work, run: Run, worked: number): number {
  const planned = run.worked + run.left - worked
  if (60 * planned > SAME_INSTANT) return planned
  return Math.max(
    LEAST_REST_MINUTES,
    OVERRUN * Math.max(minutesAt(work, run.option), worked - run.changeover),
  )
}

/** A run with its job, and its end by the plan if it has not ended. */
export interface Stint {
  work: Work
  run: Run
  end: number
}

/** The work that has begun, and so when and in what state it leaves each machine and each order. */
export class Begun {
  readonly hours: FloorHours
  /** What the shop aims for. It gives way to due times while an open order has one, and that is the `objective`. */
  readonly aim: ClockObjective
  readonly objective: ClockObjective
  /** Whether some job is paused, which makes the plan depend on the moment. */
  readonly hasPaused: boolean
  /** By machine, in order of time. */
  readonly stints = new Map<string, Stint[]>()
  private readonly orderEnds = new Map<number, number>()
  private readonly habits: ReadonlyMap<string, Habit>

  constructor(
    readonly floor: Floor,
    readonly setting: ClockSetting,
    readonly now: number,
  ) {
    this.habits = new Map(floor.habits.map((habit) => [habit.machine, habit]))
    let [earliest, hasDue, isDueOpen] = [Math.min(now, floor.asOf || now), false, false]
    const touched: Work[] = []
    for (const work of floor.jobs.values()) {
      if (work.job.due !== undefined) hasDue = true
      if (work.job.due !== undefined && !work.cancelled && !work.run?.ended) isDueOpen = true
      if (!work.run && !work.parts) continue
      touched.push(work)
      earliest = Math.min(earliest, runsOf(work)[0].start)
    }
    this.aim = setting.objective ?? setting.model?.objective ?? (hasDue ? 'tardiness' : 'makespan')
    this.objective = isDueOpen ? 'tardiness' : this.aim
    this.hasPaused = touched.some(({ run }) => run?.paused)
    this.hours = this.hoursFrom(earliest)
    for (const work of touched)
      for (const run of runsOf(work)) {
        const [machine, end] = [machineAt(work, run.option), this.endOf(work, run)]
        if (!this.stints.get(machine)?.push({ work, run, end }))
          this.stints.set(machine, [{ work, run, end }])
        this.orderEnds.set(work.order, Math.max(end, this.orderEnds.get(work.order) ?? 0))
      }
    for (const stints of this.stints.values())
      stints.sort((a, b) => a.run.start - b.run.start || a.end - b.end)
  }

  /** The working time, for questions that may reach further back than the work on the floor. */
  hoursFrom(instant: number, stops = this.floor.stops): FloorHours {
    return new FloorHours(
      this.setting.zone,
      shopAt(this.setting, this.floor.shop).shifts,
      stops,
      Math.floor(instant),
    )
  }

  habitOf(machine: string): Habit | undefined {
    return this.habits.get(machine)
  }

  /** Whether the machine tells of its starts, its ends or both as they happen, so that those are never assumed. */
  isReporting(machine: string): boolean {
    const habit = this.habits.get(machine)
    return Boolean(habit?.starts ?? habit?.ends)
  }

  /** Whether a run should have ended by now, on a machine that would have said so. */
  isOverrunning(work: Work, { option, ended, paused, since, left }: Run): boolean {
    const machine = machineAt(work, option)
    if (ended || paused || !this.habits.get(machine)?.ends) return false
    return this.hours.after(machine, since, left) < this.now + SAME_INSTANT
  }

  /** A paused run ends as if it went on now, and one that is overrunning after its expected rest. */
  endOf(work: Work, run: Run): number {
    if (run.ended) return run.ended.at
    const [machine, { hours, now }] = [machineAt(work, run.option), this]
    if (!this.isOverrunning(work, run)) return hours.after(machine, run.paused ? now : run.since, run.left)
    return hours.after(machine, now, restOf(work, run, hours.workedBy(machine, run, now)))
  }

  freeAt(machine: string): number {
    return (this.stints.get(machine) ?? []).reduce((latest, { end }) => Math.max(latest, end), 0)
  }

  /** The family that a machine is in after the last job that it began before an instant. */
  setUpFor(machine: string, before = Infinity): string | undefined {
    const noted = this.floor.setUps.findLast((setUp) => setUp.machine === machine)
    const last = this.stints.get(machine)?.findLast(({ run }) => run.start < before)
    const isLater = last && (!noted || last.run.start >= noted.since || before < noted.since)
    return isLater ? familyOf(last.work) : noted?.family
  }

  /** When the steps of an order that have begun will all have ended. */
  orderEnd(order: number): number {
    return this.orderEnds.get(order) ?? 0
  }
}

import type { ClockObjective } from '../../problem/clock-objective'
import type { Run } from '../../events/standing'
import type { Floor } from '../floor/floor'
import { shopAt, type ClockSetting } from '../floor/setting'
import { familyOf, machineAt, runsOf, type Work } from '../floor/work'
import { FloorHours } from './hours'

/** A run with its job, and its end by the plan if it has not ended. */
export interface Stint {
  work: Work
  run: Run
  end: number
}

/** The work that has begun, and so when and in what state it leaves each machine and each order. */
export class Begun {
  readonly hours: FloorHours
  readonly objective: ClockObjective
  /** Whether some job is paused, which alone makes the plan depend on the moment. */
  readonly hasPaused: boolean
  /** By machine, in order of time. */
  readonly stints = new Map<string, Stint[]>()
  private readonly orderEnds = new Map<number, number>()

  constructor(
    readonly floor: Floor,
    readonly setting: ClockSetting,
    readonly now: number,
  ) {
    let [earliest, hasDue] = [Math.min(now, floor.asOf || now), false]
    const touched: Work[] = []
    for (const work of floor.jobs.values()) {
      if (work.job.due !== undefined) hasDue = true
      if (!work.run && !work.parts) continue
      touched.push(work)
      earliest = Math.min(earliest, runsOf(work)[0].start)
    }
    this.objective = setting.objective ?? setting.model?.objective ?? (hasDue ? 'tardiness' : 'makespan')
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

  /** A paused run ends as if it went on now. */
  endOf(work: Work, { option, ended, paused, since, left }: Run): number {
    return ended?.at ?? this.hours.after(machineAt(work, option), paused ? this.now : since, left)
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

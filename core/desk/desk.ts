import type { GuardStatus } from '../problem/policy'
import type { Job } from '../problem/job'
import type { Sliced } from '../problem/sliced'
import { Timeline } from '../events/timeline'
import type { Committed, Decided, Recorded } from '../events/events'
import type { Standing } from '../events/standing'
import { stepsOf, type Step } from '../events/steps'
import { Draft } from './drafting/draft'
import { catchUp } from './drafting/catching-up'
import { FloorState } from './floor/floor'
import type { Departed } from './floor/leaving'
import type { ClockSetting } from './floor/setting'
import { revised, workFrom } from './floor/work'

/** Enough for a trial and its proposal, with and without machines chosen by hand. */
const REMEMBERED = 4

/** The desk has no clock of its own, so whoever asks it something says when. */
export interface ClockNow {
  /** In whole seconds since 1970. */
  instant: number
  /** The working day's date. */
  date: string
}

/** Gives the order that left with a closed day and has this key of a name, or this job. `stored` are its jobs as they came. */
export type FindDeparted = (
  key: string | number,
) => Sliced<
  | (Omit<Departed, 'order'> & { jobs: (Standing & { number: number })[]; stored: ReadonlyMap<number, Job> })
  | undefined
>

/** All that a desk on the clock is made from again after a restart, apart from its setting. */
export interface SavedFloor {
  /** From a day's opening on. They may reach into later days. */
  events: readonly (Recorded & { id: number })[]
  jobs: ReadonlyMap<number, Job>
  nextJob: number
  /** The id of the workspace's last event, and the number of its last day. */
  revision: number
  lastDay: number
  /** The step that closed the day before, which a desk that is read from that day on can undo. */
  closing: Step | null
  findDeparted?: FindDeparted
}

/** The events in force, without the undoing and redoing of steps from before the first event. */
export function timelineOf(events: readonly Recorded[]): Timeline {
  const first = events[0]?.step ?? 0
  return new Timeline(events.filter(({ event }) => !('step' in event) || event.step > first))
}

/** The open day on the clock. Commands, advice and reports only read it, and `commit` alone changes it. */
export class ClockDesk {
  readonly timeline: Timeline
  state: FloorState
  /** The id of the last event. */
  revision: number
  nextJob: number
  private readonly jobs: Map<number, Job>
  private base?: Draft
  private latest?: Draft
  private readonly remembered = new Map<string, unknown>()

  constructor(
    readonly setting: ClockSetting,
    private readonly saved: SavedFloor,
  ) {
    this.jobs = new Map(saved.jobs)
    this.nextJob = saved.nextJob
    this.revision = saved.revision
    this.timeline = timelineOf(saved.events)
    this.state = new FloorState(this.jobs, this.timeline.inForce())
  }

  /** The number that the next day to open gets. */
  get nextDay(): number {
    return (this.state.day?.id ?? this.saved.lastDay) + 1
  }

  get guard(): GuardStatus['state'] {
    return !this.setting.model ? 'no-model' : this.state.floor.fallenBack ? 'fallen-back' : 'following'
  }

  /** The floor at an instant, if all has run as planned since the last event. Time never goes back before that. */
  present(instant: number): Draft {
    const { floor } = this.state
    const now = Math.max(instant, floor.asOf)
    if (this.latest?.now !== now) {
      this.latest = floor.asOf ? this.lastLeft().fork() : new Draft(floor, this.setting, now, this.nextJob)
      catchUp(this.latest, now)
    }
    return this.latest.fork()
  }

  /** Does the work that the next question about an instant would. */
  *prepare(instant: number): Sliced<void> {
    if (this.state.floor.asOf) yield* this.lastLeft().timedSchedule()
    yield* this.present(instant).timedSchedule()
  }

  /** Gives what `make` gave, if one of the last calls had the same key and no event has come since. */
  *remember<Value>(key: string, make: () => Sliced<Value>): Sliced<Value> {
    if (!this.remembered.has(key)) this.remembered.set(key, yield* make())
    for (const old of [...this.remembered.keys()].slice(0, -REMEMBERED))
      if (old !== key) this.remembered.delete(old)
    return this.remembered.get(key) as Value
  }

  /** An order that left with a closed day, by the key of one of its names or the number of one of its jobs. */
  *departed(key: string | number): Sliced<Departed | undefined> {
    const found = this.saved.findDeparted && (yield* this.saved.findDeparted(key))
    if (!found) return undefined
    // An event may now name these jobs.
    for (const [number, job] of found.stored) this.jobs.set(number, job)
    const order = found.jobs.map((job) => workFrom(job, revised(this.state.jobOf(job.number), job.revision)))
    // One that has come back is found on the floor, or has since been changed beyond this name.
    const isBack = order.some(({ number }) => this.state.floor.jobs.has(number))
    return isBack ? undefined : { order, stops: found.stops, at: found.at }
  }

  /** The day takes the date of its first assignment. */
  dateOn({ date }: ClockNow): string {
    return this.state.decisions.size > 0 ? this.state.floor.date : date
  }

  steps(): { undo: Step | null; redo: Step | null } {
    const { undo, redo } = stepsOf(this)
    return { undo: undo ?? this.saved.closing, redo }
  }

  /** Takes the events in as one step, or as more of the step that is given, and returns them as they are to be stored. */
  commit(decided: readonly Decided[], { instant }: ClockNow, step?: number): Committed[] {
    const at = new Date(1000 * Math.max(instant, this.state.floor.asOf)).toISOString()
    this.base = this.latest = undefined
    this.remembered.clear()
    this.state.detach()
    const isFirst = !this.state.day && decided.length > 0 && decided[0].event.kind !== 'opened'
    const opening = isFirst
      ? this.commitStep([{ event: { kind: 'opened', clockDay: this.nextDay } }], at)
      : []
    return opening.concat(this.commitStep(decided, at, step))
  }

  /** Every moment starts from the same timing of the floor as the last event left it. */
  private lastLeft(): Draft {
    const { floor } = this.state
    return (this.base ??= new Draft(floor, this.setting, floor.asOf, this.nextJob))
  }

  private commitStep(decided: readonly Decided[], at: string, step = this.revision + 1): Committed[] {
    const { model } = this.setting
    return decided.map(({ event, newJob, rule }) => {
      const record = { step, at, event }
      if (newJob && 'job' in event) {
        this.jobs.set(event.job, newJob)
        this.nextJob = Math.max(this.nextJob, event.job + 1)
      }
      this.timeline.add(record)
      if (event.kind === 'undone' || event.kind === 'redone')
        this.state = new FloorState(this.jobs, this.timeline.inForce())
      else this.state.apply(record)
      const policy = rule ?? (this.guard === 'following' ? model?.layer : undefined) ?? 'plain'
      return {
        step,
        at,
        event,
        id: ++this.revision,
        day: this.state.day?.id ?? 0,
        policy,
        guard: this.guard,
        newJob,
      }
    })
  }
}

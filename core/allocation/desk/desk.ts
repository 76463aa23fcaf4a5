import type { Job } from '../../problem/job'
import type { Sliced } from '../../problem/sliced'
import { DayState } from './day-state'
import type { Committed, DayEvent, Decided, EventKind, Now, Recorded } from '../../events/events'
import type { AllocationSetting } from './setting'
import { Timeline } from '../../events/timeline'
import { LoadScheduler, type Scheduler, type Supervision } from './scheduler'

/** All that a desk is made from again after a restart, apart from its setting. */
interface SavedDay {
  /** Null until the workspace's first event. */
  day: { id: number; date: string } | null
  events: readonly (Recorded & { id: number })[]
  /** The jobs that the events name, by number. */
  jobs: ReadonlyMap<number, Job>
  /** The number that the next new job gets. */
  nextJob: number
  /** The seed that the day will open with, while it has no event. */
  seed: number
}

/** After one of these, the scheduler may have to go over the whole day again before it can answer. */
const CORRECTIONS = new Set<EventKind>(['undone', 'redone', 'cancelled', 'moved', 'finished', 'splitting'])

/** The open day. Commands, advice and reports only read it, and `commit` alone changes it. */
export class AllocationDesk {
  day: SavedDay['day']
  timeline: Timeline
  state: DayState
  /** The id of the last event. */
  revision: number
  /** The revision of the last event that did more than add a job. */
  correctedAt = 0
  nextJob: number
  private readonly jobs: Map<number, Job>
  private beforeCorrections?: { step: number; supervision: Supervision }

  constructor(
    readonly setting: AllocationSetting,
    { day, events, jobs, nextJob, seed }: SavedDay,
    readonly scheduler: Scheduler = new LoadScheduler(setting),
  ) {
    this.day = day
    this.jobs = new Map(jobs)
    this.nextJob = nextJob
    this.revision = events.at(-1)?.id ?? 0
    this.timeline = new Timeline(events)
    this.state = new DayState(this.jobs, this.timeline.inForce(), seed)
  }

  /** Does the work that the next question would, which after a restart or a correction is a replay of the day. */
  *prepare(): Sliced<void> {
    while (this.scheduler.workAhead?.(this.state)) yield
  }

  /**
   * Takes the events in as one step, or as more of the step that is given, and returns them as they
   * are to be stored. The workspace's first event opens its first day, and an opening starts a step.
   */
  commit(decided: readonly Decided[], now: Now, step?: number): Committed[] {
    if (this.day || decided.length === 0) return this.commitStep(decided, now, step)
    const opening = this.commitStep([{ event: { kind: 'opened', seed: this.state.seed } }], now)
    return opening.concat(this.commitStep(decided, now))
  }

  private commitStep(decided: readonly Decided[], now: Now, step?: number): Committed[] {
    const logged: Committed[] = []
    // Decisions and corrections are logged with the guard as it was shown, so that no commit waits for a replay
    // of the day. Other events get the guard that the first of their step left.
    let afterFirst: Supervision | undefined
    for (const { event, newJob, rule } of decided) {
      const id = ++this.revision
      if (event.kind === 'opened' || step === undefined) step = id
      if (event.kind === 'opened' || event.kind === 'splitting') afterFirst = undefined
      const shown = this.shownFor(event, step)
      const day = this.apply({ step, at: now.at, event }, now, newJob)
      const inCharge = shown ?? (afterFirst ??= this.scheduler.supervision(this.state))
      const policy = rule ?? inCharge.rule
      logged.push({ step, at: now.at, event, id, day, policy, guard: inCharge.state, newJob })
    }
    return logged
  }

  private shownFor({ kind }: DayEvent, step: number): Supervision | undefined {
    if (kind === 'assigned') return this.scheduler.supervision(this.state)
    if (!CORRECTIONS.has(kind)) return undefined
    if (this.beforeCorrections?.step !== step)
      this.beforeCorrections = { step, supervision: this.scheduler.supervision(this.state) }
    return this.beforeCorrections.supervision
  }

  /** Gives the id of the day that the event belongs to. */
  private apply(record: Recorded, { date }: Now, newJob?: Job): number {
    const { event } = record
    if (newJob) this.jobs.set(this.nextJob++, newJob)
    if (event.kind === 'opened' || !this.day) {
      this.day = { id: (this.day?.id ?? 0) + 1, date }
      this.timeline = new Timeline()
      this.state = new DayState(this.jobs, [])
    }
    // A day takes the date of its first assignment.
    if (event.kind === 'assigned' && this.state.ownCount === 0) this.day = { ...this.day, date }
    if (event.kind !== 'assigned' && event.kind !== 'queued') this.correctedAt = this.revision

    this.timeline.add(record)
    if (event.kind === 'undone' || event.kind === 'redone')
      this.state = new DayState(this.jobs, this.timeline.inForce())
    else this.state.apply(record)
    return this.day.id
  }
}

import type { Job } from '../problem/job'
import { DayState } from './day/day-state'
import type { DayEvent, Recorded } from './day/events'
import { Run, type Setting } from './scheduling/run'
import { Timeline } from './day/timeline'

/**
 * The open day. Most events are followed as they come; one that changes the past replays the day.
 * Either way the outcome is the one that a restart would reach.
 */
export class LiveDay {
  readonly timeline: Timeline
  state: DayState
  private current: Run | undefined

  constructor(
    readonly setting: Setting,
    readonly jobs: Map<number, Job>,
    records: Iterable<Recorded>,
  ) {
    this.timeline = new Timeline(records)
    this.state = new DayState(jobs, this.timeline.inForce())
  }

  get run(): Run {
    return (this.current ??= new Run(this.setting, this.state, this.timeline.inForce()))
  }

  add(record: Recorded): void {
    const { event } = record
    if (this.changesThePast(event)) this.current = undefined
    this.timeline.add(record)
    if (event.kind === 'undone' || event.kind === 'redone')
      this.state = new DayState(this.jobs, this.timeline.inForce())
    else this.state.apply(record)
    this.current?.follow(record)
  }

  /** The day as it would stand had these jobs never come. */
  without(numbers: readonly number[]): Run {
    const records = this.timeline.inForce()
    const state = new DayState(this.jobs, records)
    for (const number of numbers) state.placed.delete(number)
    return new Run(this.setting, state, records)
  }

  private changesThePast(event: DayEvent): boolean {
    switch (event.kind) {
      case 'undone':
      case 'redone':
      case 'splitting':
      case 'carried':
        return true
      case 'cancelled':
        return this.state.placed.has(event.job)
      case 'moved':
      case 'finished':
        return !this.state.placedJob(event.job).decision
      default:
        return false
    }
  }
}

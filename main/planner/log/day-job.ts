import type { AssignedEvent } from '../../../core/events/events'
import type { LogLine } from '../../../core/export/log-table'
import type { StoredEvent } from '../events/stored-events'

/** One job on one machine as a day left it. */
export interface DayJobLine extends LogLine {
  status: 'assigned' | 'moved' | 'carried over' | 'running' | 'paused' | 'done' | 'part done'
  /** The event that placed it, on this day or an earlier one. */
  decided?: Decision
  /** Whether a person put it on another machine than was recommended. Unknown without the decision. */
  isOverridden?: boolean
  moveReason?: string
  /** On the clock: which of its times nobody has reported. */
  assumed?: string
}

export type Decision = StoredEvent & { event: AssignedEvent }

/** A job of one day, with a line for each machine that it loads. */
export interface DayJob {
  number: number
  isDone: boolean
  /** It got its machine on an earlier day. */
  isCarried: boolean
  /** What was recommended, as the log names it. */
  recommended?: string
  lines: DayJobLine[]
}

/** The decisions of the days so far, by job. Each day adds its own. */
export type Decisions = Map<number, Decision>

import type { Job } from '../problem/job'
import type { GuardStatus } from '../problem/policy'
import type { DayReport } from './figures'
import type { Departure, FloorChange } from './standing'

/** The index of one of a job's options, or a share for each of them. */
export type Choice = number | number[]

/** How a day ended. Loads are over capacity. */
export interface DaySummary {
  objective: string
  jobs: number
  overridden: number
  value: number
  /** What no plan could have beaten, knowing all of the day's jobs in advance. */
  bound: number
  earliestFinish: number
  fellBack: boolean
  machines: { name: string; jobs: number; amount: number; capacity: number; load: number }[]
}

/**
 * Stored for ever: add kinds and optional fields, and never change what one means. `job` is the
 * number of a stored job, and `machine` the name that a machine had at the time. `time` and `until`
 * are seconds on the shop's wall clock.
 */
export type DayEvent =
  // The seed fixes the day's lottery. A day that was stored without one has seed 0.
  | { kind: 'opened'; seed?: number; /** Its number, if it is a day on the clock. */ clockDay?: number }
  | { kind: 'queued'; job: number }
  | { kind: 'assigned'; job: number; choice: Choice; recommended: Choice; why: string; reason?: string }
  | { kind: 'carried'; job: number; choice: Choice }
  | { kind: 'moved'; job: number; from: Choice; choice: Choice; reason?: string }
  | { kind: 'finished'; job: number; choice: Choice; amount?: number; time?: number }
  | { kind: 'cancelled'; job: number; choice?: Choice; reason?: string }
  | { kind: 'down'; machine: string; reason?: string; time?: number; until?: number }
  | { kind: 'up'; machine: string; time?: number }
  | { kind: 'capacity'; machine: string; capacity: number }
  | { kind: 'splitting'; allowed: boolean }
  | { kind: 'forced'; reason?: string }
  | { kind: 'resumed' }
  | { kind: 'undone'; step: number; what: string }
  | { kind: 'redone'; step: number; what: string }
  | { kind: 'closed'; summary: DaySummary }
  // The rest happen only on the clock, where 'planned' alone changes the floor and the others tell the log why.
  | { kind: 'planned'; change: FloorChange; /** Set when it closes the day. */ left?: Departure }
  | { kind: 'started'; job: number; choice: Choice; time: number; again?: true }
  | { kind: 'paused'; job: number; choice: Choice; time: number; reason?: string }
  | { kind: 'progressed'; job: number; choice: Choice; time: number; part: number }
  | { kind: 'retracted'; job: number; choice: Choice; what: 'started' | 'finished' }
  | { kind: 'pinned'; job: number; choice: Choice; pinned: boolean }
  | { kind: 'changed'; job: number; what: string }
  | { kind: 'replanned'; moves: number; gain: string }
  // Without `ran`, nobody has yet said whether work went on meanwhile.
  | { kind: 'silent'; time: number; until: number; machine?: string; ran?: boolean }
  | { kind: 'reported'; report: DayReport }

/** The way by which an event came in. */
export type Via = 'screen' | 'file' | 'folder' | 'api'

export type EventKind = DayEvent['kind']
export type AssignedEvent = Extract<DayEvent, { kind: 'assigned' }>

/** An event as it was recorded. The events of one action share a step, and are undone together. */
export interface Recorded {
  step: number
  /** An ISO instant. */
  at: string
  event: DayEvent
}

/** The desk has no clock, so whoever asks it something says when. */
export interface Now {
  /** An ISO instant. */
  at: string
  /** The working day's date, to which a night shift still belongs after midnight. */
  date: string
}

/** An event that a command has decided on, and that has yet to be committed. */
export interface Decided {
  event: DayEvent
  /** The job that the event names, if it is new. */
  newJob?: Job
  /** The rule that made a recommendation, which may not be the one in charge. */
  rule?: string
}

/** An event as the log keeps it, with what was in charge at the time. */
export interface Logged extends Recorded {
  id: number
  day: number
  policy: string
  guard: GuardStatus['state']
}

export type Committed = Logged & Pick<Decided, 'newJob'>

import type { GuardStatus } from '../../problem/policy'
import type { ClockObjective } from '../../problem/clock-objective'
import type { FloorFigures } from '../../events/figures'
import type { Step } from '../../events/steps'
import type { OrderAtRisk, OrderFace } from './orders'
import type { Downtime, TimeSpan } from './timeline'

export type { DayReport, FloorFigures } from '../../events/figures'

export interface MachineRow {
  name: string
  /** Its minutes of work, done and planned, changeovers included. */
  minutes: number
  /** From 0 to 1: those minutes over the time for which it is open from the first start to the last end. */
  use: number
  /** When it has done its line. Null if that time never comes. */
  freeAt: number | null
  running: { job: number; id: string; paused: boolean } | null
  /** What it tells of as it happens, which is then never assumed. */
  reports: ('starts' | 'ends')[]
  waiting: number
  /** Its jobs that cannot be finished as things stand. They have no block; 'clock.line' lists them. */
  stuck: number
  /** The downtime that it is in now. */
  down: Downtime | null
  retired: boolean
}

export interface QueuedOrder extends OrderFace {
  /** Some step has no machine in use. */
  blocked: boolean
}

/** A time without word from the shop, or from one machine, in which no work is taken to have been done. */
export interface SilenceView extends TimeSpan {
  machine?: string
  /** How many orders wait for the answer. */
  orders: number
}

export interface ClockView {
  /** The id of the last event. */
  revision: number
  day: number | null
  date: string
  /** The day has jobs, and its date has passed. */
  overnight: boolean
  now: number
  /** The clock stands still until 'clock.setTime' moves it. */
  controlled: boolean
  /** What plans are made for now. Due times go before the shop's own `aim` while an open order has one. */
  objective: ClockObjective
  aim: ClockObjective
  moves: boolean
  frozenMinutes: number
  /** What this shop has at all, so that a screen can leave out the rest. */
  has: { due: boolean; steps: boolean; changeovers: boolean; shifts: boolean }
  /** From the first block to the last. Null without any. */
  span: TimeSpan | null
  figures: FloorFigures
  machines: MachineRow[]
  /** The oldest that 'clock.answerSilence' has yet to answer. */
  silence: SilenceView | null
  /** The least likely to be in time first. */
  atRisk: { count: number; first: OrderAtRisk[] }
  /** The orders that have arrived and have no machines yet. */
  queue: { count: number; first: QueuedOrder[] }
  /** Queued orders whose arrival is still to come. */
  expected: { count: number; next: number | null }
  undo: Step | null
  redo: Step | null
}

export type ClockGuardView = Pick<GuardStatus, 'state' | 'reason' | 'forced' | 'pressure'>

import type { Fairness } from '../statistics/fairness'
import type { ClockObjective } from '../problem/clock-objective'

// A closed day stores these for ever. Times are seconds on the shop's wall clock, and lengths are minutes.

/** Of the orders that are open, or were finished since the day was last closed. */
export interface FloorFigures {
  orders: number
  doneOrders: number
  lateOrders: number
  /** Orders that cannot be finished as things stand. The times below leave them out. */
  stuckOrders: number
  /** The sum of the minutes by which orders are late. */
  lateness: number
  /** When the last job ends. Null without jobs. */
  doneBy: number | null
  /** The mean, from an order's arrival to its end. */
  leadTime: number | null
  changeover: number
  /** From the first arrival to the last end. */
  makespan: number
  /** Of the machines' minutes of work. */
  fairness: Fairness
}

/** What a day on the clock has done, from its opening to now. */
export interface DayReport {
  date: string
  objective: ClockObjective
  /** Of the orders that were finished. */
  figures: FloorFigures
  /** `assumed` counts the done jobs whose end nobody reported. */
  jobs: { done: number; assumed: number; running: number; waiting: number; queued: number }
  /** The first 100 of the finished orders that were late. */
  late: { id: string; late: number }[]
  machines: { name: string; minutes: number; use: number }[]
  fellBack: boolean
}

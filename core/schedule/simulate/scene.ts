import type { Clock } from '../../calendar/clock'
import { openSpans } from '../../calendar/open-spans'
import { lastWorkingDay, timetableFinder, unionOf } from '../../calendar/timetable'
import { WorkingTime } from '../../calendar/working-time'
import type { ShiftRow } from '../../problem/shop'
import type { Variation } from '../../problem/variation'
import type { Past, PastOrder } from '../model/past-order'
import type { Problem } from '../model/problem'
import type { Sequence } from '../timing/plan'
import type { DispatchRule } from '../dispatch/rule'

/** The orders that may still come. */
export interface Demand {
  days: Past['days']
  /** Orders come on one working day in so many: every day unless given. */
  daysApart?: number
  /** Gives one of their orders with the problem's numbers for machines and families. */
  renumbered(order: PastOrder): PastOrder
  /** The problem's minute at which today began. */
  midnight: number
  /** By machine: how much longer jobs take now than they did on those days. */
  pace: ArrayLike<number>
  /** Where the shop names its due times itself: the working minutes that it lately aimed at for a minute of work. */
  promised?: number
}

/** A floor at one moment, with all that is known of how it may go on. Run times are means. */
export interface Scene {
  /** The unfinished jobs. One that is running has its whole run time, on a machine that is free from now. */
  problem: Problem
  now: number
  /** The shop's hours, in which slack and lateness are counted. */
  hours: WorkingTime
  /** The machines' lists, each with its running job first. An order that is only asked about is on none. */
  sequence: Sequence
  /** By job: 1 if it keeps its place, as all that is in front of it must. */
  isFirm: Uint8Array
  /** By job: the minutes for which it has run, or NOT_BEGUN. */
  worked: Float64Array
  spread: Float64Array
  /** By job: the minute by which the rule aims to have its order ready. Its due time unless given. */
  targets?: Float64Array
  /** By job: a number that stays with it, so that its luck is the same from one question to the next. */
  keys: Int32Array
  variation: Variation
  demand: Demand
  rule: DispatchRule
  /** By machine. */
  alpha: ArrayLike<number>
}

export const NO_DEMAND: Demand = { days: [], renumbered: (order) => order, midnight: 0, pace: [] }
export const NOT_BEGUN = -1
/** A due time that is more minutes ahead than this is as good as none, and would take long to count in shifts. */
export const FURTHEST_DUE = 120 * 1440

/** The time in which any machine is open. Without weekly shifts, which never run out, every minute counts. */
export function shopHours(
  shifts: readonly ShiftRow[],
  machines: readonly string[],
  clock: Clock,
): WorkingTime {
  const timetableOf = timetableFinder(shifts)
  const timetables = [...new Set(machines.map((machine) => timetableOf(machine)))]
  const union = timetables.every((timetable) => timetable !== null) ? unionOf(timetables) : null
  return new WorkingTime(openSpans(union && lastWorkingDay(union) === Infinity ? union : null, clock))
}

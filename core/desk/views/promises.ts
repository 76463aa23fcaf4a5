/**
 * What promises rest on. `unchecked`: the floor reports no ends. `young`: too few have been checked, so they are
 * kept wide. `checked`: they are corrected by what really happened.
 */
export type PromiseBasis = 'unchecked' | 'young' | 'checked'

/** When an order will be ready, on a floor that does not run to plan. */
export interface Forecast {
  /** It is as unlikely to be ready before `soonest` as after `promise`, and as likely before `likely` as after. */
  soonest: number
  likely: number
  promise: number
  /** From 0 to 1: how often such a promise is meant to be kept. */
  odds: number
  /** From 0 to 1: the chance of meeting its due time. Null without one. */
  chance: number | null
  /** Its due time is a promise that was given here. `promise` then stays at that time, and `chance` says how it stands. */
  isGiven: boolean
  basis: PromiseBasis
}

/** The promises of some orders whose ends were reported. Lengths are mean minutes from the promise's being made. */
export interface PromiseTally {
  promises: number
  kept: number
  promised: number
  took: number
}

export interface PromisesView {
  odds: number
  basis: PromiseBasis
  /** Over all the days below. */
  total: PromiseTally
  /** By the date on which the orders ended, oldest first. */
  days: (PromiseTally & { date: string })[]
}

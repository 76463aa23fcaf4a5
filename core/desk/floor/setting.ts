import type { Zone } from '../../calendar/zone'
import type { JobTimer } from '../../estimate/job-timer'
import type { ClockObjective } from '../../problem/clock-objective'
import type { Machine } from '../../problem/job'
import type { Shop } from '../../problem/shop'
import type { Variation } from '../../problem/variation'
import type { ClockModel } from '../../schedule/dispatch/learned'
import type { Words } from '../../words/words'

/** About the time that it takes to fetch a job's material and papers. */
export const USUAL_FROZEN_MINUTES = 15

/** The shifts and changeovers as one edit left them. `since` is the instant of the edit. */
export interface ShopVersion extends Shop {
  version: number
  since: number
}

/** What the shop's data say of its run times, before any report. */
export interface Records {
  /** The table that new orders are timed by. */
  timer: JobTimer
  /** What turns the estimates in a row of that table into means. It is 1 unless an older Loadline stored them. */
  meanFactorOf: (row: string) => number
  /** As the work logs show it, under the present shifts. */
  variation: Variation
}

/** What a day on the clock is run with, apart from its events. */
export interface ClockSetting {
  zone: Zone
  /** Oldest first, from the version with which the day opened. */
  shops: readonly ShopVersion[]
  /** In the order in which they are shown, with every machine that a job names. */
  machines: readonly (Machine & { retired: boolean })[]
  /** The aim, which due times go before. Null leaves it to the model. */
  objective: ClockObjective | null
  moves: boolean
  /** Whether each family is one tool, which only one job can hold at a time. */
  tools: boolean
  frozenMinutes: number
  /** From 0.5 to 0.99: how often a promise is meant to be kept. */
  odds: number
  model: ClockModel | null
  words: Words
  records?: Records
}

/** The shop at a version. One that is older than all, as in an empty day, stands for the oldest. */
export function shopAt({ shops }: ClockSetting, version: number): ShopVersion {
  return shops.findLast((shop) => shop.version <= version) ?? shops[0]
}

export function retiredMachines({ machines }: ClockSetting): Set<string> {
  return new Set(machines.filter(({ retired }) => retired).map(({ name }) => name))
}

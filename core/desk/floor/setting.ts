import type { Zone } from '../../calendar/zone'
import type { JobTimer } from '../../estimate/job-timer'
import type { RunTimes } from '../../estimate/run-times'
import type { FloorChange } from '../../events/standing'
import type { ClockObjective } from '../../problem/clock-objective'
import type { Machine } from '../../problem/job'
import type { ChangeoverRow, Shop } from '../../problem/shop'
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
  table: RunTimes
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
  /** Whether the clock moves only when someone moves it. */
  isControlled?: boolean
  /** From 0.75 to 0.99: how often a promise is meant to be kept. */
  odds: number
  model: ClockModel | null
  words: Words
  records?: Records
}

/** The shop at a version. One that is older than all, as in an empty day, stands for the oldest. */
export function shopAt({ shops }: ClockSetting, version: number): ShopVersion {
  return shops.findLast((shop) => shop.version <= version) ?? shops[0]
}

/** Whether a machine's changeovers are all as a work log suggested them. Those that a person gave are never corrected. */
export function hasLoggedChangeovers(setting: ClockSetting, version: number, machine: string): boolean {
  const own = (rows: readonly ChangeoverRow[] = []): string[] =>
    rows.filter((row) => row.machine === machine).map(({ from, to, minutes }) => `${from}\t${to}\t${minutes}`)
  const { changeovers } = shopAt(setting, version)
  const [listed, logged] = [own(changeovers), new Set(own(setting.records?.table.changeovers))]
  return (
    listed.length > 0 && changeovers.every((row) => row.machine) && listed.every((row) => logged.has(row))
  )
}

/** The changeovers that a floor is planned with. */
export function changeoversOn(
  setting: ClockSetting,
  { shop, changeoverPaces = [] }: Pick<FloorChange, 'shop' | 'changeoverPaces'>,
): ChangeoverRow[] {
  const factors = new Map(changeoverPaces.map(({ machine, factor }) => [machine, factor]))
  return shopAt(setting, shop).changeovers.map((row) => ({
    ...row,
    minutes: row.minutes * (factors.get(row.machine ?? '') ?? 1),
  }))
}

export function retiredMachines({ machines }: ClockSetting): Set<string> {
  return new Set(machines.filter(({ retired }) => retired).map(({ name }) => name))
}

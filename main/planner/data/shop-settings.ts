import { USUAL_FROZEN_MINUTES } from '../../../core/desk/floor/setting'
import { withWeeksFilledIn } from '../../../core/calendar/shift-table'
import { Zone } from '../../../core/calendar/zone'
import type { ClockObjective } from '../../../core/problem/clock-objective'
import type { Shop } from '../../../core/problem/shop'
import type { Reader, Transaction } from '../../store/store'
import { machineNamer, type Namer } from './machines'

export interface ShopSettings extends Shop {
  /** The aim, which due times go before. Null leaves it to the model. */
  objective: ClockObjective | null
  /** Whether a new order may send a job that has not started to another machine. */
  moves: boolean
  /** Whether each family is one tool, such as a mould, which only one job can hold at a time. */
  tools: boolean
  /** A job that starts within this many minutes keeps its place, unless a person moves it. */
  frozenMinutes: number
  /** How often a promise is meant to be kept. */
  odds: number
}

function usualSettings(): ShopSettings {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone
  return {
    objective: null,
    moves: false,
    tools: false,
    frozenMinutes: USUAL_FROZEN_MINUTES,
    odds: 0.9,
    zone,
    shifts: [],
    changeovers: [],
  }
}

export function withPresentMachines<Row extends { machine?: string }>(
  rows: readonly Row[],
  nameOf: Namer,
): Row[] {
  return rows.map((row) => (row.machine ? { ...row, machine: nameOf(row.machine) } : row))
}

/** With machines under their present names. */
function settingsOf(reader: Reader, json: string): ShopSettings {
  const settings: ShopSettings = { ...usualSettings(), ...JSON.parse(json) }
  const nameOf = machineNamer(reader)
  return {
    ...settings,
    shifts: withPresentMachines(settings.shifts, nameOf),
    changeovers: withPresentMachines(settings.changeovers, nameOf),
  }
}

function forPlanning(settings: ShopSettings): ShopSettings {
  return { ...settings, shifts: withWeeksFilledIn(settings.shifts) }
}

/** The settings as they were entered, before the edit that made this version. */
export function settingsBefore(reader: Reader, version: number): ShopSettings {
  const row = reader.get<{ settings: string }>(
    'SELECT settings FROM shop_settings WHERE id < ? ORDER BY id DESC LIMIT 1',
    [version],
  )
  return row ? settingsOf(reader, row.settings) : usualSettings()
}

/** For editing. Here a machine that has rows only for dates follows the usual week. */
export function enteredSettings(reader: Reader): ShopSettings {
  return settingsBefore(reader, shopSettingsVersion(reader) + 1)
}

/** For planning, with a table of shifts that leaves nothing unsaid. */
export function shopSettings(reader: Reader): ShopSettings {
  return forPlanning(enteredSettings(reader))
}

export function shopOf({ zone, shifts, changeovers, tools }: ShopSettings): Shop {
  return { zone, shifts, changeovers, ...(tools && { tools }) }
}

/** It grows with every edit. */
export function shopSettingsVersion(reader: Reader): number {
  return reader.get<{ id: number | null }>('SELECT max(id) AS id FROM shop_settings')?.id ?? 0
}

/** The settings of a version and of each later one, with the instants from which they hold. Version 0 has no edit. */
export function shopSettingsFrom(
  reader: Reader,
  version: number,
): (ShopSettings & { version: number; since: number })[] {
  const edits = reader
    .all<{ id: number; since: number; settings: string }>(
      'SELECT * FROM shop_settings WHERE id >= ? ORDER BY id',
      [version],
    )
    .map(({ id, since, settings }) => ({ ...forPlanning(settingsOf(reader, settings)), version: id, since }))
  return version > 0 ? edits : [{ ...usualSettings(), version, since: 0 }, ...edits]
}

/** The change holds from the shop's present time on. `now` is the computer's. */
export function saveShopSettings(transaction: Transaction, change: Partial<ShopSettings>, now: Date): void {
  const settings = { ...enteredSettings(transaction), ...change }
  transaction.run('INSERT INTO shop_settings (since, settings) VALUES (?, ?)', [
    shopInstant(transaction, new Zone(settings.zone), now),
    JSON.stringify(settings),
  ])
}

export function isOnClock(reader: Reader): boolean {
  return reader.get<{ clock: number }>('SELECT clock FROM workspace')?.clock === 1
}

/** Only for a workspace whose desk has no events yet. 'clock.switchOn' takes the open jobs along. */
export function saveOnClock(transaction: Transaction, on: boolean): void {
  transaction.run('UPDATE workspace SET clock = ?', [on ? 1 : -1])
}

/** The wall time at which a controlled clock stands, or null while the shop follows the computer's. */
export function clockStandsAt(reader: Reader): number | null {
  return reader.get<{ stands_at: number | null }>('SELECT stands_at FROM workspace')?.stands_at ?? null
}

export function saveClockStandsAt(transaction: Transaction, wall: number | null): void {
  transaction.run('UPDATE workspace SET stands_at = ?', [wall])
}

/** The shop's present time, as an instant in whole seconds since 1970. `now` is the computer's. */
export function shopInstant(reader: Reader, zone: Zone, now: Date): number {
  const wall = clockStandsAt(reader)
  return wall === null ? Math.floor(now.getTime() / 1000) : zone.instantOf(wall)
}

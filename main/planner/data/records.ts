import { createHash } from 'node:crypto'
import type { Records } from '../../../core/desk/floor/setting'
import { joinBookings } from '../../../core/estimate/bookings'
import type { RunTimes } from '../../../core/estimate/run-times'
import { meanFactors, missesOf } from '../../../core/estimate/scatter'
import { variationOf } from '../../../core/estimate/variation'
import { logRowsOf } from '../../../core/intake/day-content'
import type { Reader } from '../../store/store'
import type { Context } from '../context'
import { DayContents } from './day-contents'
import { readHistory } from './history'
import { machineNamer } from './machines'
import { currentRunTimes, currentTimer } from './new-jobs'
import { listPastDays } from './past-days'
import { readEstimate } from './run-times'
import { shopSettings, shopSettingsVersion } from './shop-settings'

/** The latest days with about this many rows tell how a shop runs now, and are read without a wait. */
const MOST_ROWS = 5000

/** By the table that was read, which is read again after each change to the data. */
const stamps = new WeakMap<RunTimes, string>()
const slot = (): { key?: string; records?: Records } => ({})

/** The labels of the latest days that hold a work log, and are not excluded. */
function latestLogs(reader: Reader): string[] {
  const logs = new Set(logParts(reader).map(({ day }) => day))
  const days = listPastDays(reader).filter(({ label, excluded }) => !excluded && logs.has(label))
  let rows = 0
  const last = days.findLastIndex(({ jobs }) => (rows += jobs) >= MOST_ROWS)
  return days.slice(Math.max(0, last)).map(({ label }) => label)
}

function logParts(reader: Reader): { day: string; digest: string }[] {
  return reader.all(
    `SELECT day, digest FROM day_parts JOIN batches USING (digest) WHERE kind = 'log' ORDER BY day, position`,
  )
}

/** Changes with the table of run times and with the work logs, and not when a day is closed. */
export function recordsStamp(context: Context): string {
  const { store } = context
  const table = currentRunTimes(context)
  let stamp = stamps.get(table)
  if (stamp === undefined) {
    const data = JSON.stringify([table, latestLogs(store), logParts(store)])
    stamps.set(table, (stamp = createHash('sha256').update(data).digest('hex')))
  }
  return stamp
}

/** Worked out from the stored logs and the present shifts, so it does not matter which of the two came first. */
export function currentRecords(context: Context): Records {
  const { store } = context
  const [held, key] = [context.cached(slot), `${shopSettingsVersion(store)} ${recordsStamp(context)}`]
  if (held.records && held.key === key) return held.records
  const history = readHistory(store, latestLogs(store))
  const contents = new DayContents(history)
  const log = logRowsOf(history.days.map((day) => [day.label, contents.of(day)]))
  const estimate = readEstimate(store, machineNamer(store))
  held.key = key
  return (held.records = {
    table: currentRunTimes(context),
    timer: currentTimer(context),
    meanFactorOf: meanFactors(estimate.means ? [] : missesOf(joinBookings(log), estimate)),
    variation: variationOf(log, shopSettings(store), estimate, currentTimer(context)),
  })
}

import { isWeekly, shiftKey } from '../../../../core/calendar/shift-table'
import { Zone } from '../../../../core/calendar/zone'
import { groupBy } from '../../../../core/problem/group-by'
import { momentText } from '../../../../core/problem/job-fields'
import { nameKey } from '../../../../core/problem/names'
import type { ShiftRow } from '../../../../core/problem/shop'
import type { Reader } from '../../../store/store'
import { listMachines } from '../machines'
import { enteredSettings, shopInstant } from '../shop-settings'
import { dayAfter, type DateSpan } from './shift-edits'
import { meaningOf } from './tables'

export interface WeeklyShift {
  days: number[]
  hours: { from: number; to: number }
}

/** Days in a row that have the same hours in place of the week's. With no hours they are closed. */
export interface OtherDays extends DateSpan {
  machine?: string
  hours: WeeklyShift['hours'][]
}

export interface ShiftsView {
  /** Null while machines work at all hours. */
  usual: WeeklyShift[] | null
  /** Those in use. `own` is null for one that follows the usual week. */
  machines: { name: string; own: WeeklyShift[] | null }[]
  /** Earliest first. */
  otherDays: OtherDays[]
  /** The shop's date. */
  today: string
  /** What a work log suggests, while there is no usual week. */
  suggested: WeeklyShift[]
}

export function viewShifts(reader: Reader, now: Date): ShiftsView {
  const { shifts, zone: zoneName } = enteredSettings(reader)
  const weeks = groupBy(shifts.filter(isWeekly), ({ machine = '' }) => nameKey(machine))
  const weekOf = (name: string): WeeklyShift[] | null => {
    const rows = weeks.get(nameKey(name))
    return rows ? weeklyShifts(rows) : null
  }
  const zone = new Zone(zoneName)
  return {
    usual: weekOf(''),
    machines: listMachines(reader).flatMap(({ name, retired }) =>
      retired ? [] : { name, own: weekOf(name) },
    ),
    otherDays: otherDaysOf(shifts),
    today: momentText(zone.wallOf(shopInstant(reader, zone, now))).slice(0, 10),
    suggested: weeks.has('') ? [] : suggestedShifts(reader),
  }
}

function weeklyShifts(rows: readonly ShiftRow[]): WeeklyShift[] {
  return rows.flatMap(({ days, hours }) => (hours && typeof days !== 'string' ? { days, hours } : []))
}

/** The longest log has seen the most weeks. */
function suggestedShifts(reader: Reader): WeeklyShift[] {
  const row = reader.get<{ shifts: string }>(
    'SELECT shifts FROM suggested_shifts JOIN imports ON id = import_id ORDER BY added + changed + same DESC, id DESC',
  )
  return row ? weeklyShifts(JSON.parse(row.shifts)) : []
}

function otherDaysOf(shifts: readonly ShiftRow[]): OtherDays[] {
  const dated = shifts.filter((row) => !isWeekly(row))
  const spans: OtherDays[] = []
  const latest = new Map<string, OtherDays>()
  const byDate = [...groupBy(dated, shiftKey).values()].sort(([a], [b]) =>
    String(a.days).localeCompare(String(b.days)),
  )
  for (const rows of byDate) {
    const [machine, date] = [rows[0].machine, String(rows[0].days)]
    const key = `${nameKey(machine ?? '')}\t${meaningOf(rows.map((row) => ({ ...row, days: '' })))}`
    const before = latest.get(key)
    if (before && dayAfter(before.last) === date) before.last = date
    else {
      const span = { machine, first: date, last: date, hours: rows.flatMap(({ hours }) => hours ?? []) }
      spans.push(span)
      latest.set(key, span)
    }
  }
  return spans
}

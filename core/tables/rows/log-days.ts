import type { Mapping } from '../columns/mapping'
import { missing } from '../findings'
import type { Cell } from '../sheet'
import { DAY_SECONDS, isoDate } from '../values/moment'
import type { Calendar } from './calendar'
import type { Span, Timestamps } from './timestamps'

export interface LogDays {
  /** Whether each row's day follows from its start, rather than from a day column. */
  fromStart: boolean
  dayOf(cells: Cell[], span: Span): string
}

export function logDays(mapping: Mapping, calendar: Calendar, timestamps: Timestamps): LogDays {
  const { findings, choices } = mapping.table
  const { dayStart = 0 } = choices
  // A day column is the shop's own word on the matter, until the user sets an hour.
  const fromStart = timestamps.hasStarts && (dayStart > 0 || !calendar.hasDates)
  if (dayStart > 0 && !fromStart)
    findings.note('The hour at which a day starts is not used: the log has no start times with dates.')
  if (!timestamps.hasDates && mapping.values('day').length === 0)
    findings.note('The log has no dates, so all of it is read as one day.')
  const labels = new Map<number, string>()
  return {
    fromStart,
    dayOf(cells, { date, start }) {
      if (!fromStart && (calendar.hasDates || !timestamps.hasDates)) return calendar.day(cells)
      if (date === undefined && calendar.hasDates) return calendar.day(cells)
      if (date === undefined) throw missing('start, with its date,', mapping.column('start'))
      const day = start === undefined ? date : Math.floor((start - dayStart * 3600) / DAY_SECONDS)
      if (!labels.has(day)) labels.set(day, isoDate(day))
      return labels.get(day) ?? ''
    },
  }
}

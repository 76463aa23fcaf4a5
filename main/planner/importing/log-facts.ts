import { median } from '../../../core/estimate/median'
import type { DayContent } from '../data/batches/batch'

/** What decides how much a backtest on a work log can tell. */
export interface LogFacts {
  types: number
  /** The share of rows whose type was seen on several machines. */
  withChoice: number
  /** How many machines work on the median day. */
  machinesADay: number
  hasStarts: boolean
}

export function logFacts(contents: DayContent[]): LogFacts | null {
  const days = contents.flatMap((content) => (content.kind === 'log' ? [content.rows] : []))
  if (days.length === 0) return null
  const rows = days.flat()
  const types = new Map<string, { machine: string; several: boolean }>()
  for (const { type, machine } of rows) {
    const seen = types.get(type)
    if (seen) seen.several ||= seen.machine !== machine
    else types.set(type, { machine, several: false })
  }
  return {
    types: types.size,
    withChoice: rows.filter(({ type }) => types.get(type)?.several).length / rows.length,
    machinesADay: Math.round(median(days.map((day) => new Set(day.map(({ machine }) => machine)).size))),
    hasStarts: rows.some(({ start }) => start !== undefined),
  }
}

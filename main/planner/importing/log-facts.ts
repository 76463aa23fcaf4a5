import {
  daySize,
  guessAvailability,
  type AvailabilityGuess,
  type DaySize,
} from '../../../core/estimate/availability'
import type { DayContent } from '../../../core/intake/day-content'
import { median } from '../../../core/statistics/median'
import type { History } from '../data/history'

/** What decides how much a backtest on a work log can tell. */
export interface LogFacts {
  types: number
  /** The share of rows whose type was seen on several machines. */
  withChoice: number
  /** How many machines work on the median day. */
  machinesADay: number
  /** With the logs that the workspace has already. */
  available: AvailabilityGuess
  hasStarts: boolean
}

export function logFacts(contents: Map<string, DayContent>, history: History): LogFacts | null {
  const days = [...contents].flatMap(([label, content]) =>
    content.kind === 'log' ? [{ label, rows: content.rows }] : [],
  )
  if (days.length === 0) return null
  const rows = days.flatMap((day) => day.rows)
  const sizes = days.map((day) => daySize(day.label, day.rows))
  const others = storedSizes(history).filter(({ label }) => !contents.has(label))
  const types = new Map<string, { machine: string; several: boolean }>()
  for (const { type, machine } of rows) {
    const seen = types.get(type)
    if (seen) seen.several ||= seen.machine !== machine
    else types.set(type, { machine, several: false })
  }
  return {
    types: types.size,
    withChoice: rows.filter(({ type }) => types.get(type)?.several).length / rows.length,
    machinesADay: Math.round(median(sizes.map(({ machines }) => machines))),
    available: guessAvailability([...others, ...sizes]),
    hasStarts: rows.some(({ start }) => start !== undefined),
  }
}

function storedSizes({ days, batches }: History): DaySize[] {
  return days.flatMap(({ label, parts }) => {
    const batch = batches.get(parts[parts.length - 1].digest)
    return batch?.kind === 'log' ? { label, jobs: batch.jobs, machines: batch.machines.length } : []
  })
}

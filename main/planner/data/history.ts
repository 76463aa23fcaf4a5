import type { Availability } from '../../../core/estimate/availability'
import type { Rate } from '../../../core/estimate/rates'
import type { RunTimes } from '../../../core/estimate/run-times'
import type { Reader } from '../../store/store'
import { readAvailability } from './availability'
import type { Batch } from './batches/batch'
import { listMachines, namerOf, type StoredMachine } from './machines'
import { listPastDays } from './past-days'
import { listRates } from './rates'
import { readRunTimes } from './run-times'

export interface DayPart {
  /** Null for a day that was closed in the app, or came with a sample. */
  importId: number | null
  digest: string
  /** Hides the parts before it, rather than adding to them. */
  replaces: boolean
}

export interface StoredDay {
  label: string
  jobs: number
  parts: DayPart[]
}

/** Past days, still packed: quick to read and to send to a thread, where `daysOfHistory` unpacks them. */
export interface History {
  days: StoredDay[]
  batches: Map<string, Batch>
  /** Those in use, to train for. */
  machines: StoredMachine[]
  retired: StoredMachine[]
  runTimes: RunTimes
  /** As imported. They are part of `runTimes` already. */
  rates: Rate[]
  available: Availability
}

/** The days with these labels, earliest first. Without labels, all that are not excluded. */
export function readHistory(reader: Reader, labels?: readonly string[]): History {
  const wanted = labels && new Set(labels)
  const days = new Map<string, StoredDay>()
  for (const { label, jobs, excluded } of listPastDays(reader))
    if (wanted ? wanted.has(label) : !excluded) days.set(label, { label, jobs, parts: [] })

  const batches = new Map<string, Batch>()
  const parts = reader.all<{ day: string; import_id: number | null; digest: string; replaces: number }>(
    'SELECT * FROM day_parts ORDER BY day, position',
  )
  for (const { day, import_id: importId, digest, replaces } of parts) {
    if (!days.get(day)?.parts.push({ importId, digest, replaces: replaces === 1 }) || batches.has(digest))
      continue
    const [row] = reader.all<Batch & { machines: string }>('SELECT * FROM batches WHERE digest = ?', [digest])
    batches.set(digest, { ...row, machines: JSON.parse(row.machines) })
  }

  const machines = listMachines(reader)
  const { chosen, guess } = readAvailability(reader)
  return {
    days: [...days.values()],
    batches,
    machines: machines.filter(({ retired }) => !retired),
    retired: machines.filter(({ retired }) => retired),
    runTimes: readRunTimes(reader),
    rates: listRates(reader, namerOf(machines)),
    available: chosen ?? guess?.value ?? 'all',
  }
}

/** Excluded days too. */
export function readWholeHistory(reader: Reader): History {
  return readHistory(
    reader,
    listPastDays(reader).map(({ label }) => label),
  )
}

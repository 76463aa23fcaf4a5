import { applyEdits } from '../../../core/estimate/edits'
import { withLikeTypes, type LikeType } from '../../../core/estimate/like-types'
import { withRates } from '../../../core/estimate/rates'
import { noRunTimes, type RunTimeEdit, type RunTimes } from '../../../core/estimate/run-times'
import { withoutStrays } from '../../../core/estimate/strays'
import { nameKey } from '../../../core/problem/names'
import type { Reader } from '../../store/store'
import { listMachines, machineFinder, namerOf, type Namer } from './machines'
import { listRates } from './rates'
import { isOnClock } from './shop-settings'
import { withTypeEdits } from './type-edits'

interface StoredEdit extends RunTimeEdit {
  id: number
}

interface EditRow {
  id: number
  type: string
  machine: string
  setup: number | null
  rate: number | null
  allowed: number | null
}

export function listEdits(reader: Reader, nameOf: Namer): StoredEdit[] {
  return reader.all<EditRow>('SELECT * FROM run_time_edits ORDER BY id').map((row) => ({
    id: row.id,
    type: row.type,
    machine: nameOf(row.machine),
    setup: row.setup ?? undefined,
    rate: row.rate ?? undefined,
    allowed: row.allowed === null ? undefined : row.allowed === 1,
  }))
}

export function listLikeTypes(reader: Reader): LikeType[] {
  return reader.all<LikeType>('SELECT type, known AS "like" FROM like_types ORDER BY rowid')
}

/** The table as the work logs give it, under the machines' present names. */
export function readEstimate(reader: Reader, nameOf: Namer): RunTimes {
  const stored = reader.get<{ estimate: string | null }>('SELECT estimate FROM history_settings')?.estimate
  const estimate: RunTimes = stored ? JSON.parse(stored) : noRunTimes()
  for (const machine of estimate.machines) machine.name = nameOf(machine.name)
  for (const { cells } of estimate.types) for (const cell of cells) cell.machine = nameOf(cell.machine)
  for (const row of estimate.changeovers ?? []) row.machine &&= nameOf(row.machine)
  return estimate
}

/** The table that jobs are timed by: the estimate, then rates, then the user's edits, and no retired machine. */
export function readRunTimes(reader: Reader): RunTimes {
  const machines = listMachines(reader)
  const [find, nameOf] = [machineFinder(machines), namerOf(machines)]
  const [edits, likes] = [listEdits(reader, nameOf), listLikeTypes(reader)]
  // A new type copies the edits of the one that it is like, and its own edits then lie over that copy.
  const copies = new Set(likes.map(({ type }) => nameKey(type)))
  const ownEdits = edits.filter(({ type }) => !copies.has(nameKey(type)))
  const estimate = readEstimate(reader, nameOf)
  const offered = isOnClock(reader) ? withoutStrays(estimate) : estimate
  const given = applyEdits(withRates(offered, listRates(reader, nameOf)), ownEdits)
  const routed = withTypeEdits(reader, given, copies)
  const table = likes.length ? withTypeEdits(reader, applyEdits(withLikeTypes(routed, likes), edits)) : routed
  for (const times of table.types) times.cells = times.cells.filter(({ machine }) => !find(machine)?.retired)
  return { ...table, machines: table.machines.filter(({ name }) => !find(name)?.retired) }
}

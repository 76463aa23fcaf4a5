import {
  minutesFor,
  type HeldOutError,
  type Route,
  type RunTimes,
  type Timing,
} from '../../../core/estimate/run-times'
import { nameKey } from '../../../core/problem/names'
import type { Reader } from '../../store/store'
import { listMachines, machineNamer, namerOf } from './machines'
import { listEdits } from './run-times'

const EDITABLE = ['setup', 'rate', 'allowed'] as const

export interface TypeSummary {
  type: string
  /** How many may run it. */
  machines: number
  rows: number
  edited: boolean
}

export interface RunTimeCell {
  machine: string
  /** Null where the type has not been seen or timed. */
  timing: Timing | null
  /** For the type's usual quantity. */
  minutes: number | null
  rows: number
  allowed: boolean
  /** What the user has set. */
  edited: (typeof EDITABLE)[number][]
}

interface TypeView {
  type: string
  usualQuantity: number

  cells: RunTimeCell[]
}

export function summariseRunTimes(
  reader: Reader,
  table: RunTimes,
): { types: TypeSummary[]; routes: Route[]; error: HeldOutError | null } {
  const edited = new Set(listEdits(reader, machineNamer(reader)).map(({ type }) => nameKey(type)))
  const types = table.types.map(({ type, cells }) => ({
    type,
    machines: cells.filter(({ allowed }) => allowed).length,
    rows: cells.reduce((sum, { rows }) => sum + rows, 0),
    edited: edited.has(nameKey(type)),
  }))
  return { types: types.sort((a, b) => b.rows - a.rows), routes: table.routes ?? [], error: table.error }
}

/** A cell for every machine in use, those with the most rows first: editing never moves one. */
export function viewType(reader: Reader, table: RunTimes, type: string): TypeView {
  const isOfType = (other: { type: string }): boolean => nameKey(other.type) === nameKey(type)
  const machines = listMachines(reader)
  const edits = new Map(
    listEdits(reader, namerOf(machines))
      .filter(isOfType)
      .map((edit) => [edit.machine, edit]),
  )
  const times = table.types.find(isOfType)
  const usualQuantity = times?.usualQuantity ?? 1
  const known = new Map(times?.cells.map((cell) => [cell.machine, cell]))

  const cells = machines
    .filter(({ retired }) => !retired)
    .map(({ name }): RunTimeCell => {
      const cell = known.get(name)
      return {
        machine: name,
        timing: cell ? { setup: cell.setup, rate: cell.rate } : null,
        minutes: cell ? minutesFor(cell, usualQuantity) : null,
        rows: cell?.rows ?? 0,
        allowed: cell?.allowed ?? false,
        edited: EDITABLE.filter((part) => edits.get(name)?.[part] !== undefined),
      }
    })
    .sort((a, b) => b.rows - a.rows || a.machine.localeCompare(b.machine, 'en', { numeric: true }))
  return { type: times?.type ?? type, usualQuantity, cells }
}

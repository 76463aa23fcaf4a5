import { JobTimer } from '../../../core/estimate/job-timer'
import { STEP_SPACING } from '../../../core/estimate/operations'
import {
  minutesFor,
  stepName,
  typeOfStep,
  type HeldOutError,
  type Route,
  type RunTimes,
  type Timing,
} from '../../../core/estimate/run-times'
import { nameKey } from '../../../core/problem/names'
import type { Reader } from '../../store/store'
import { listMachines, machineNamer, namerOf } from './machines'
import { listEdits, listLikeTypes } from './run-times'
import { editedTypes } from './type-edits'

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

/** A type as it is ordered. One without a route has a single step, with the number that it would get in one. */
export interface Product {
  type: string
  /** `row` is the row of the table that times the step. */
  steps: { step: number; row: string; machines: string[] }[]
  /** The usual number for a step after these. */
  nextStep: number
  rows: number
  edited: boolean
  routeEdited: boolean
  /** The type whose times and route it takes. */
  like?: string
}

interface TypeView {
  type: string
  usualQuantity: number

  cells: RunTimeCell[]
}

export function summariseRunTimes(
  reader: Reader,
  table: RunTimes,
): { types: TypeSummary[]; products: Product[]; routes: Route[]; error: HeldOutError | null } {
  const edited = new Set(listEdits(reader, machineNamer(reader)).map(({ type }) => nameKey(type)))
  const types = table.types.map(({ type, cells }) => ({
    type,
    machines: cells.filter(({ allowed }) => allowed).length,
    rows: cells.reduce((sum, { rows }) => sum + rows, 0),
    edited: edited.has(nameKey(type)),
  }))
  types.sort((a, b) => b.rows - a.rows)
  return { types, products: productsOf(reader, table, types), routes: table.routes ?? [], error: table.error }
}

/** The types that can be ordered, which the rows for single steps cannot. */
export function orderTypes({ types, routes = [] }: RunTimes): string[] {
  const routed = new Set(routes.map(({ type }) => nameKey(type)))
  const isRouted = (row: string): boolean => routed.has(nameKey(row)) || routed.has(nameKey(typeOfStep(row)))
  return [...routes, ...types.filter(({ type }) => !isRouted(type))].map(({ type }) => type)
}

function productsOf(reader: Reader, table: RunTimes, summaries: readonly TypeSummary[]): Product[] {
  const timer = new JobTimer(table)
  const byRow = new Map(summaries.map((summary) => [nameKey(summary.type), summary]))
  const routeEdits = new Set(editedTypes(reader, 'route_edits').map(nameKey))
  const likes = new Map(listLikeTypes(reader).map(({ type, like }) => [nameKey(type), like]))
  const products = orderTypes(table).map((type): Product => {
    const steps = timer.stepsOf({ id: '', type }).map((job) => {
      const times = timer.timesOf(job)
      const own = job.step === undefined ? type : stepName(job.type, job.step)
      const row = times?.type ?? (byRow.has(nameKey(own)) ? own : job.type)
      return {
        step: job.step ?? STEP_SPACING,
        row,
        machines: times?.cells.map(({ machine }) => machine) ?? [],
      }
    })
    const timed = steps.flatMap(({ row }) => byRow.get(nameKey(row)) ?? [])
    const routeEdited = routeEdits.has(nameKey(type))
    return {
      type,
      steps,
      nextStep: steps[steps.length - 1].step + STEP_SPACING,
      rows: timed.reduce((sum, { rows }) => sum + rows, 0),
      edited: routeEdited || timed.some(({ edited }) => edited),
      routeEdited,
      like: likes.get(nameKey(type)),
    }
  })
  return products.sort((a, b) => b.rows - a.rows)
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

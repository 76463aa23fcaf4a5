import type { ChangeoverRow } from '../problem/shop'

/** A job takes setup + rate × quantity minutes. */
export interface Timing {
  setup: number
  rate: number
}

export interface RunTime extends Timing {
  machine: string
  /** How many rows of the log stand behind this cell. */
  rows: number
  allowed: boolean
  /** Whether the user set the time. */
  edited: boolean
  /** What a job holds on this machine, as a table of rates gives it. */
  needs?: string
}

export interface TypeTimes {
  type: string
  /** Stands in for a job that comes without a quantity. */
  usualQuantity: number
  /** On a machine of ordinary pace. Null for a type that only the user's edits know. */
  typical: Timing | null
  /** Where it has been seen, or was edited. It may run nowhere else. */
  cells: RunTime[]
  /** The least and the most that the log had, where it has quantities. */
  quantities?: [number, number]
  /** These come from a table of rates. A row with a wait and no cells is a step that is sent away. */
  wait?: number
  transfer?: number
}

export interface RouteStep {
  step: number
  /** The type that times it, where the log's types are operations. Otherwise its row is named by `stepName`. */
  operation?: string
  /** With an operation: what this product takes there on a machine of ordinary pace. */
  timing?: Timing
  /** How many units it works on for each that is ordered, as with sheets that are cut into boxes. 1 unless given. */
  perPiece?: number
  /** The numbers of the steps that it waits for, where that is not just the one before. */
  after?: string
}

/** The steps that a new order of a type becomes, in order. */
export interface Route {
  type: string
  steps: RouteStep[]
  /** For a route from a log: how many orders it has of this type, and how many of them had no other step. */
  seen?: { orders: number; following: number }
}

/** The family of a type's jobs, unless an order names another. */
export interface TypeFamily {
  type: string
  family: string
}

/** Mean absolute errors in minutes, on rows that the fit did not see. */
export interface HeldOutError {
  rows: number
  estimator: number
  /** Of the plain median of each type on each machine. */
  median: number
}

/** The table of run times, type by machine, as plain JSON. */
export interface RunTimes {
  types: TypeTimes[]
  /** A pace of 2 takes twice as long as the ordinary machine. */
  machines: { name: string; pace: number }[]
  /** Null when the log is too short to hold rows out. */
  error: HeldOutError | null
  /** Whether its estimates are means. A table that an older Loadline stored has medians. */
  means?: true
  routes?: Route[]
  families?: TypeFamily[]
  /** As the log's own rows of changeovers show them. */
  changeovers?: ChangeoverRow[]
}

/** The user's word on one cell. What it leaves out stays as estimated; giving a time allows the machine. */
export interface RunTimeEdit extends Partial<Timing> {
  type: string
  machine: string
  allowed?: boolean
}

export function isSentAway({ cells, wait }: TypeTimes): boolean {
  return cells.length === 0 && wait !== undefined
}

export function minutesFor({ setup, rate }: Timing, quantity: number): number {
  return setup + rate * quantity
}

/** The row of the table that holds the times of one step of a type. */
export function stepName(type: string, step: number): string {
  return `${type}, step ${step}`
}

/** The type that a row named by `stepName` belongs to. Any other row is its own type. */
export function typeOfStep(row: string): string {
  return row.replace(/, step [\d.]+$/, '')
}

export function noRunTimes(): RunTimes {
  return { types: [], machines: [], error: null }
}

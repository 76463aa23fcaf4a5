import type { LogRow, TypedJob } from '../problem/work-log'
import type { Day } from '../problem/day'
import type { Fault } from '../problem/input-error'
import type { Machine } from '../problem/job'
import type { JobDetails } from '../problem/job-fields'
import type { ChangeoverRow, Resource, ShiftRow } from '../problem/shop'
import type { Link } from '../problem/link'
import type { Field, Layout } from './choices'
import { JOB_LAYOUTS } from './layouts'

/** The keys of `Choices` that hold one value and can be guessed or asked. */
export type Setting =
  | 'sheet'
  | 'encoding'
  | 'separator'
  | 'headerRow'
  | 'layout'
  | 'rows'
  | 'unit'
  | 'clock'
  | 'decimal'
  | 'dates'
  | 'types'
  | 'stops'
  | 'steps'
  | 'bookings'
  | 'priorities'
  | 'rateUnit'
  | 'hours'
  | 'dayColumn'
  | 'shiftHours'

/** One value that a setting or a field may take. `withAnswer` puts it into the choices. */
export interface Answer {
  value: string
  label: string
}

/** How a setting stands for this file. Only settings that mattered are reported. */
export interface Guess {
  setting: Setting
  value: string
  /** Whether the user chose it. */
  chosen: boolean
  /** A whole sentence. */
  reason: string
  answers: Answer[]
}

/** A doubt that only the user can settle. Nothing is read until it is answered. */
export interface Question extends Fault {
  /** For a field, the answers are headers, and the empty value means "no column". */
  about: Setting | Field
  answers: Answer[]
}

export interface ColumnSummary {
  /** Unique within the table: a blank header becomes "Column C", a repeated one "Time (column F)". */
  header: string
  /** Its most common values, as examples and to filter by. Empty unless a summary was asked for. */
  values: { value: string; count: number }[]
  /** Whether it is read as one machine of a matrix. */
  isMachine: boolean
}

export interface FieldMapping {
  field: Field
  header: string | null
  required: boolean
  /** What led to this header. */
  by: 'choice' | 'wording' | 'values' | 'nothing'
}

export interface OrderRow extends TypedJob {
  day: string
  row: number
}

/** An order that its status says is no longer to make. */
export interface ClosedOrder extends OrderRow {
  state: 'done' | 'cancelled'
}

/** What a log's row records, where that is not work. */
export type LostTime = 'stop' | 'changeover' | 'scrap'

/** A row of a log as it stands in the file, before stops are set apart and bookings are joined. */
export interface LogEntry extends LogRow {
  row: number
  /** The cell of the column that tells kinds of rows apart. */
  status?: string
  /** Left out for work, and where neither the status nor the type says otherwise. */
  kind?: LostTime
}

/** How long one step of a type takes on one machine. */
export interface RateRow extends Pick<JobDetails, 'needs' | 'wait' | 'transfer' | 'after'> {
  type: string
  step?: number
  /** Empty for a step that is sent away, and has only its wait. */
  machine: string
  /** Minutes for each unit of a job's quantity. */
  minutesEach: number
  /** Minutes for each job, whatever its quantity. */
  setup?: number
  row: number
}

export interface RequestRow {
  day: string
  id: string
  from: string
  to: string
  amount: number
  paths?: string[][]
  row: number
}

/**
 * The good rows. Times are in minutes, and days are ISO dates where the file had dates. `daysFromStart`
 * says that each row's day is `dayOfStart` of its start, rather than what a day column gave.
 */
export type Content =
  | { layout: 'matrix' | 'options'; days: Day[] }
  | { layout: 'log'; rows: LogEntry[]; daysFromStart: boolean }
  | { layout: 'orders'; orders: OrderRow[]; closed?: ClosedOrder[] }
  | { layout: 'requests'; requests: RequestRow[] }
  | { layout: 'machines'; machines: Machine[] }
  | { layout: 'links'; links: Link[] }
  | { layout: 'shifts'; shifts: ShiftRow[] }
  | { layout: 'changeovers'; changeovers: ChangeoverRow[] }
  | { layout: 'rates'; rates: RateRow[] }
  | { layout: 'resources'; resources: Resource[] }

export type JobContent = Extract<Content, { layout: 'matrix' | 'options' | 'log' | 'orders' | 'requests' }>

export function holdsJobs(content: Content): content is JobContent {
  return JOB_LAYOUTS.includes(content.layout)
}

/** All that was made of a file, as plain data. */
export interface Reading {
  file: string
  sheet?: string
  /** The first rows as they stand in the file, titles and header included. */
  top: { row: number; cells: string[] }[]
  layout: Layout | null
  columns: ColumnSummary[]
  /** Every field of the layout. */
  mapping: FieldMapping[]
  guesses: Guess[]
  questions: Question[]
  /** What was skipped or assumed, in whole sentences. */
  notes: string[]
  /** One for each bad row, up to `LIMITS.faults`. */
  faults: Fault[]
  rows: { good: number; bad: number; filtered: number }
  /**
   * Null when a question or a fault of the whole table stopped the reading. With bad rows, use it only
   * if the user agrees to skip them.
   */
  content: Content | null
}

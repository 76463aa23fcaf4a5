import type { Zone } from '../../../../core/calendar/zone'
import type { JobName, ReportOutcome, WorkReport } from '../../../../core/desk/commands/finished-work'
import type { OrderUpdate } from '../../../../core/desk/commands/updating'
import type { JobStatus, OrdersReport } from '../../../../core/desk/views/orders'
import type { Forecast } from '../../../../core/desk/views/promises'
import type { Job } from '../../../../core/problem/job'
import type { Transaction } from '../../../store/store'
import type { Closing } from '../../desk/loading'

// What another system sees of a desk, with the clock or without. Times are in seconds since 1970: what it is
// given, and due times, on the shop's wall clock; `now`, `start`, `end` and `ready` as instants, which never repeat.

export interface LinkedStep {
  number: number
  job: Job
  status: JobStatus
  /** Both null in the queue. */
  machine: string | null
  minutes: number | null
  /** Left out without a clock, in the queue, and for a time that never comes. */
  start?: number
  end?: number
  changeover?: number
  /** The minutes by which its order will be late. */
  late?: number
  /** It has started or ended only by the plan. */
  assumed?: boolean
  overrunning?: true
}

export interface LinkedOrder {
  id: string
  type?: string
  quantity?: number
  due?: number
  priority?: number
  status: JobStatus
  ready?: number
  late?: number
  steps: LinkedStep[]
}

export interface MachineLine {
  machine: string
  isDown: boolean
  /** Left out without a clock. */
  isReporting?: boolean
  /** In the order in which they run, with those that are done. */
  jobs: LinkedStep[]
}

export interface Quote {
  forecast?: Forecast
  ready?: number
  late?: number
  /** The first few orders that would miss their due times because of it. */
  madeLate: string[]
  why: string
  steps: (Pick<LinkedStep, 'start' | 'end'> & { step?: number; machine: string; minutes: number })[]
}

export interface DeskReader {
  clock: boolean
  zone: Zone
  now: number
  /** The oldest silence that waits for an answer, in instants. */
  silence?: { from: number; to: number; machine?: string }
  orders(): LinkedOrder[]
  order(id: string): LinkedOrder | undefined
  lines(): MachineLine[]
  /** Its times are instants. Only a desk on the clock has it, and it draws futures, so ask only where it is wanted. */
  forecast?(order: LinkedOrder): Forecast | undefined
}

export interface OrderChange {
  quantity?: number
  /** Null takes it away. */
  due?: number | null
  priority?: number | null
}

interface NewDowntime {
  machine: string
  from?: number
  to?: number
  reason?: string
}

/** The desk's commands inside one write. Each refuses with an InputError. */
export interface DeskWriter {
  transaction: Transaction
  read(): DeskReader
  /** Adds one order to the queue, or brings the one with its id up to date. */
  put(jobs: readonly Job[]): OrderUpdate
  /** These two give whether anything changed. */
  change(order: LinkedOrder, change: OrderChange): boolean

  up(machine: string, at?: number): boolean
  /** Without a clock, a job that no machine can take now stays in the queue. With `promise`, that becomes its due time. */
  assign(order: LinkedOrder, promise?: boolean): void
  cancel(order: LinkedOrder, reason?: string): void
  /** Gives how many of them were open. */
  cancelNamed(names: readonly JobName[], reason: string): number
  report(report: WorkReport): ReportOutcome
  /** Says whether work ran as planned in the reader's `silence`. */
  answerSilence?(ran: boolean): void
  /** An order that left with a closed day, if the desk can still take reports of it. */
  closedOrder?(id: string): LinkedOrder | undefined
}

type LoadedOrders = Pick<OrdersReport, 'kept' | 'same'> & { added: number; changed: number }

/** All that is written through one link is undone as one step, unless another change comes between. */
export interface DeskLink {
  read(): Promise<DeskReader>
  write<Answer>(change: (writer: DeskWriter) => Answer): Promise<Answer>
  /** Where a new order would run. It changes nothing. */
  quote(jobs: readonly Job[], promise?: boolean): Promise<Quote>
  /** Assigns the head of the queue, and gives how many are left that could go somewhere. */
  assignSome(): Promise<number>
  /** Gives false if the machine was down for all of that time already. */
  down(downtime: NewDowntime): Promise<boolean>
  /** A list says nothing of the orders and steps that it lacks. Giving it again changes nothing. */
  loadOrders(orders: readonly (readonly Job[])[]): Promise<LoadedOrders>
  loadReports(reports: readonly WorkReport[]): Promise<ReportOutcome[]>
  /**
   * Steps that a file numbers only by their rows shift when a row is left out. The shop's desk matches them
   * to its own steps again, and the allocation desk leaves them as they are.
   */
  withFloorSteps(closing: Closing): Promise<Closing>
}

import type { JobRecord } from '../../problem/job'
import type { Forecast } from './promises'

// In every view, a time is seconds since 1970 on the shop's wall clock, and a length is minutes.

export type JobStatus = 'queued' | 'waiting' | 'running' | 'paused' | 'done'

/** What names an order on the screen. */
export interface OrderFace {
  /** The number of its first job. Every use case that takes an order takes the number of any of its jobs. */
  job: number
  id: string
  type?: string
  quantity?: number
  arrival?: number
  due?: number
  priority?: number
  steps: number
}

/** When an order will be ready. */
export interface Outcome {
  /** Null if it is in the queue, or cannot be finished as things stand. */
  ready: number | null
  /** By how much it misses its due time. 0 if it is in time, has no due time, or has no ready time. */
  late: number
  /** Left out if it has no ready time, or is done. */
  forecast?: Forecast
}

export interface OrderRow extends OrderFace, Outcome {
  status: JobStatus
}

export interface OrderAtRisk extends OrderRow {
  /** A tight order is in time by the plan, but may well not be. */
  risk: 'stuck' | 'late' | 'tight'
  /** One or two sentences. */
  cause: string
  /** The job and the machine at which the cause lies. */
  where: { job: number; machine: string }
}

export interface StepView extends JobRecord {
  job: number
  status: JobStatus
  /** Null in the queue. */
  machine: string | null
  /** The start is that of the changeover. Null in the queue, and for a time that never comes. */
  start: number | null
  end: number | null
  changeover: number
  /** The run time alone. */
  minutes: number
  /** Whether that has happened only by the plan, with nobody having said so. */
  assumed: { start: boolean; end: boolean }
  /** It should have ended, and its machine has not said that it has. */
  overrunning: boolean
  /** From 0 to 1: how much of it was reported done, or was done on a machine that it has left. */
  partDone: number
  pinned: boolean
  /** The machines that can run it. `option` is what the use cases take. */
  options: { option: number; machine: string; minutes: number }[]
}

export interface OrderView extends OrderRow {
  jobs: StepView[]
  risk: Pick<OrderAtRisk, 'risk' | 'cause' | 'where'> | null
  /** Why it was placed as it was, as that was said at the time. */
  why?: string
}

/** What loading orders by their ids did. Each list names the first 100. */
export interface OrdersReport {
  added: { count: number; first: string[] }
  changed: { count: number; first: { id: string; what: string }[] }
  /** Open orders that an earlier export had and this one lacks. They stay until 'clock.cancel' is given them. */
  gone: { count: number; first: { id: string; job: number; started: boolean }[]; jobs: number[] }
  /** Changes that were not made, each with the reason. */
  kept: { count: number; first: { id: string; what: string }[] }
  same: number
}

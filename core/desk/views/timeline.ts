import type { JobStatus } from './orders'

export interface TimeSpan {
  from: number
  to: number
}

/** A job's stretch on one machine. Flags are left out when false, since a window has many blocks. */
export interface Block extends TimeSpan {
  job: number
  /** The number of its order's first job, which all steps of the order share. */
  order: number
  id: string
  type?: string
  /** What its machine must be set up for, which is its type unless given. */
  family?: string
  quantity?: number
  /** Where the changeover ends and the run begins, if there is a changeover. */
  runFrom?: number
  status: Exclude<JobStatus, 'queued'>
  /** It has started or ended only by the plan, with nobody having said so. */
  assumed?: true
  /** It should have ended, and its machine has not said that it has. `to` is only expected. */
  overrunning?: true
  /** Its order is late. */
  late?: true
  pinned?: true
  /** The job left this machine unfinished, and its rest is another block. */
  part?: true
  /** It stands for this many jobs that are too narrow to tell apart, and has the first one's names. */
  count?: number
  /** It is under way, but has no end as things stand. `to` is where work on it stops. */
  stuck?: true
}

export interface Downtime {
  /** What 'clock.up' takes. */
  id: number
  from: number
  /** Null for until further notice. */
  to: number | null
  reason?: string
}

export interface TimelineRow {
  machine: string
  /** Outside its shifts. A block that spans closed hours pauses in them. */
  closed: TimeSpan[]
  down: Downtime[]
  /** In order of time. */
  blocks: Block[]
}

export interface TimelineView extends TimeSpan {
  revision: number
  now: number
  rows: TimelineRow[]
}

/** A waiting job in a machine's line. Its times are null if it cannot run as things stand. */
export interface LineJob {
  job: number
  id: string
  type?: string
  start: number | null
  end: number | null
  pinned: boolean
}

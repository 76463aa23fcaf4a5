import type { Machine } from './job'

/** One row of the table of shifts. */
export interface ShiftRow {
  /** It may name a resource instead. Without one, the row is for the machines that have no rows of their own. */
  machine?: string
  /** An ISO date, or days of the week from 0 (Monday) to 6 (Sunday). A date's rows replace the weekly ones. */
  days: string | number[]
  /** Minutes after midnight, or null for closed. An end at or before its start is on the next day. */
  hours: { from: number; to: number } | null
  /** How many of a crew, or of a work centre's machines, are there then. Without it, all are. */
  count?: number
}

/** The time to set a machine up for another family. A name that is left out means any. */
export interface ChangeoverRow {
  machine?: string
  from?: string
  to?: string
  minutes: number
}

/** A person, a crew or a tool. */
export interface Resource {
  name: string
  count: number
}

/** What the clock needs to know of a shop, apart from its machines and jobs. Plain JSON. */
export interface Shop {
  /** The IANA time zone of the shop's wall clock, which says when summer time begins and ends. */
  zone: string
  /** With no rows, every machine is always open. */
  shifts: ShiftRow[]
  changeovers: ChangeoverRow[]
  /** One that a job needs and that is not listed has a count of 1. */
  resources?: Resource[]
  /** The machines that have a count or needs of their own. */
  workCentres?: Pick<Machine, 'name' | 'count' | 'needs'>[]
  /** Whether each family is one tool, which all its jobs need. */
  tools?: boolean
}

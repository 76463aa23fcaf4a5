/** One row of the table of shifts. */
export interface ShiftRow {
  /** Without one, the row is for the machines that have no rows of their own. */
  machine?: string
  /** An ISO date, or days of the week from 0 (Monday) to 6 (Sunday). A date's rows replace the weekly ones. */
  days: string | number[]
  /** Minutes after midnight, or null for closed. An end at or before its start is on the next day. */
  hours: { from: number; to: number } | null
}

/** The time to set a machine up for another family. A name that is left out means any. */
export interface ChangeoverRow {
  machine?: string
  from?: string
  to?: string
  minutes: number
}

/** What the clock needs to know of a shop, apart from its machines and jobs. Plain JSON. */
export interface Shop {
  /** The IANA time zone of the shop's wall clock, which says when summer time begins and ends. */
  zone: string
  /** With no rows, every machine is always open. */
  shifts: ShiftRow[]
  changeovers: ChangeoverRow[]
}

import type { JobDetails } from '../problem/job-fields'
import type { ChangeoverPace, Learned } from './learned'

// How a day on the clock is stored, for ever. Times are instants in seconds since 1970, and lengths are minutes.

/** A job's stretch of work on one machine. It begins with the changeover. */
export interface Run {
  option: number
  start: number
  changeover: number
  /** At `since` it had been worked on for `worked` minutes, and `left` were to come. */
  since: number
  worked: number
  left: number
  paused?: true
  /** Set once it has ended, with all the minutes that it was worked on. */
  ended?: { at: number; minutes: number }
  /** Whether someone reported that moment. Otherwise it is only assumed from the plan. */
  startReported?: true
  endReported?: true
  /** The report of its start gave no time, so it may have begun earlier than `start`. */
  startUntimed?: true
  /** That report came as it happened, or soon after. */
  startPrompt?: true
  endPrompt?: true
  /** It is known to be done, but the time from its start to its end is not how long it ran. */
  unmeasured?: true
  /** Someone said that it was under way, by pausing it or telling how far it had come. */
  confirmed?: true
}

/** What could be promised for an order when it got its machines. */
export interface Said {
  at: number
  promise: number
  /** The lead times that the futures gave before any correction, in working minutes. */
  drawn: { likely: number; promise: number }
  /** The last job's, as they were then. */
  quantity?: number
  due?: number
  /** Set if the promise was made its due time: the time by which those futures ranked it, also as a lead time. */
  target?: { at: number; minutes: number }
}

/** How the promises of closed days came out. */
export interface PromiseRecord {
  /** Oldest first: the logarithms of an order's lead time over the likely one and over the promised one, as drawn. */
  checks: [likely: number, promise: number][]
  /** By the date on which the orders ended. Lengths are means. */
  days: { date: string; promises: number; kept: number; promised: number; took: number }[]
}

/** All that has become of a job since it came. */
export interface Standing {
  /** The number of its order's first job. */
  order: number
  /** Its details and each option's run time, if they have been changed. */
  revision?: { details: JobDetails; loads: number[] }
  /** Its run times are those of the table, as reports have corrected them. */
  corrected?: true
  /** Its machine. A job without one is in the queue. */
  option?: number
  /** A machine's waiting jobs run in order of rank. */
  rank?: number
  run?: Run
  /** The runs that it left unfinished, and the share of the job that they left to do. */
  parts?: Run[]
  share?: number
  pinned?: true
  /** A person chose its machine, so the engine leaves it there. */
  held?: true
  /** Its order was cancelled after work on it had begun. It stays only as a record of that work. */
  cancelled?: true
  /** It got its machine on an earlier day. */
  carried?: true
  /** A closed day took its order for finished. It stayed to wait for word of its end, or a late report brought it back. */
  counted?: true
  /** A whole export listed it, so a later one that does not has dropped it. */
  exported?: true
  /** On an order's first job. */
  said?: Said
}

export interface Stop {
  id: number
  machine: string
  from: number
  /** Null for until further notice. */
  to: number | null
  reason?: string
  /** It was known beforehand, and so says nothing of how often machines fail. */
  planned?: true
}

/** What a machine was set up for at one moment. A job that starts on it later changes that. */
export interface SetUp {
  machine: string
  since: number
  family?: string
  /** What the list of machines said when it was last looked at, so that an edit counts once. */
  listed: { family?: string; backlog: number }
}

export type Moment = 'starts' | 'ends'

/** What a machine tells the desk as it happens. The desk does not assume that, but waits to be told. */
export interface Habit extends Partial<Record<Moment, true>> {
  machine: string
  /** It has told nothing yet, and is only taken to do as the other machines do. */
  presumed?: true
  /** Whether each of its last starts and ends before `since` was told promptly, oldest first. */
  since: number
  earlier: Record<Moment, boolean[]>
}

/** Since when the plan has expected a report from a machine, and how many working minutes count against it. */
export interface Awaiting {
  machine: string
  since: number
  minutes: number
}

/** A time without word from the shop, or from one machine. Until someone says otherwise, no work was done in it. */
export interface Silence {
  from: number
  to: number
  machine?: string
  /** The plan that would have run. */
  jobs: ({ number: number; option: number } & Pick<Standing, 'rank' | 'run'>)[]
}

/** What left the floor with a closed day, kept so that a late report can bring an order back. */
export interface Departure {
  /** `names` are the keys of an order's ids and of its jobs'. */
  orders: { names: string[]; jobs: (Standing & { number: number })[] }[]
  stops: Stop[]
}

/** What one action changed on the floor, with what ran as planned before it. Whatever is left out is as it was. */
export interface FloorChange {
  /** No waiting job starts before this. */
  asOf: number
  /** The version of the shop's settings by which work is timed from here on. */
  shop: number
  /** The day takes the date of its first assignment. */
  date: string
  jobs?: (Standing & { number: number })[]
  gone?: number[]
  stops?: Stop[]
  setUps?: SetUp[]
  habits?: Habit[]
  awaited?: Awaiting[]
  /** Those that nobody has answered for, oldest first. */
  silences?: Silence[]
  promises?: PromiseRecord
  /** Whether the rule wrote the lists when they were last decided again, and so is expected to go on doing that. */
  byRule?: boolean
  /** When machines were reported to be back, from a downtime of which no word had come. */
  returns?: { machine: string; at: number }[]
  learned?: Learned
  changeoverPaces?: ChangeoverPace[]
  /** Fingerprints of orders that were cancelled or left with a closed day, by the instant at which they left. */
  finished?: { at: number; prints: string[] }[]
}

import type { OrderFace, Outcome } from './orders'
import type { Block } from './timeline'

/** What a change would do to the other orders. Differences are after less before, so less is better. */
export interface Effect {
  /** The first 10 orders that are in time now and would not be. `late` is null for one that would never end. */
  madeLate: { job: number; id: string; late: number | null }[]
  madeLateCount: number
  lateOrders: number
  stuckOrders: number
  lateness: number
  changeover: number
  /** Of the mean. */
  leadTime: number
  /** Minutes. */
  doneBy: number
  /** Whether anything gets better by enough to notice. */
  isGain: boolean
  /** Such as "4 fewer late, 50 min less changeover", or "No change". */
  summary: string
}

/** How a change would move the jobs that are waiting. Delays are those of a job's end, in minutes. */
export interface KnockOn {
  /** How many would end later. */
  delayed: number
  longestDelay: number
  /** The earliest of those that would move, as they would then be. */
  blocks: (Block & { machine: string; delay: number })[]
}

export interface ProposedStep {
  id: string
  step?: number
  type?: string
  option: number
  machine: string
  start: number | null
  end: number | null
  changeover: number
  minutes: number
  /** The step's machines, with the one above first. `end` is when this step would end there. */
  alternatives: { option: number; machine: string; minutes: number; end: number | null }[]
}

export interface OrderProposal extends Outcome {
  /** Send it to 'clock.assign'. It holds while time passes, unless that changes the answer. */
  token: string
  order: OrderFace
  steps: ProposedStep[]
  /** Null without a due time. */
  inTime: boolean | null
  madeLate: Effect['madeLate']
  madeLateCount: number
  knockOn: KnockOn
  why: string
  rule: string
}

export type MovePreview =
  | { possible: false; reason: string }
  | ({ possible: true; start: number | null; end: number | null; effect: Effect; knockOn: KnockOn } & Outcome)

export interface PlannedMove {
  job: number
  id: string
  from: { machine: string; start: number | null }
  to: { machine: string; start: number | null }
}

export interface ReplanProposal {
  /** Send it to 'clock.acceptReplan'. Null if the search found nothing better. */
  token: string | null
  effect: Effect
  /** The jobs that get another machine or another place in their line. */
  moves: { count: number; toOtherMachines: number; first: PlannedMove[] }
  /** How many jobs the search was free to move, and how many had to stay. */
  free: number
  kept: number
  /** How many queued orders `effect` counts, as if they were assigned next. They stay in the queue. */
  queued: number
}

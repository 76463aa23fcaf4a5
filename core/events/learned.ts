// What a closed day hands on of the floor's reports. Like the standings, it is stored for ever.

/** Where a job's planned time comes from: a work log, a person's rates or edits, or the job's own row. */
export type TimeSource = 'log' | 'typed' | 'own'

/** What several runs have in common. A centre is the machines that share their work, and is named by the first. */
export type Level =
  'shop' | 'centre' | 'machine' | 'type' | 'cell' | 'given' | 'given type' | 'given cell' | 'changeover'

/** One term in the logarithm of real time over planned time. */
export interface Effect {
  level: Level
  machine?: string
  type?: string
  mean: number
  variance: number
  /** How many runs it has seen. */
  runs: number
  /** The sum of the latest surprises that point one way, in standard deviations, and how many runs it has. */
  chart?: { sum: number; runs: number }
  /** The sum of their squared errors, and its weight. Both fade. */
  squares?: number
  weight?: number
  /** How many runs in a row were wildly long, or short if it is negative. */
  wild?: number
  /** For a cell: the factor that plans use. */
  applied?: number
  /** For a cell: what the table gave a quantity, and the sum of all effects on it, so that a new table can be allowed for. */
  reference?: { quantity: number; minutes: number; total: number }
  /** For a machine: the instant at which the last run ended that is counted. */
  until?: number
}

export interface Learned {
  effects: Effect[]
  /** The unplanned stops in so many open minutes, the lengths of the latest, and the instant at which the last one ended. */
  stops: { count: number; over: number; minutes: number[]; until: number }
}

/** From an instant on, a machine's changeovers that came from a work log are planned with this factor. */
export interface ChangeoverPace {
  machine: string
  since: number
  factor: number
}

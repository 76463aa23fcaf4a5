/** How far a shop's floor strays from a plan, as its own records show. Plain JSON, in working minutes. */
export interface Variation {
  /** How many measured runs stand behind these figures. */
  runs: number
  /** The standard deviation of ln(real run time ÷ planned run time), over all jobs. */
  spread: number
  /** How many unplanned stops a machine has for each minute that it is open, and a sample of their lengths. */
  stops: { rate: number; minutes: number[] }
  /** An even sample of the time for which a job was ready and its machine stood idle, zeros included. */
  waits: number[]
}

/** For a shop with no records. Run times in the public work logs that were tried scatter by this much or more. */
export const UNMEASURED: Variation = { runs: 0, spread: 0.4, stops: { rate: 0, minutes: [] }, waits: [] }

/** How far a shop's floor strays from a plan, as its own records show. Plain JSON, in working minutes. */
export interface Variation {
  /** How many measured runs stand behind these figures. */
  runs: number
  /** The standard deviation of ln(real run time ÷ planned run time), over all jobs. */
  spread: number
  /** The same for each row of the table of run times, which leans on the shop's as far as it has few runs. */
  types?: { type: string; spread: number }[]
  /** How many unplanned stops a machine has for each minute that it is open, and a sample of their lengths. `over` is how many minutes were watched. */
  stops: { rate: number; minutes: number[]; over?: number }
  /** An even sample of the time for which a job was held up for no cause that a plan would show, zeros included. */
  waits: number[]
}

/**
 * For a shop with no records. It lies between the spreads of two public work logs: 0.15 in a moulding shop, whose
 * presses set the pace, and 0.7 in a machine shop.
 */
export const UNMEASURED: Variation = { runs: 0, spread: 0.4, stops: { rate: 0, minutes: [] }, waits: [] }

/** Enough to show a wait that one job in a hundred has. */
const SAMPLE_SIZE = 200

/** In order, and rounded to tenths. Each stands for as many values, and is their mean, so a long tail keeps its weight. */
export function evenSample(values: readonly number[]): number[] {
  const sorted = Float64Array.from(values).sort()
  const size = Math.min(SAMPLE_SIZE, sorted.length)
  return Array.from({ length: size }, (_, at) => {
    const own = sorted.subarray(...[at, at + 1].map((edge) => Math.floor((edge * sorted.length) / size)))
    return Math.round((10 * own.reduce((total, value) => total + value)) / own.length) / 10
  })
}

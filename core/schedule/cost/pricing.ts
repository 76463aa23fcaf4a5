import type { ClockObjective } from '../../problem/clock-objective'

/**
 * The figures that turn α into prices; docs/clock.md has the equations under these names. Times are in mean
 * jobs, and costs in a mean order's minutes. Training fits them to each shop, and a zero stays zero.
 */
export interface Pricing {
  /** The price of a minute of an ordinary machine, now, at the peak of demand. */
  minute: number
  /** What that price gains for each job's length further ahead, where more new jobs will be waiting. */
  depth: number
  /** What it gains for each waiting job a machine, since a busy shop takes longer to catch up. */
  congestion: number
  /** How far ahead arrivals count toward demand. */
  horizon: number
  /** The delay that a job can expect from later jobs that go before it, for each minute that it is to wait. */
  overtaking: number
  /** Under due dates, what a minute of lead time costs, for the slack that it uses up. */
  leadTime: number
  /** How many minutes of running a minute of changeover counts as. */
  changeover: number
  /** For makespan: the width of the soft maximum when no more jobs are expected, */
  softness: number
  /** and what the peak of demand adds to it. */
  softnessAhead: number
}

const UNUSED = { depth: 0, congestion: 0, overtaking: 0, leadTime: 0, softness: 0, softnessAhead: 0 }

/** Where training starts, and what a shop without a past uses: the middle of the fits on generated shops. */
export const USUAL_PRICING: Record<ClockObjective, Pricing> = {
  makespan: { ...UNUSED, minute: 0.15, horizon: 8, changeover: 1, softness: 0.5, softnessAhead: 7 },
  flow: {
    ...UNUSED,
    minute: 0.8,
    depth: 0.06,
    congestion: 0.7,
    horizon: 4,
    overtaking: 0.11,
    changeover: 0.75,
  },
  tardiness: {
    ...UNUSED,
    minute: 0.27,
    depth: 0.06,
    congestion: 0.45,
    horizon: 6,
    overtaking: 0.17,
    leadTime: 0.07,
    changeover: 1,
  },
}

import { increment, type Census } from './census'
import { HISTORY_WORTHS, type ForecastParameters } from './parameters'
import type { Traits } from './traits'

/**
 * Judges whether the next job will be more like today's jobs or like the history's. It is a Pólya
 * urn that starts with the history in it, and learns from today how many jobs the history is worth.
 */
export class Mix {
  private readonly todayKinds = new Map<number, number>()
  private readonly belief: number[] = HISTORY_WORTHS.map(({ prior }) => prior)
  private seen = 0

  constructor(
    private readonly past: Census,
    private readonly parameters: ForecastParameters,
  ) {}

  /** `lift` is how much more often than usual the history has such jobs at this stage. */
  observe({ kind, eligible }: Traits, lift: number): void {
    const { belief, seen, past, parameters } = this
    const inHistory = (lift * (past.kinds.get(kind) ?? parameters.unseenCount)) / past.jobs
    const repeats = increment(this.todayKinds, kind)
    const isNovel = repeats === 0 && !past.eligibleSets.has(eligible)
    let total = 0
    HISTORY_WORTHS.forEach(({ worth }, h) => {
      // A set of machines that the history never had is evidence against it, even before it repeats.
      const likelihood = isNovel
        ? past.noveltyRate + (1 - past.noveltyRate) / (1 + worth)
        : (worth * inHistory + repeats) / (worth + seen)
      total += belief[h] *= likelihood
    })
    belief.forEach((value, h) => (belief[h] = value / total + parameters.leastBelief))
    this.seen++
  }

  /** The chance that a later job is like one of today's. */
  get todayShare(): number {
    const { belief, seen } = this
    return HISTORY_WORTHS.reduce((sum, { worth }, h) => sum + (belief[h] * seen) / (worth + seen), 0)
  }
}

import { byHand, countByHand, derived, valuesOf } from '../../problem/parameters'

/** How training tries the layers on held-out days. docs/method.md has the method. */
export const TRIAL = valuesOf({
  /** Fewer days give no usable standard error, so the trial is skipped and the model looks ahead. */
  fewestDays: countByHand(3, 3, 100),
  /** Only the latest days take part, and longer ones are thinned, so a trial's work does not grow with the history. */
  mostDays: countByHand(24, 3, 1000),
  mostJobsADay: countByHand(800, 10, 1e6),
  /** The days are held out in this many runs, latest first, until the result is clear. */
  folds: countByHand(3, 2, 24),
  /** A fold replays only as many of its days as hold this many jobs, but at least `fewestDays`. */
  mostJobsAFold: countByHand(1600, 10, 1e6),
  /** Looking ahead is tried with this many scenarios. That is over twice as quick, and slightly understates it. */
  scenarios: countByHand(16, 1, 1000),
  /**
   * What a layer is expected to gain before it is tried, and the standard deviation of that. They are about the
   * mean and the spread of what looking ahead gains over `weights` on the kinds of shop in `npm run fit`.
   */
  priorGain: derived(0.02, 0, 1),
  priorDeviation: derived(0.02, 0.001, 1),
  /** A layer that gains less than this is not worth being harder to explain. */
  leastGain: byHand(0.001, 0, 1),
})

/** How training measures the lag that the early guard should put up with. All bound the work. */
export const LAG_REPLAY = valuesOf({
  mostDays: countByHand(4, 1, 100),
  /** Longer days are thinned. Their loads are then lumpier, which errs toward a patient guard. */
  mostJobsADay: countByHand(250, 10, 1e6),
  mostAmounts: countByHand(20_000, 100, 1e9),
  scenarios: countByHand(5, 1, 1000),
})

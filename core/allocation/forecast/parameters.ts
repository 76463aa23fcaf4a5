import { byHand, countByHand, derived, fitted, valuesOf, type ValuesOf } from '../../problem/parameters'

/** How the rest of today is forecast. docs/steering.md has the equations. */
export const FORECAST_PARAMETERS = {
  /** The chance that today is shorter than past days suggest. Allowing for it keeps the loads level all day. */
  shortOutlierChance: fitted(0.1, 0.005, 0.45),
  /** The chance that it is longer. This must be small, or the last jobs of an ordinary day are not levelled. */
  longOutlierChance: fitted(0.02, 0.001, 0.45),
  /** Scales both where past days were batches of one size, which suggests that the size is somebody's rule. */
  batchOutlierFactor: byHand(0.1, 0.001, 1),
  /** The standard deviation of the logarithm of such a day's length. Half or twice the usual is then ordinary. */
  outlierDeviation: fitted(0.58, 0.2, 2),
  /** Only this many of the latest days say how long a day is, so that a shop's growth is followed. */
  latestDays: countByHand(100, 1, 10_000),
  /** Turns a median absolute deviation into a standard deviation; it is 1.48 for a normal distribution. */
  deviationPerMad: derived(1.5, 1, 2),
  /** The kernel's bandwidth on one past day, in log length. It falls with the square of the days. */
  singleDayBandwidth: byHand(0.25, 0.01, 2),
  /** Each cell of the grid of lengths is this many times the last. Finer than any day can be foretold. */
  gridRatio: byHand(1.015, 1.001, 1.5),
  /** The grid ends at this multiple of the longest past day, where the outliers' tail is negligible. */
  gridSpan: byHand(30, 2, 1000),
  /** Past the grid, the jobs to come are exponential, with this multiple of the jobs seen as their mean. */
  overrunMean: byHand(0.5, 0.01, 10),
  /** Neighbouring jobs are correlated, so a day's jobs count as at most this many independent ones. */
  effectiveSampleSize: fitted(210, 20, 5000),
  /** Stages vary in length, so evidence of the stage decays by a factor of e within this part of a day. */
  evidenceMemory: fitted(0.083, 0.005, 1),

  /** Jobs arrive in runs, so a scenario resamples one block of today's: this part of those seen so far. */
  blockFraction: byHand(0.15, 0.01, 1),
  /** A block has at least this many jobs, so that it still shows a mix. */
  shortestBlock: countByHand(40, 1, 1000),
  /** One of today's jobs may stand for another stage if it is at least this likely there, beside its own. */
  leastStageFit: byHand(0.5, 0, 1),
  /** A kind of job that the history lacks counts as seen this often: Jeffreys' prior. */
  unseenCount: derived(0.5, 0.01, 1),
  /** No belief about the history's worth falls below this, so a day that changes halfway can be noticed. */
  leastBelief: byHand(1e-9, 1e-15, 0.01),

  /** A machine is absent once this many jobs should have named it. Chance does that on e⁻³, or 5%, of days. */
  missesUntilAbsent: derived(3, 1, 100),
  /** The same for one that was named earlier today. It is larger, since chance has all day to make a gap. */
  missesUntilGone: byHand(15, 1, 1000),
}

export type ForecastParameters = ValuesOf<typeof FORECAST_PARAMETERS>

/**
 * How many of today's jobs the whole history may be worth, and the prior belief in each. Chosen by hand:
 * the worths rise fourfold, and seven days in ten are expected to be just like the history.
 */
export const HISTORY_WORTHS = [
  { worth: 1, prior: 0.02 },
  { worth: 4, prior: 0.02 },
  { worth: 16, prior: 0.02 },
  { worth: 64, prior: 0.02 },
  { worth: 256, prior: 0.04 },
  { worth: 1024, prior: 0.08 },
  { worth: 4096, prior: 0.1 },
  { worth: 1e9, prior: 0.7 },
] as const

/** How training sums up past days for the forecast. */
export const PATTERN = valuesOf({
  /** The sample keeps at most so many jobs and amounts, which holds a model file to about 2 MB. */
  mostJobs: countByHand(12_000, 100, 1e6),
  mostAmounts: countByHand(200_000, 1000, 1e8),
  /** A day is cut into this many stages, or twice as many, and so on up to `mostStages`. */
  fewestStages: countByHand(4, 2, 64),
  mostStages: countByHand(32, 2, 256),
  /** The number of stages is chosen by cross-validation, with this many folds. */
  folds: countByHand(5, 2, 20),
  /** Stages must predict held-out jobs better by this many nats a job. Less is taken for chance. */
  leastGain: byHand(0.02, 0, 1),
  /** Added to the count of each value at each stage, so that rare values say little about the stage. */
  pseudocount: byHand(2, 0.01, 100),
  /** This part of a value's mean count is added too, so that no stage is ever ruled out. */
  relativePseudocount: byHand(0.01, 0, 1),
})

import { byHand, countByHand, derived, valuesOf } from '../problem/parameters'

/**
 * The solver's constants. They decide how quickly the bracket closes, never whether it is valid. None was
 * found by a search: those chosen by hand were tried on the shapes of `npm run bench`. docs/solver.md has
 * the method.
 */
export const SOLVER = valuesOf({
  /** The solver stops once upper / lower − 1 is this small, which is far below what a whole job changes. */
  gap: byHand(0.001, 1e-9, 1),
  /** It gives up after this many passes. The slowest shape known takes a few hundred. */
  mostPasses: countByHand(2000, 1, 1e6),

  /** α starts so small that a typical job's best option has this exponent, and every job is shared widely. */
  firstExponent: byHand(2, 0.1, 100),
  /** A job whose exponent would be over this many times the typical one has its m_t raised for the solve. */
  mostStiffness: byHand(4, 1, 1000),
  /** Raised units are lowered again by this factor a stage, with at most `hardeningPasses` passes each. */
  hardeningFactor: byHand(4, 1.1, 100),
  hardeningPasses: countByHand(100, 1, 1e4),

  /** The barrier starts at this part of α·loads, and is never more than `mostBarrier` of it. */
  firstBarrier: byHand(0.1, 0.001, 0.5),
  mostBarrier: byHand(0.5, 0.1, 1),
  /** Between stages α grows at most by this factor, and the barrier's part falls at most to `barrierFall`. */
  mostGrowth: byHand(4, 1.1, 100),
  barrierFall: byHand(0.1, 0.001, 1),
  /** The part of the gap that the barrier may take up. Smoothing may have the rest. */
  barrierBudget: byHand(0.3, 0.05, 0.9),
  /** A new stage aims at these parts of the gap, inside the budgets, so that one more stage is seldom needed. */
  smoothingAim: byHand(0.5, 0.05, 0.9),
  barrierAim: byHand(0.2, 0.01, 0.9),
  /** Smoothing falls as 1/growth where options tie, and as its square elsewhere, so this lies from ½ to 1. */
  growthExponent: byHand(0.8, 0.5, 1),
  /** A stage ends once the imbalance is below the smoothing plus this multiple of the barrier. */
  barrierTolerance: byHand(1.5, 0, 10),
  /** Below this imbalance Newton's method is trusted to converge, and a stage may end one step early. */
  convergentImbalance: byHand(0.5, 0, 10),

  /** A machine's damping is 1 / its largest relative step where the dual is flat, as in Levenberg–Marquardt. */
  firstDamping: byHand(2, 0.01, 100),
  leastDamping: byHand(0.25, 0.001, 100),
  mostDamping: byHand(1e6, 1, 1e12),
  /** It rises at least by the first factor after an overshoot, and falls by the second after a whole step. */
  dampingRise: byHand(4, 1, 100),
  dampingFall: byHand(3, 1, 100),
  /** A step that would shrink a weight below this factor is flattened, so that no weight reaches zero. */
  leastLinearFactor: byHand(0.1, 0.001, 0.9),

  /** Wolfe's two conditions: a step must gain this part of what its slope promised... */
  sufficientRise: byHand(0.1, 1e-4, 0.5),
  /** ...and is long enough once the slope has fallen to this part. */
  sufficientFlattening: byHand(0.8, 0.5, 0.99),
  /** Each probe lies between these parts of the interval, so that the interval always shrinks. */
  nearestProbe: byHand(0.02, 0.001, 0.5),
  furthestProbe: byHand(0.9, 0.5, 0.999),
  mostProbes: countByHand(12, 1, 100),

  /** Factoring costs d³. With more machines than this, steps are found by conjugate gradients. */
  mostForCholesky: countByHand(128, 1, 1e4),
  /** Conjugate gradients stop at this relative residual, or after so many rounds. A rough step still climbs. */
  residualTolerance: byHand(0.002, 1e-9, 0.5),
  mostRounds: countByHand(300, 1, 1e5),
  /** The rounds that they usually take, against which the cost of building the matrix is weighed. */
  usualRounds: byHand(20, 1, 1000),

  /** A share below exp(−12) of the best changes no load in its first five digits, and is dropped. */
  cutoff: derived(12, 5, 100),
  /** A pass takes this many options at a time, so that what one loop writes is in the cache for the next. */
  blockOptions: countByHand(2048, 16, 1e6),
  /** With this many jobs a machine, shares below `faintShare` / d are left out of the Hessian. */
  jobsForFaintShares: byHand(5, 1, 1000),
  faintShare: byHand(0.02, 0, 1),

  /** With this many options to a job, it pays to list those that can still win. */
  wideOptions: countByHand(16, 2, 1000),
  /** Listing costs more than a pass, so it pays only if it keeps no more than this part of the options. */
  mostListed: byHand(0.3, 0.01, 1),
  /** Listing is given up if, after this many jobs, it has kept `hopelessListing` times too many. */
  listingTrial: countByHand(50, 1, 1e4),
  hopelessListing: byHand(1.5, 1, 10),
  /** A list holds while α drifts by twice its latest step, times this. Past `mostLeeway` none is made. */
  spareLeeway: byHand(1.05, 1, 2),
  mostLeeway: byHand(3, 1, 100),

  /** Repeated jobs are found through a hash table of this size, which fits in the cache. */
  mergeSlots: countByHand(2 ** 14, 16, 2 ** 24),
  /** Merging is given up if this many jobs bring under `leastTrialRepeats` of repeats. */
  mergeTrial: countByHand(1000, 1, 1e6),
  leastTrialRepeats: byHand(0.02, 0, 1),
  /** The merged jobs are a copy, which pays only if this part of the jobs were repeats. */
  leastRepeats: byHand(0.25, 0, 1),

  /** A large history is first solved on a sample that is this many times smaller, in at most so many passes. */
  sampleShrink: byHand(8, 2, 100),
  samplePasses: countByHand(60, 1, 1e4),
  /** A sample needs this many jobs, and this many for each machine. */
  leastSample: countByHand(100, 1, 1e6),
  leastSamplePerMachine: byHand(5, 1, 1000),
  /** A sample's gap is this over its jobs a machine. A narrower one would only fit the sample's noise. */
  sampleGap: byHand(0.05, 0, 10),
  /** A sample that leaves the whole history a wider gap than this has missed something, and is set aside. */
  worstWarmGap: byHand(3, 0.1, 100),
})

/**
 * What steers the search. The values were chosen by equal step counts on the benchmark's generated instances
 * (test/bench/plan-instances.ts); halving or doubling any one of them changes the results little.
 */
export const SEARCH_PARAMETERS = {
  /** The part of the budget that goes to trying dispatching rules, and the most rules tried. */
  dispatchShare: 0.05,
  mostRules: 60,

  /**
   * Annealing holds the share of moves that are accepted uphill to hot × (cold / hot)^progress. Unlike a
   * temperature, that share means the same for every objective and unit of time.
   */
  hotRate: 0.02,
  coldRate: 0.0002,
  /** A round with fewer moves a job than this could not recover from full heat, and starts cooler in proportion. */
  movesForFullHeat: 20_000,
  /** With n jobs, the first round takes this many steps times n², and the longest this many times n³. */
  firstRound: 200,
  longestRound: 100,
  /** The search ends after this many rounds without a better plan. */
  patience: 40,
  mostStrings: 3,
  longestString: 4,
  rebuildShare: 0.3,
  draws: 4,
  alphaShare: 0.9,

  /** For makespan: the least that a minute past the target costs, where a minute of work costs 1. */
  overrunWeight: 1,
  /** That weight rises on a machine that is past the target, and else falls, by this part in a move a job. */
  overrunGain: 0.01,
  /** For makespan: how far the target lies below the best plan's end, in mean run times. */
  targetMargin: 0.3,
  /** The same with steps, where each order's minutes past the target cost 1. */
  stepWorkWeight: 0.3,
  stepTargetMargin: 2,

  /** For how many iterations tabu search forbids undoing a move: at least this, and at random up to twice. */
  tenure: 4,
  /** A run of tabu search ends after this many iterations a job without a better plan. */
  tabuPatience: 30,
  /** Tabu search adds this part of the work that a move adds to its estimate, to keep machines free. */
  tabuWorkWeight: 1,
  /** How many plans are kept for recombination. */
  population: 12,
}

export type SearchParameters = typeof SEARCH_PARAMETERS

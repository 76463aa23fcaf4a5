/**
 * What steers the search. The values were compared at equal step counts on generated shops of 60 to 2,000 jobs,
 * among them those of the benchmark. Near these values, the differences were as small as those between seeds.
 */
export const SEARCH_PARAMETERS = {
  /** The part of the budget that goes to trying dispatching rules, and the most rules tried. */
  dispatchShare: 0.05,
  mostRules: 60,
  /** A machine's price is this part its α, and for the rest equal to the others'. */
  alphaShare: 0.9,
  /** The search ends after this many rounds, or generations, without a better plan. */
  patience: 40,

  /**
   * Annealing holds the share of moves that are accepted uphill to hot × (cold / hot)^progress. Unlike a
   * temperature, that share means the same in every shop and unit of time.
   */
  hotRate: 0.05,
  coldRate: 0.002,
  /** Makespan without steps needs every line under the target at once, which takes more cold. */
  packingHotRate: 0.02,
  packingColdRate: 0.0002,
  /** A round with fewer moves a job than this could not recover from full heat, and starts cooler in proportion. */
  movesForFullHeat: 5000,
  /** With n jobs, the first round takes this many steps times n², and the longest this many times n³. */
  firstRound: 200,
  longestRound: 100,

  /**
   * With changeovers: the part of the moves within a line that are rotations, and the draws for each of their cuts.
   * Many suit loose due times and few suit tight ones, so each round takes one of the two shares at random.
   */
  manyRotations: 0.7,
  fewRotations: 0.05,
  rotationDraws: 16,

  /** Makespan without steps: how far the target lies below the best plan's end, in mean run times. */
  targetMargin: 0.3,
  /** The least that a minute past the target costs, where a minute of work costs 1. */
  overrunWeight: 1,
  /** Every n moves, that weight rises by this part on each machine that is past the target, and else falls. */
  overrunGain: 0.01,
  /** The part of the moves that ruin and recreate, the most strings that one takes out, and their greatest length. */
  rebuildShare: 0.3,
  mostStrings: 3,
  longestString: 4,

  /** Makespan with steps: the target's margin, and the cost of a minute of work where an order's minute past it costs 1. */
  stepTargetMargin: 2,
  stepWorkWeight: 0.3,

  /** For how many iterations tabu search forbids undoing a move: at least this, and at random up to twice. */
  tenure: 4,
  /** A run of tabu search ends after this many iterations a job without a better plan. */
  tabuPatience: 30,
  /** Tabu search adds this many times the price of the work that a move adds to its estimate of the makespan. */
  tabuWorkWeight: 1,
  /** How many plans are kept for recombination. */
  population: 12,
}

export type SearchParameters = typeof SEARCH_PARAMETERS

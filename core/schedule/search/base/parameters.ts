import { byHand, countByHand, type ValuesOf } from '../../../problem/parameters'

/**
 * What steers the search. The values were compared at equal step counts on generated shops of 60 to 2,000 jobs,
 * among them those of the benchmark. Near these values, the differences were as small as those between seeds.
 */
export const SEARCH = {
  /** The part of the budget that goes to trying dispatching rules, and the most rules tried. */
  dispatchShare: byHand(0.05, 0, 1),
  mostRules: countByHand(60, 1, 10000),
  /** A machine's price is this part its α, and for the rest equal to the others'. */
  alphaShare: byHand(0.9, 0, 1),
  /** The search ends after this many rounds, or generations, without a better plan. */
  patience: countByHand(40, 1, 1e6),

  /**
   * Annealing holds the share of moves that are accepted uphill to hot × (cold / hot)^progress. Unlike a
   * temperature, that share means the same in every shop and unit of time.
   */
  hotRate: byHand(0.05, 1e-6, 1),
  coldRate: byHand(0.002, 1e-6, 1),
  /** Makespan without steps needs every line under the target at once, which takes more cold. */
  packingHotRate: byHand(0.02, 1e-6, 1),
  packingColdRate: byHand(0.0002, 1e-6, 1),
  /** A round with fewer moves a job than this could not recover from full heat, and starts cooler in proportion. */
  movesForFullHeat: byHand(5000, 1, 1e9),
  /** With n jobs, the first round takes this many steps times n², and the longest this many times n³. */
  firstRound: byHand(200, 1, 1e9),
  longestRound: byHand(100, 1, 1e9),

  /**
   * With changeovers: the part of the moves within a line that are rotations, and the draws for each of their cuts.
   * Many suit loose due times and few suit tight ones, so each round takes one of the two shares at random.
   */
  manyRotations: byHand(0.7, 0, 1),
  fewRotations: byHand(0.05, 0, 1),
  rotationDraws: countByHand(16, 1, 1000),

  /** Makespan without steps: how far the target lies below the best plan's end, in mean run times. */
  targetMargin: byHand(0.3, 0, 100),
  /** The least that a minute past the target costs, where a minute of work costs 1. */
  overrunWeight: byHand(1, 0, 100),
  /** Every n moves, that weight rises by this part on each machine that is past the target, and else falls. */
  overrunGain: byHand(0.01, 0, 1),
  /** The part of the moves that ruin and recreate, the most strings that one takes out, and their greatest length. */
  rebuildShare: byHand(0.3, 0, 1),
  mostStrings: countByHand(3, 2, 100),
  longestString: countByHand(4, 1, 100),

  /** Makespan with steps: the target's margin, and the cost of a minute of work where an order's minute past it costs 1. */
  stepTargetMargin: byHand(2, 0, 100),
  stepWorkWeight: byHand(0.3, 0, 100),

  // The values for people and tools were compared on published job shops with operators and with workers, other than
  // those of the figures.
  /** With people or tools the target lies closer, since finishing some orders early leaves a crew idle at the end. */
  holdTargetMargin: byHand(0.1, 0, 100),
  /** The part of the moves that only change a job's turn for them, and the most jobs that it passes for each machine. */
  turnShare: byHand(0.5, 0, 1),
  turnReach: byHand(3, 0.1, 100),
  /** Packing both ways times every job twice a move. Beyond this many jobs, too few moves fit. */
  mostShuttled: countByHand(1000, 0, 1e9),
  /** The cost of a minute of work on each machine, where a minute of makespan costs 1. */
  shuttleWorkWeight: byHand(1, 0, 100),
  /** A move is given up if its first packing is longer than allowed by this many mean run times. */
  shuttleRecovery: byHand(2, 0, 1000),

  /** For how many iterations tabu search forbids undoing a move: at least this, and at random up to twice. */
  tenure: countByHand(4, 1, 1000),
  /** Where jobs hold a person or a tool, it is this, and the job itself may not move again for as long. */
  heldTenure: countByHand(12, 1, 1000),
  /** There, taking a job out to try it elsewhere is dear, so about this many of the critical path are drawn. */
  triedJobs: countByHand(6, 1, 1000),
  /** And a move counts this part of the time by which another path stays longer than its own. */
  otherPathWeight: byHand(0.5, 0, 1),
  /** A run of tabu search ends after this many iterations a job without a better plan; the second is for people and tools. */
  tabuPatience: byHand(30, 1, 1e6),
  heldTabuPatience: byHand(12, 1, 1e6),
  /** Tabu search adds this many times the price of the work that a move adds to its estimate of the makespan. */
  tabuWorkWeight: byHand(1, 0, 100),
  /** How many plans are kept for recombination. */
  population: countByHand(12, 2, 1000),
}

export type SearchParameters = ValuesOf<typeof SEARCH>

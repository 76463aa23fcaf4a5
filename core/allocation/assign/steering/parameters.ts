import { byHand, countByHand, derived, fitted, type ValuesOf } from '../../../problem/parameters'

/** The constants of looking ahead. docs/steering.md has the equations, under these names. */
export const STEERING_PARAMETERS = {
  /** How many continuations of the day are solved. More than 40 gained nothing. */
  scenarios: countByHand(40, 1, 1000),
  /** Where days have an order, later jobs count this many times, since real choices will place them worse. */
  orderedReserve: fitted(1.06, 0.8, 1.4),
  /** A longer scenario is drawn as this many jobs, each standing for several. It bounds the work of a step. */
  mostDraws: countByHand(160, 10, 10_000),
  /** A job that may be divided is placed in this many parts. People can still measure out tenths. */
  parts: countByHand(10, 1, 100),

  /** The temperature, in job sizes, when no job follows. */
  finalTemperature: fitted(0.06, 0.01, 2),
  /** What the last few jobs add to it, because they cannot be divided as a scenario's are. */
  lumpTemperature: fitted(0.29, 0.03, 3),
  /** The number of jobs to come at which half of that is added. */
  lumpJobs: byHand(3, 0.1, 100),
  /** What it gains for each root of the jobs to come, as the spread of a sum of random jobs does. */
  noiseTemperature: fitted(0.21, 0.03, 1.5),
  /** Scales it when maximising, where no late job can spoil the smallest load as it can the largest. */
  maximisingTemperature: fitted(0.74, 0.1, 2),
  /** It stays below this part of the level, or of a job, so that a short day is still levelled. */
  mostTemperature: fitted(0.42, 0.05, 3),
  /** The price of a machine with room to spare falls this many times as fast as an overloaded one's rises. */
  slackSteepness: fitted(4.9, 1, 20),
  /** A real job is priced at this multiple of the temperature, since a scenario's foresight makes it too sure. */
  pricingTemperature: fitted(4.4, 1, 20),
  /** Beyond this many temperatures from the level, a price grows as a power, so that it cannot overflow. */
  tailStart: byHand(30, 5, 100),
  /** In job sizes. Added to every load under a power objective, so that an empty machine has a finite price. */
  loadOffset: byHand(0.3, 0.001, 3),
  /** The cost of a job turns from exponential to linear within this part of its machines' load scale. */
  linearOnset: fitted(0.3, 0.02, 3),
  /** A load above a scenario's peak costs at least this part of the excess; a later job might have gone as high. */
  pastPeakCost: fitted(0.5, 0.05, 1),
  /** Loads that have drifted from a solved scenario change its log prices by at most this much. */
  mostDrift: byHand(3, 0.1, 20),

  /** An early end is one within this many jobs for each machine, about the time that uneven loads take to level. */
  earlyEndJobs: byHand(3, 0.1, 100),
  /**
   * Its cost counts this many times its risk. This is about the least at which generated days of half the usual
   * length end as well as under `weights`. More would cost on ordinary days.
   */
  earlyEndWeight: fitted(3.4, 0.1, 30),
  /** The same under a low power, where uneven loads cost less and so need a firmer push. */
  earlyEndPowerWeight: fitted(20, 0.1, 100),
  /** A higher power is guarded as a makespan or max-min is. */
  highestEarlyEndPower: byHand(8, 1, 50),
  /** The temperature of the loads at an early end, in job sizes. */
  earlyEndTemperature: fitted(0.45, 0.1, 5),

  /** In parts of a usual day, how quickly the prior moves from α to the prices of today's long scenarios. */
  priorMemory: fitted(0.12, 0.01, 3),
  /** The prior follows this part of the scenarios, the longest, whose prices depend least on chance. */
  priorScenarios: byHand(0.25, 0.01, 1),
  /** No prior weight is below this multiple of the mean. A machine that is idle on a mean day may be busy today. */
  leastPrior: fitted(1.15, 0.2, 2),
  /** The history's job size counts as this many of today's jobs. */
  jobSizeWorth: byHand(50, 1, 10_000),

  /** A solution is reused for this part of the jobs that it foresees, so long scenarios are seldom solved. */
  staleAge: byHand(1 / 40, 0, 1),
  /** It is also solved again once its length has changed by this part. */
  staleLength: byHand(0.2, 0, 10),
  /** And once the forecast's share of today's jobs has changed by this much. */
  staleMix: byHand(0.1, 0, 1),
  /** A scenario that has grown this many times as long starts from the prior: its end-of-day prices are too sharp. */
  restartGrowth: byHand(3, 1, 100),
  /** In amounts visited, a few milliseconds' worth. Stale scenarios beyond it wait for the next job. */
  workPerDecision: countByHand(80_000, 0, 1e9),
  /** The work of one warm solve. With very wide jobs it stops early, and goes on the next time. */
  workPerSolve: countByHand(50_000, 0, 1e9),
  /** A step for one machine takes as long as visiting this many amounts, as measured. */
  workPerMachine: derived(30, 0, 1000),
  /** Everything is solved afresh after this many decisions, so that a replay never repeats more than these. */
  checkpointDecisions: countByHand(512, 1, 1e9),
  /** A decision after a correction solves every scenario, and so counts as this many toward a checkpoint. */
  correctionDecisions: countByHand(4, 1, 1000),
  /** At a checkpoint, the long scenarios are first solved this many times, to find today's prior again. */
  checkpointRounds: countByHand(2, 0, 20),

  /** The most Newton steps from the last solution, and from the prior or after a correction. */
  warmSteps: countByHand(6, 2, 100),
  coldSteps: countByHand(15, 2, 100),
  /** A solve stops once its log prices move less than this on average, which is below a scenario's own noise. */
  tolerance: byHand(0.1, 0.001, 1),
  /** Each machine steps as if the others stood still, which overshoots unless it takes only this part. */
  damping: byHand(0.7, 0.1, 1),
  /** Each log price has a trust radius, which starts here, and is at least `resumedRadius` as a solve begins. */
  firstRadius: byHand(0.3, 0.01, 3),
  resumedRadius: byHand(0.15, 0.01, 3),
  /** The radius shrinks when the price swings back and grows when it held the step back, as in Rprop. */
  radiusShrink: byHand(0.6, 0.1, 1),
  radiusGrowth: byHand(1.7, 1, 5),
  leastRadius: byHand(0.03, 0.001, 1),
  mostRadius: byHand(3, 0.1, 20),

  /** The projected end of the day is the median over the scenarios whose quantile is this near to ½. */
  projectionBand: byHand(0.3, 0.3, 0.5),
}

export type SteeringParameters = ValuesOf<typeof STEERING_PARAMETERS>

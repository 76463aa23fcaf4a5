import { byHand, countByHand, valuesOf } from '../../problem/parameters'

/** How hard live dispatch searches. Work is counted in jobs timed, never in seconds, so that a day repeats. */
export const EFFORT = valuesOf({
  /** Changes that annealing tries for each job that may still change its machine. More gained under 0.3%. */
  triesAJob: countByHand(30, 0, 1000),
  /** The same where speed matters more: while fitting, and for the guard's shadows. */
  quickTriesAJob: countByHand(2, 0, 1000),
  /** In linked lines most changes fail, so it tries this many times as many. */
  linkedFactor: byHand(2, 1, 100),
  /** The most work of one annealing, which keeps a decision within the time that the desk allows. */
  annealingWork: countByHand(400_000, 0, 1e9),
  /** The same for the guard's shadows, which the desk replays for each decision. A usual day's arrival needs about this much. */
  shadowWork: countByHand(1500, 0, 1e9),
  /** In linked lines, each try times every waiting job. With room for fewer tries than this for each of them, they gain nothing. */
  fewestTriesAJob: byHand(0.5, 0, 1000),
  /** Timing a job that needs people or tools counts as this many plain ones, which is about what it takes. */
  holdingWork: countByHand(6, 1, 100),
  /** With people or tools, insertion times the whole plan for each place that it tries: so many for a job, */
  wholeTries: countByHand(18, 2, 1000),
  /** or fewer, where all the arriving jobs would take more than this work. */
  insertionWork: countByHand(150_000, 0, 1e9),
  /** The same for ranking one job's machines, which is only advice. */
  rankingWork: countByHand(25_000, 0, 1e9),
  /** In linked lines, an edit is timed in full if its own lines put it within this many mean jobs' minutes of cost of being kept. On generated shops, timing all gained nothing. */
  doubt: byHand(0.1, 0, 1e9),
  /** Annealing's first temperature, in mean jobs' minutes of cost. */
  heat: byHand(0.2, 0, 10),
  /** With fewer tries a job than this, the temperature is lowered in proportion. */
  triesToCool: byHand(40, 1, 1000),
  /** In a longer line, insertion tries only so many evenly spread places; annealing finds those between. */
  mostPlaces: countByHand(24, 2, 1000),
})

export const LOOK_AHEAD = valuesOf({
  /** The most scenarios on which a choice is tried. */
  scenarios: countByHand(48, 1, 1000),
  /** After each round of so many scenarios, the choices that are clearly worse are dropped. */
  round: countByHand(8, 1, 100),
  /** A choice is dropped once it is expected to lose by this many standard errors. */
  dropAt: byHand(1, 0, 10),
  /** The orders in a scenario. Later ones add more noise than knowledge, and the prices stand in for them. */
  orders: countByHand(24, 1, 100),
  /** The same for makespan, which only the end of the day decides. */
  makespanOrders: countByHand(40, 1, 100),
  /** How many other choices of each kind are tried against the first. */
  rivals: countByHand(3, 1, 100),
  /** A choice that the prices put more than this many mean jobs behind the first is not tried. */
  widestGap: byHand(2, 0, 100),
  /** The prices' verdict counts as this many scenarios, so that a gain by chance does not overturn it. */
  pricesWorth: byHand(12, 0, 1000),
  /** What a machine starts is in question if it is free within this many mean gaps between jobs. */
  startWindow: byHand(1.5, 0, 100),
  /** The most work of one look. */
  work: countByHand(300_000, 0, 1e9),
  /** With more jobs waiting than this, that work would cover too few scenarios to tell anything. */
  mostWaiting: countByHand(150, 0, 1e6),
})

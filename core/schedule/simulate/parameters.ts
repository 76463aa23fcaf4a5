import { byHand, countByHand, valuesOf } from '../../problem/parameters'

/** What a future holds, and what it costs. A minute of lateness costs 1. */
export const FUTURE = valuesOf({
  /** What a minute of any order's lead time costs where due times count. It stands in for the orders that come after the future's end. */
  leadTime: byHand(0.03, 0, 1),
  /** The same for an order that is still to be given its promise, which grows with it. */
  leadTimeToPromise: byHand(0.15, 0, 1),
  /** Its lateness counts this much, since its promise will allow for most of that. */
  lateBeforePromise: byHand(0.3, 0, 1),
  /** All the run times of one future are off together by this much, as a natural logarithm, however many were measured, */
  sharedSpread: byHand(0.04, 0, 1),
  /** and by this much where none was. */
  unmeasuredSpread: byHand(0.2, 0, 1),
  /** So many measured runs halve that doubt's square. */
  runsToHalve: byHand(10, 1, 1000),
})

/** How the next job of a free machine is chosen. Work is counted in jobs ranked, never in seconds, so that a choice repeats. */
export const CHOICE = valuesOf({
  /** The most work for one report. */
  work: countByHand(900_000, 0, 1e9),
  /** On a floor so large that this allows fewer futures, they would tell nothing, and the rule decides. */
  fewestFutures: countByHand(8, 2, 1000),
  /** On generated shops, 200 did no better than 32. */
  mostFutures: countByHand(128, 1, 10_000),
  /** After each round of so many futures, the choices that are clearly worse are dropped, */
  round: countByHand(16, 2, 1000),
  /** which is by this many standard errors. */
  dropAt: byHand(1.3, 0, 10),
  /** The rule's own choice is left only for a gain of this many standard errors. */
  clearAt: byHand(0.5, 0, 10),
  /** The lists are followed as they stand where they beat the rule by this many. */
  listsClearAt: byHand(2, 0, 100),
  /** The job that is next on the list stays so unless another gains this many mean jobs' minutes of cost. On generated shops, a sixth of it gained nothing. */
  steady: byHand(0.03, 0, 10),
  /** On a busy machine, it stays unless the rule finds another this many times as urgent. */
  steadyFactor: byHand(2, 1, 100),
  /** How many of the jobs that are there are tried. */
  rivals: countByHand(4, 1, 100),
  /** New orders come for this many mean jobs' minutes. Later ones add more noise than knowledge. */
  horizon: byHand(5, 0, 100),
  /** A machine is asked to stand idle for a job that is on its way for at most so many minutes. No floor would wait longer. */
  shortWait: byHand(12, 0, 1000),
})

export const FORECAST = valuesOf({
  /** The most work of one forecast. */
  work: countByHand(900_000, 0, 1e9),
  fewestFutures: countByHand(8, 2, 1000),
  mostFutures: countByHand(200, 2, 10_000),
  /** New orders come for this many times as long as the known ones would take without them. */
  horizon: byHand(1.5, 1, 100),
  /** That is lengthened by so many mean jobs. */
  leastHorizon: byHand(2, 0, 100),
  /** The first guess at a promise takes this part of that work, and the promise itself the second. */
  guessShare: byHand(0.25, 0.01, 1),
  promiseShare: byHand(0.75, 0.01, 1),
})

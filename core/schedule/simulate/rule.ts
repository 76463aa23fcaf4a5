/**
 * The figures of the rule by which a free machine takes its next job: apparent tardiness cost, with changeovers and α.
 * docs/promises.md has the equation under these names. Training fits them to each shop.
 */
export interface DispatchRule {
  /** The slack, in mean jobs, that makes a job about a third as urgent. */
  slack: number
  /** The time that later steps are expected to take, waiting included, for each minute of their work. */
  onward: number
  /** How many minutes of running a minute of changeover counts as. */
  changeover: number
  /** The power of how much dearer a job is on this machine than on its others, at the prices α. */
  fit: number
  /** What a minute of the queue that the job's next step will meet counts as. */
  nextQueue: number
  /** A machine leaves a job to one that is cheaper. Each priced minute that this saves is worth waiting so long, */
  thrift: number
  /** and that machine is expected to do this part of its queue first. */
  queueAhead: number
}

/** Where training starts, and what a shop without a past uses. */
export const USUAL_RULE: DispatchRule = {
  slack: 1.2,
  onward: 1.5,
  changeover: 3,
  fit: 2,
  nextQueue: 0.1,
  thrift: 1,
  queueAhead: 0.3,
}

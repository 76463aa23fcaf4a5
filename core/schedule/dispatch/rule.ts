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
  /** A minute of a machine is priced at its α to this power. */
  alphaPower: number
  /** The power of how much dearer a job is on this machine than on its others, at those prices. */
  fit: number
  /** What a minute of the queue that the job's next step will meet counts as. */
  nextQueue: number
  /** A machine leaves a job to one that is cheaper. Each priced minute that this saves is worth waiting so long, */
  thrift: number
  /** and that machine is expected to do this part of its queue first. */
  queueAhead: number
  /** Jobs are not weighed at all, and go by their due times and then as they came. */
  isInTurn?: true
}

/** Where training starts, and what a shop without a past uses: the middle of the fits in `npm run fit:rule`. */
export const USUAL_RULE: DispatchRule = {
  slack: 1,
  onward: 1.1,
  changeover: 1.6,
  alphaPower: 0.8,
  fit: 2.9,
  nextQueue: 0.11,
  thrift: 0.7,
  queueAhead: 0.2,
}

/** What decides where α is not trusted. */
export const RULE_WITHOUT_ALPHA: DispatchRule = { ...USUAL_RULE, alphaPower: 0 }

/** A foreman's rule, which is only a yardstick, and then what Loadline can keep: the usual rule, that with α, and the better of the two fitted to the shop. */
export const WEEK_RUNGS = ['foreman', 'usual', 'weights', 'fitted'] as const
export type WeekRung = (typeof WEEK_RUNGS)[number]

/** How the rungs did on weeks with varying times. Costs are a mean week's, in working minutes. */
export interface WeeksTrial {
  /** That of the rung that was kept. */
  rule: DispatchRule
  kept: WeekRung
  ladder: { rung: WeekRung; cost: number }[]
}

import { tailsOf } from '../../bound/chains'
import { leastMinutes, type Problem } from '../../model/problem'
import type { SearchContext } from './context'
import type { Dice } from './dice'

/** The settings of a dispatching rule. No one setting suits every shop, so the search tries many. */
export interface PriorityRule {
  /** A job goes to the machine with the least end + thrift × the minutes that it takes there. */
  thrift: number
  /** In mean run times: how much slack makes a job e times less urgent. */
  lookAhead: number
  /** How many minutes of run time a minute of changeover counts as. */
  changeoverAversion: number
  /** How many minutes each minute of an order's later steps is expected to take, waiting included. */
  leadFactor: number
}

export const USUAL_RULE: PriorityRule = { thrift: 3, lookAhead: 3, changeoverAversion: 4, leadFactor: 2 }

/** Each setting is multiplied or divided by up to `spread`. */
export function ruleNear(rule: PriorityRule, spread: number, dice: Dice): PriorityRule {
  const vary = (value: number): number => value * dice.logUniform(1 / spread, spread)
  return {
    thrift: vary(rule.thrift),
    lookAhead: vary(rule.lookAhead),
    changeoverAversion: vary(rule.changeoverAversion),
    leadFactor: vary(rule.leadFactor),
  }
}

/** The slack of an order without a due time: about two years. */
const MOST_SLACK = 1e6
/** Keeps ratios finite for jobs that take no time or have no priority. */
const LEAST = 1e-9

/** Which job goes first. For tardiness this is the rule of apparent tardiness cost, with changeovers. */
export class Urgency {
  /** For routing, when no machine is known yet: of the jobs that are ready at once, the least goes first. */
  readonly rank: Float64Array
  private readonly problem: Problem
  private readonly laterMinutes: Float64Array
  private readonly slackUnit: number

  constructor(
    { problem, traits }: SearchContext,
    private readonly rule: PriorityRule,
  ) {
    const shortest = problem.release.map((_, job) => leastMinutes(problem, job))
    this.problem = problem
    this.laterMinutes = tailsOf(problem)
    this.slackUnit = rule.lookAhead * traits.meanMinutes
    this.rank = shortest.map((minutes, job) =>
      problem.objective === 'makespan' ? -minutes - this.laterMinutes[job] : -this.of(job, 0, minutes, 0),
    )
  }

  /** For a free machine: the job with the most goes first. `idle` is its changeover, with any wait for people and tools. */
  of(job: number, now: number, minutes: number, idle: number): number {
    const { problem, rule } = this
    const later = this.laterMinutes[job]
    const lost = rule.changeoverAversion * idle
    if (problem.objective === 'makespan') return later - lost
    const worth = Math.log(
      (problem.priority[job] + LEAST) / (minutes + later / rule.leadFactor + lost + LEAST),
    )
    if (problem.objective === 'flow') return worth
    const slack = problem.due[job] - now - minutes - rule.leadFactor * later
    return worth - Math.min(Math.max(0, slack), MOST_SLACK) / this.slackUnit
  }
}

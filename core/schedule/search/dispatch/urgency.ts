import { minutesAfter, shortestMinutes } from '../../bound/chains'
import type { Problem } from '../../problem/problem'
import type { Context } from '../base/context'
import type { Rule } from './rule'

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
    { problem, traits }: Context,
    private readonly rule: Rule,
  ) {
    const shortest = shortestMinutes(problem)
    this.problem = problem
    this.laterMinutes = minutesAfter(problem, shortest)
    this.slackUnit = rule.lookAhead * traits.meanMinutes
    this.rank = shortest.map((minutes, job) =>
      problem.objective === 'makespan' ? -minutes - this.laterMinutes[job] : -this.of(job, 0, minutes, 0),
    )
  }

  /** For a free machine: the job with the most goes first. */
  of(job: number, now: number, minutes: number, changeover: number): number {
    const { problem, rule } = this
    const later = this.laterMinutes[job]
    const lost = rule.changeoverAversion * changeover
    if (problem.objective === 'makespan') return later - lost
    const worth = Math.log(
      (problem.priority[job] + LEAST) / (minutes + later / rule.leadFactor + lost + LEAST),
    )
    if (problem.objective === 'flow') return worth
    const slack = problem.due[job] - now - minutes - rule.leadFactor * later
    return worth - Math.min(Math.max(0, slack), MOST_SLACK) / this.slackUnit
  }
}

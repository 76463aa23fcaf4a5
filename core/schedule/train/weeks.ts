import { byHand, countByHand, valuesOf } from '../../problem/parameters'
import { seededRandom } from '../../problem/random'
import type { Variation } from '../../problem/variation'
import { expectedGain, improvement } from '../../statistics/advantage'
import { mean, sum } from '../../statistics/mean'
import { NONE } from '../model/problem'
import { Futures } from '../simulate/futures'
import { Playout, type Conduct } from '../simulate/playout'
import {
  RULE_WITHOUT_ALPHA,
  USUAL_RULE,
  WEEK_RUNGS,
  type DispatchRule,
  type WeekRung,
  type WeeksTrial,
} from '../dispatch/rule'
import { shopHours } from '../simulate/scene'
import { daysApartOf, type ReplayDay } from './history'

export const WEEKS = valuesOf({
  /** The work of one fit, in jobs ranked: about a second. */
  work: countByHand(45_000_000, 0, 1e12),
  mostTrials: countByHand(300, 1, 1e6),
  /** A trial plays so many weeks under each of two rules, */
  weeksATrial: countByHand(4, 1, 100),
  /** which differ from the present one by this much in each figure, as a natural logarithm. */
  probe: byHand(0.35, 0.01, 2),
  /** A step is this many probes. */
  step: byHand(0.15, 0, 2),
  /** Rules are compared on weeks with about so many jobs in all. */
  triedJobs: countByHand(60_000, 1, 1e9),
  /**
   * A fitted rule is kept only if it gains this much, and more than the weeks' scatter explains. All the weeks draw
   * on the same few days' orders, so a smaller gain may be those days' alone however steady it looks.
   */
  leastGain: byHand(0.02, 0, 1),
})

/** What α gains before it is tried: about two thirds of the mean in `npm run fit:rule`, as for the days' ladder. */
const ALPHA_GAIN = { gain: 0.03, deviation: 0.05 }
const TRIED_WEEKS = { fewest: 12, most: 200 }

/** The earliest due time goes first, and without one the first to come. A job goes where it would end soonest. */
const FOREMAN: DispatchRule = { ...RULE_WITHOUT_ALPHA, onward: 0, thrift: 0, queueAhead: 0, isInTurn: true }

export type RuleFigure = Exclude<keyof DispatchRule, 'isInTurn'>
export const RULE_FIGURES = Object.keys(USUAL_RULE) as RuleFigure[]

/** A promise that is kept 9 times in 10 is about this many mean lead times long, on the generated factories. */
const PROMISED = 1.5
/** A week has so many days' orders, and is longer where those come in batches. */
const WORKING_DAYS = 5
/** A busier shop's week is cut short at so many jobs. */
const MOST_JOBS = 3000

/** Weeks made of some past days' orders. Work runs on from day to day, times vary and machines stop. */
export class Weeks {
  /** The jobs ranked so far. */
  work = 0
  private readonly futures: Futures
  private readonly horizon: number
  private readonly conduct: Conduct
  private readonly jobsAWeek: number

  constructor(days: readonly ReplayDay[], alpha: ArrayLike<number>, variation: Variation) {
    const problem = days[days.length - 1].emptyShop
    const hours = shopHours(problem.book.setting.shop.shifts, problem.machines, problem.clock)
    const orders = days.map((day) => day.orders)
    const jobsADay = mean(orders.map((day) => sum(day.map(({ steps }) => steps.length))))
    const daysApart = daysApartOf(days)
    this.jobsAWeek = Math.min(MOST_JOBS, WORKING_DAYS * jobsADay)
    const openDays = [0, 1, 2, 3, 4, 5, 6].filter((d) => hours.nextOpen(1440 * d) < 1440 * (d + 1)).length
    this.horizon = (hours.workBy(7 * 1440) / (openDays || 1)) * (this.jobsAWeek / jobsADay) * daysApart
    this.conduct = { followsLists: false, first: new Int32Array(problem.machineCount).fill(NONE) }
    const [none, noTimes] = [new Int32Array(), new Float64Array()]
    const pace = problem.machines.map(() => 1)
    const futuresWith = (promised?: number): Futures =>
      new Futures(
        {
          ...{ problem, now: 0, hours, variation, alpha, rule: USUAL_RULE },
          ...{ sequence: { jobs: none, option: none }, isFirm: new Uint8Array(), keys: none },
          ...{ worked: noTimes, spread: noTimes },
          demand: { days: orders, daysApart, renumbered: (order) => order, midnight: 0, pace, promised },
        },
        2 * this.jobsAWeek,
      )
    this.futures = futuresWith()
    // A shop that aims at due times and was given none names them itself.
    if (problem.objective === 'tardiness' && orders.flat().every(({ dueIn }) => dueIn === undefined))
      this.futures = futuresWith(PROMISED * this.leadTimeForWork())
  }

  /** The orders' lead times over their own work, under the usual rule. */
  private leadTimeForWork(): number {
    const { futures } = this
    const playout = new Playout(futures, RULE_WITHOUT_ALPHA)
    let [leadTime, jobs] = [0, 0]
    for (const week of this.tried.slice(0, TRIED_WEEKS.fewest)) {
      futures.draw(week, this.horizon, false)
      playout.play(this.conduct)
      for (const job of futures.jobs.subarray(0, futures.size))
        if (futures.problem.nextLast[job] >= job && playout.readyBy(job) < Infinity)
          leadTime += playout.readyBy(job) - futures.arrival[job]
      jobs += futures.size
    }
    return leadTime / (jobs * futures.jobMinutes || 1)
  }

  /** The numbers of the weeks on which rules are compared. No fit plays these. */
  private get tried(): number[] {
    const { fewest, most } = TRIED_WEEKS
    const count = Math.max(fewest, Math.min(most, Math.round(WEEKS.triedJobs / this.jobsAWeek)))
    return numbered(-count, count)
  }

  /** By rule, what each of these weeks costs. */
  costs(rules: readonly DispatchRule[], weeks: readonly number[] = this.tried): number[][] {
    const { futures, conduct } = this
    const playouts = rules.map((rule) => new Playout(futures, rule))
    const costs = rules.map((): number[] => [])
    for (const week of weeks) {
      futures.draw(week, this.horizon, false)
      playouts.forEach((playout, at) => {
        playout.play(conduct)
        costs[at].push(playout.cost())
      })
    }
    this.work += sum(playouts.map(({ work }) => work))
    return costs
  }
}

const numbered = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => first + at)

/** Fits the rule by simultaneous perturbation, as `fitPrices` does the prices. Each trial has new weeks. */
export function fitRule(weeks: Weeks, start = USUAL_RULE, effort = 1): DispatchRule {
  const names = RULE_FIGURES.filter((name) => start[name] > 0)
  const ruleAt = (point: readonly number[]): DispatchRule => {
    const rule = { ...start }
    names.forEach((name, at) => (rule[name] *= Math.exp(WEEKS.probe * point[at])))
    return rule
  }
  const [random, until] = [seededRandom(1), weeks.work + effort * WEEKS.work]
  const points = [names.map(() => 0)]
  for (let meanSquare = 0; points.length <= effort * WEEKS.mostTrials && weeks.work < until;) {
    const [point, probe] = [points[points.length - 1], names.map(() => (random() < 0.5 ? -1 : 1))]
    const rules = [1, -1].map((sign) => ruleAt(point.map((x, at) => x + sign * probe[at])))
    const [up, down] = weeks
      .costs(rules, numbered(points.length * WEEKS.weeksATrial, WEEKS.weeksATrial))
      .map(sum)
    const outcome = Math.log((up + 1) / (down + 1))
    meanSquare += (outcome ** 2 - meanSquare) / points.length
    const slope = Math.max(-2, Math.min(2, outcome / (Math.sqrt(meanSquare) || 1)))
    points.push(point.map((x, at) => x - WEEKS.step * (slope * probe[at] + 0.02 * x)))
  }
  const later = points.slice(points.length >> 1)
  return ruleAt(names.map((_, at) => mean(later.map((point) => point[at]))))
}

/**
 * Climbs the ladder on weeks of `later` orders, which neither α nor the fit has seen. α is tried first, in the usual
 * rule, so that it is credited with nothing that the fit brings.
 */
export function learnRule(earlier: Weeks, later: Weeks): WeeksTrial {
  const [foreman, usual, weights] = later.costs([FOREMAN, RULE_WITHOUT_ALPHA, USUAL_RULE])
  const keepsAlpha = expectedGain(improvement(weights, usual, false), ALPHA_GAIN) > 0
  const start = keepsAlpha ? USUAL_RULE : RULE_WITHOUT_ALPHA
  const rule = fitRule(earlier, start)
  const [fitted] = later.costs([rule])
  const { gain, clear } = improvement(fitted, keepsAlpha ? weights : usual, false)
  const keepsFit = clear && gain > WEEKS.leastGain
  const costs: Record<WeekRung, number[]> = { foreman, usual, weights, fitted }
  return {
    rule: keepsFit ? rule : start,
    kept: keepsFit ? 'fitted' : keepsAlpha ? 'weights' : 'usual',
    ladder: WEEK_RUNGS.map((rung) => ({ rung, cost: mean(costs[rung]) })),
  }
}

/** Plays the ladder of a trial again on other weeks. A fitted rule that was not kept is no longer known. */
export function retryRule(weeks: Weeks, { rule, kept }: WeeksTrial): WeeksTrial {
  const rules = [FOREMAN, RULE_WITHOUT_ALPHA, USUAL_RULE, ...(kept === 'fitted' ? [rule] : [])]
  const ladder = weeks.costs(rules).map((costs, at) => ({ rung: WEEK_RUNGS[at], cost: mean(costs) }))
  return { rule, kept, ladder }
}

import { byHand, countByHand, valuesOf } from '../../problem/parameters'
import { seededRandom } from '../../problem/random'
import type { Variation } from '../../problem/variation'
import { improvement } from '../../statistics/advantage'
import { mean, sum } from '../../statistics/mean'
import { NONE } from '../model/problem'
import { Futures } from '../simulate/futures'
import { Playout } from '../simulate/playout'
import { USUAL_RULE, WEEK_RUNGS, type DispatchRule, type WeeksTrial } from '../simulate/rule'
import { shopHours } from '../simulate/scene'
import type { ReplayDay } from './history'

export const WEEKS = valuesOf({
  /** The work of one fit, in jobs ranked: a few seconds. */
  work: countByHand(60_000_000, 0, 1e12),
  mostTrials: countByHand(300, 1, 1e6),
  /** A trial plays so many weeks under each of two rules, */
  weeksATrial: countByHand(4, 1, 100),
  /** which differ from the present one by this much in each figure, as a natural logarithm. */
  probe: byHand(0.35, 0.01, 2),
  /** A step is this many probes. */
  step: byHand(0.15, 0, 2),
  /** The rungs of the ladder are compared on so many weeks. */
  triedWeeks: countByHand(40, 2, 1000),
})

const WORKING_DAYS = 5
/** A busier shop's week is cut short at so many jobs. */
const MOST_JOBS = 3000

/** Weeks made of some past days' orders. Work runs on from day to day, times vary and machines stop. */
export class Weeks {
  /** The jobs ranked so far. */
  work = 0
  private readonly futures: Futures
  private readonly horizon: number
  private readonly jobsAWeek: number

  constructor(days: readonly ReplayDay[], alpha: ArrayLike<number>, variation: Variation) {
    const problem = days[days.length - 1].emptyShop
    const hours = shopHours(problem.book.setting.shop.shifts, problem.machines, problem.clock)
    const orders = days.map((day) => day.orders)
    const jobsADay = mean(orders.map((day) => sum(day.map(({ steps }) => steps.length))))
    this.jobsAWeek = Math.min(MOST_JOBS, WORKING_DAYS * jobsADay)
    const openDays = [0, 1, 2, 3, 4, 5, 6].filter((d) => hours.nextOpen(1440 * d) < 1440 * (d + 1)).length
    this.horizon = (hours.workBy(7 * 1440) / (openDays || 1)) * (this.jobsAWeek / jobsADay)
    const [none, noTimes] = [new Int32Array(), new Float64Array()]
    this.futures = new Futures(
      {
        ...{ problem, now: 0, hours, variation, alpha, rule: USUAL_RULE },
        ...{ sequence: { jobs: none, option: none }, isFirm: new Uint8Array(), keys: none },
        ...{ worked: noTimes, spread: noTimes },
        demand: {
          days: orders,
          renumbered: (order) => order,
          midnight: 0,
          pace: problem.machines.map(() => 1),
        },
      },
      2 * this.jobsAWeek,
    )
  }

  /** By rule, what each of these weeks costs. */
  costs(rules: readonly DispatchRule[], weeks: readonly number[]): number[][] {
    const { futures } = this
    const conduct = { followsLists: false, first: new Int32Array(futures.problem.machineCount).fill(NONE) }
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
  const names = Object.keys(start) as (keyof DispatchRule)[]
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

/** Tries a fitted rule, without α and with it, on weeks of orders that it has not seen. A rung is kept if it gains on all below. */
export function tryRule(weeks: Weeks, fitted: DispatchRule): WeeksTrial {
  const rules = [{ ...USUAL_RULE, alphaPower: 0 }, { ...fitted, alphaPower: 0 }, fitted]
  const costs = weeks.costs(rules, numbered(-WEEKS.triedWeeks, WEEKS.triedWeeks))
  const kept = costs.findLastIndex((own, at) =>
    costs.slice(0, at).every((lower) => improvement(own, lower, false).gain > 0),
  )
  return {
    rule: rules[kept],
    kept: WEEK_RUNGS[kept],
    ladder: WEEK_RUNGS.map((rung, at) => ({ rung, cost: mean(costs[at]) })),
  }
}

import { byHand, countByHand, valuesOf } from '../../problem/parameters'
import { seededRandom } from '../../problem/random'
import type { Outlook } from '../cost/prices'
import type { Pricing } from '../cost/pricing'
import { replayCost } from '../dispatch/replay'
import { problemOf, reshuffledDay, type ReplayDay } from './history'

export const FIT = valuesOf({
  /** The work of one fit, in jobs timed: a few seconds, however long the history is. */
  work: countByHand(30_000_000, 0, 1e12),
  /** A short history says all that it can in fewer trials: at most this many for each of its orders. */
  trialsAnOrder: byHand(0.6, 0, 100),
  /** A trial changes each figure of the pricing by this much, as a natural logarithm, */
  pricingProbe: byHand(0.4, 0.01, 2),
  /** the power of the dual's α by this much, */
  powerProbe: byHand(0.2, 0.01, 1),
  /** and each machine's and resource's own α by this much. */
  alphaProbe: byHand(0.15, 0.01, 1),
  /** A fit of n trials steps by this many probes over √n, so that chance moves a long fit as far as a short one. */
  step: byHand(2, 0, 20),
  /** It is counted as having this many trials more, which keeps a very short fit near its start. */
  extraTrials: byHand(600, 0, 1e6),
  /** How strongly each step is pulled back to the start, against the evidence of one trial. */
  shrinkage: byHand(0.01, 0, 1),
})

/** The result is the mean of the points after this part of the fit, which evens out the steps' noise. */
const BURN_IN = 0.4
/** A trial's outcome is measured against the spread of about this many before it, and counts at most this many spreads. */
const [SPREAD_MEMORY, LARGEST_OUTCOME] = [30, 2.5]
/** Added to both costs, in mean jobs, so that a day with hardly any cost does not dominate their ratio. */
const COST_FLOOR = 20

/**
 * Fits α and the pricing by simultaneous perturbation (Spall's SPSA): each trial replays a reshuffled day twice,
 * with every figure changed up or down at random and then the opposite way, and steps toward the better.
 */
export function fitPrices(
  days: readonly ReplayDay[],
  start: Outlook,
  moves: boolean,
  onProgress?: (fraction: number) => void,
): Outlook {
  const names = (Object.keys(start.pricing) as (keyof Pricing)[]).filter((name) => start.pricing[name] > 0)
  const weights = [...Array.from(start.alpha), ...Array.from(start.resourceAlpha)]
  const outlookAt = (point: readonly number[]): Outlook => {
    const pricing = { ...start.pricing }
    names.forEach((name, at) => (pricing[name] *= Math.exp(FIT.pricingProbe * point[at])))
    const [power, ...own] = point.slice(names.length)
    const alpha = own.map(
      (x, i) => weights[i] && weights[i] ** (1 + FIT.powerProbe * power) * Math.exp(FIT.alphaProbe * x),
    )
    return { ...start, pricing, resourceAlpha: alpha.splice(start.alpha.length), alpha }
  }

  const random = seededRandom(1)
  const mostTrials = FIT.trialsAnOrder * days.reduce((sum, { orders }) => sum + orders.length, 0)
  const floor = COST_FLOOR * start.profile.jobMinutes
  let point = new Array<number>(names.length + 1 + weights.length).fill(0)
  let average = point
  let [trials, averaged, work, meanSquare, done] = [0, 0, 0, 0, 0]
  while (done < 1) {
    const problem = problemOf(reshuffledDay(days, random))
    const probe = point.map(() => (random() < 0.5 ? -1 : 1))
    const [up, down] = [1, -1].map((sign) =>
      replayCost(problem, {
        outlook: outlookAt(point.map((x, at) => x + sign * probe[at])),
        moves,
        isQuick: true,
      }),
    )
    work += up.work + down.work
    done = Math.max(work / FIT.work, ++trials / mostTrials)
    // The limit is for a day on which a job finds no shift, and whose cost is huge.
    const outcome = Math.max(-1, Math.min(1, Math.log((up.cost + floor) / (down.cost + floor))))
    meanSquare += (outcome ** 2 - meanSquare) / Math.min(trials, SPREAD_MEMORY)
    const slope = Math.max(
      -LARGEST_OUTCOME,
      Math.min(LARGEST_OUTCOME, outcome / (Math.sqrt(meanSquare) || 1)),
    )
    const step = FIT.step / Math.sqrt(trials / done + FIT.extraTrials)
    point = point.map((x, at) => x - step * (slope * probe[at] + FIT.shrinkage * x))
    if (done > BURN_IN) {
      averaged++
      average = average.map((x, at) => x + (point[at] - x) / averaged)
    }
    if (trials % 50 === 0) onProgress?.(Math.min(1, done))
  }
  return outlookAt(average)
}

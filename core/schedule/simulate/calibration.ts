import { byHand, countByHand, valuesOf } from '../../problem/parameters'
import type { LeadTimes } from './forecast'

export const CALIBRATION = valuesOf({
  /** So many of the latest checks are kept. */
  checks: countByHand(400, 1, 10_000),
  /** A check counts half once so many newer ones have come, which leaves about thirty misses to go by at 9 in 10. */
  halfLife: byHand(120, 1, 10_000),
  /** Before any check, a promise is made this much longer than the futures say, as a natural logarithm. */
  caution: byHand(0.15, 0, 2),
  /** Every so many checks halve what is left of that caution. */
  cautionHalfLife: byHand(15, 1, 1000),
  /** With fewer checks than this, promises are called young. */
  young: countByHand(30, 0, 1000),
})

/** By how much an order took longer than the futures' own likely time and promise, as natural logarithms. */
export type Check = [likely: number, promise: number]

/** Added to both lead times of a check, so that a few minutes on a tiny order are no large error. */
const LEAST_MINUTES = 5

export function checkOf(took: number, drawn: { likely: number; promise: number }): Check {
  const error = (said: number): number =>
    Math.round(1000 * Math.log((took + LEAST_MINUTES) / (said + LEAST_MINUTES))) / 1000
  return [error(drawn.likely), error(drawn.promise)]
}

/** Lead times in working minutes. `drawn` has them as the futures gave them, for checking later. */
export interface LeadRange {
  soonest: number
  likely: number
  promise: number
  drawn: { likely: number; promise: number }
}

/**
 * Corrects the futures by what really happened: conformal prediction, with recent checks counting more. A promise is
 * stretched by as much as would have kept the right share of the latest ones.
 */
export class Calibration {
  readonly isYoung: boolean
  private readonly likely: number
  private readonly promise: number

  /** Checks come oldest first. Those that a model has `carried` from a log give way to the floor's `own`, one for one. */
  constructor(
    own: readonly Check[],
    readonly odds: number,
    carried: readonly Check[] = [],
  ) {
    const checks = [...carried.slice(own.length), ...own]
    const trust = 1 - 0.5 ** (checks.length / CALIBRATION.cautionHalfLife)
    this.isYoung = own.length < CALIBRATION.young
    this.likely = trust * recentQuantile(checks, 0, 0.5)
    this.promise = trust * recentQuantile(checks, 1, odds) + (1 - trust) * CALIBRATION.caution
  }

  rangeOf(leadTimes: LeadTimes): LeadRange {
    const { odds } = this
    const drawn = { likely: quantileOf(leadTimes, 0.5), promise: quantileOf(leadTimes, odds) }
    const promise = this.corrected(drawn.promise, odds)
    const likely = Math.min(promise, this.corrected(drawn.likely, 0.5))
    const soonest = Math.min(likely, this.corrected(quantileOf(leadTimes, 1 - odds), 1 - odds))
    return { soonest, likely, promise, drawn }
  }

  /** Of being ready within so many working minutes. Futures are too few to call anything certain. */
  chanceOf(leadTimes: LeadTimes, allowed: number): number {
    const { length } = leadTimes
    const within = leadTimes.filter((minutes, at) => this.corrected(minutes, (at + 0.5) / length) <= allowed)
    return (within.length + 0.5) / (length + 1)
  }

  private corrected(minutes: number, share: number): number {
    // Caution only lengthens. Mirrored, it would have orders ready before their shifts begin.
    const toPromise = Math.max(0, (share - 0.5) / (this.odds - 0.5))
    const stretch = Math.exp(this.likely + (this.promise - this.likely) * toPromise)
    return Math.max(0, (minutes + LEAST_MINUTES) * stretch - LEAST_MINUTES)
  }
}

/** The next future falls below the k-th of n with a chance of k / (n + 1). */
function quantileOf(sorted: LeadTimes, share: number): number {
  const place = Math.max(0, Math.min(sorted.length - 1, share * (sorted.length + 1) - 1))
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]]
  return below === above ? below : below + (place % 1) * (above - below)
}

/** The check that is still to come counts too, as the largest. */
function recentQuantile(checks: readonly Check[], part: 0 | 1, share: number): number {
  const weighed = checks
    .map((check, at) => ({
      error: check[part],
      weight: 0.5 ** ((checks.length - at) / CALIBRATION.halfLife),
    }))
    .sort((a, b) => a.error - b.error)
  let left = share * weighed.reduce((total, { weight }) => total + weight, 1)
  return (weighed.find(({ weight }) => (left -= weight) <= 0) ?? weighed.at(-1))?.error ?? 0
}

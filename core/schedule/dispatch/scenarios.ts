import { mixHash, type Random } from '../../problem/random'
import type { Past, PastOrder } from '../model/past-order'

/** An order that may come, and when, in minutes after the day's midnight. */
export interface ImaginedOrder {
  minute: number
  order: PastOrder
}

/** After each order a scenario goes on from another past day with this chance, so that few days give many scenarios. */
const SPLICE_CHANCE = 0.1
/** How many of today's orders the past may be worth: from "today is new" to "today is as ever". */
const PAST_WORTHS = [3, 15, 75, 1e9]
const PRIOR = [0.03, 0.05, 0.07, 0.85]
/** The chance that the past gives to a kind of order that it has never seen. */
const UNSEEN_KIND = 1e-4

/** Orders are of one kind if they have the same families and machines, step by step. */
function kindOf({ steps }: PastOrder): number {
  let hash = 0
  for (const { family, machines } of steps) {
    let options = 0
    for (const machine of machines) options = (options + mixHash(1, machine)) | 0
    hash = mixHash(mixHash(hash, family), options)
  }
  return hash
}

const knownShares = new WeakMap<Past['days'], Map<number, number>>()

/** Each kind's part of the past orders. Every decision asks, with the same days. */
function sharesOf(days: Past['days']): ReadonlyMap<number, number> {
  let shares = knownShares.get(days)
  if (shares) return shares
  knownShares.set(days, (shares = new Map()))
  const kinds = days.flat().map(kindOf)
  for (const kind of kinds) shares.set(kind, (shares.get(kind) ?? 0) + 1 / kinds.length)
  return shares
}

/**
 * Draws the orders that the rest of a day may bring. Past days give the times. They give the orders too, unless
 * today's differ in kind, as with a new product mix or other staff: a Pólya urn weighs the two.
 */
export class Scenarios {
  private readonly pastShares: ReadonlyMap<number, number>
  private readonly todayCounts = new Map<number, number>()
  private readonly today: PastOrder[] = []
  private readonly logLikelihoods = PRIOR.map(Math.log)
  private knownShare = NaN

  /** `days` must number machines and families as today's orders do. */
  constructor(private readonly days: Past['days']) {
    this.pastShares = sharesOf(days)
  }

  observe(order: PastOrder): void {
    const { logLikelihoods, today } = this
    const kind = kindOf(order)
    const count = this.todayCounts.get(kind) ?? 0
    const share = this.pastShares.get(kind) ?? UNSEEN_KIND
    for (let at = 0; at < PAST_WORTHS.length; at++)
      logLikelihoods[at] += Math.log((count + PAST_WORTHS[at] * share) / (today.length + PAST_WORTHS[at]))
    this.todayCounts.set(kind, count + 1)
    today.push(order)
    this.knownShare = NaN
  }

  /** The chance that the next order is like one of today's. */
  private todayShare(): number {
    const { logLikelihoods, today } = this
    const likeliest = Math.max(...logLikelihoods)
    const weights = logLikelihoods.map((log) => Math.exp(log - likeliest))
    const shares = PAST_WORTHS.map((worth, at) => (weights[at] * today.length) / (today.length + worth))
    return shares.reduce((a, b) => a + b) / weights.reduce((a, b) => a + b)
  }

  /** Up to `count` orders that arrive after `minute`. Fewer means that the day's arrivals end there. */
  draw(minute: number, count: number, random: Random): ImaginedOrder[] {
    const { days, today } = this
    const todayShare = (this.knownShare ||= this.todayShare())
    const scenario: ImaginedOrder[] = []
    let day: PastOrder[] = []
    let next = 0
    while (scenario.length < count) {
      if (scenario.length === 0 || random() < SPLICE_CHANCE) {
        day = days[Math.floor(random() * days.length)]
        next = firstAfter(day, scenario.at(-1)?.minute ?? minute)
      }
      if (next === day.length) break
      const past = day[next++]
      const isReplaced = today.length > 0 && (past.steps.length === 0 || random() < todayShare)
      const order = isReplaced ? today[Math.floor(random() * today.length)] : past
      if (order.steps.length === 0) break
      scenario.push({ minute: past.minute, order })
    }
    return scenario
  }
}

export function firstAfter(day: readonly PastOrder[], minute: number): number {
  let [low, high] = [0, day.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (day[middle].minute > minute) high = middle
    else low = middle + 1
  }
  return low
}

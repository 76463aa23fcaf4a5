import { mean } from '../../statistics/mean'
import { machinesOf, type PastOrder } from '../model/past-order'

/** How work arrives through a mean past day. */
export interface ArrivalProfile {
  /** By bin of BIN_MINUTES from midnight: the minutes of work that arrive, each step on its fastest machine. */
  work: number[]
  /** A mean step's minutes on its fastest machine. */
  jobMinutes: number
  /** A mean order's priority. */
  priority: number
  /** How many machines a mean day's jobs name. */
  machines: number
}

export const BIN_MINUTES = 10
/** A night shift's day runs past midnight. Arrivals later than this belong to no one day, and are left out. */
const MOST_BINS = (2 * 1440) / BIN_MINUTES

export function arrivalProfile(days: readonly (readonly PastOrder[])[]): ArrivalProfile {
  const work: number[] = []
  let [orders, steps, minutes, priorities] = [0, 0, 0, 0]
  for (const day of days) {
    // The work that is waiting when the day opens never arrives after a decision.
    const opening = day[0]?.minute
    for (const order of day) {
      const own = order.steps.reduce((sum, step) => sum + Math.min(...step.minutes), 0)
      const bin = Math.floor(order.minute / BIN_MINUTES)
      if (order.minute > opening && bin >= 0 && bin < MOST_BINS)
        work[bin] = (work[bin] ?? 0) + own / days.length
      orders++
      steps += order.steps.length
      minutes += own
      priorities += order.priority
    }
  }
  return {
    work: Array.from(work, (amount) => amount ?? 0),
    jobMinutes: minutes / steps || 1,
    priority: priorities / orders || 1,
    machines: mean(days.map((day) => machinesOf(day).length)) || 1,
  }
}

/** The work still to arrive at each bin's start, where what is `horizon` minutes away counts 1/e. */
export function workToCome({ work }: ArrivalProfile, horizon: number): Float64Array {
  const decay = Math.exp(-BIN_MINUTES / horizon)
  const toCome = new Float64Array(work.length + 1)
  for (let bin = work.length - 1; bin >= 0; bin--) toCome[bin] = work[bin] + decay * toCome[bin + 1]
  return toCome
}

/** A figure by bin, read between the bins. */
export function atMinute(byBin: Float64Array, minute: number): number {
  const place = Math.max(0, minute / BIN_MINUTES)
  const bin = Math.floor(place)
  if (bin >= byBin.length - 1) return byBin[byBin.length - 1]
  return byBin[bin] + (place - bin) * (byBin[bin + 1] - byBin[bin])
}

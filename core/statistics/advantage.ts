import { mean } from './mean'

/** Student's t at 95%, by degrees of freedom from 1. */
const T_LIMITS = [6.31, 2.92, 2.35, 2.13, 2.02, 1.94, 1.89, 1.86, 1.83, 1.81]

/**
 * How much lower `ratios` are than `others` on the same days, on average, and whether that is more
 * than the days' scatter explains: a one-sided t-test, which chance passes one time in twenty.
 */
export function advantage(
  ratios: readonly number[],
  others: readonly number[],
): { gain: number; clear: boolean } {
  // A day that scores zero has an infinite ratio; its inverse keeps it comparable.
  const gains = ratios.map((ratio, day) => 1 / ratio - 1 / others[day])
  const gain = mean(gains)
  const error = Math.sqrt(mean(gains.map((one) => (one - gain) ** 2)) / (gains.length - 1))
  return { gain, clear: gain > (T_LIMITS[gains.length - 2] ?? 1.8) * error }
}

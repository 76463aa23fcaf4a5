import { mean } from './mean'

/** Student's t at 95%, by degrees of freedom from 1. */
const T_LIMITS = [6.31, 2.92, 2.35, 2.13, 2.02, 1.94, 1.89, 1.86, 1.83, 1.81]

export interface Advantage {
  gain: number
  /** The gain's standard error; NaN for a single day. */
  error: number
  /** Whether the gain is more than the days' scatter explains: chance passes this one time in twenty. */
  clear: boolean
}

/** A one-sided t-test of each day's gain. */
function testGains(gains: readonly number[]): Advantage {
  const gain = mean(gains)
  const error = Math.sqrt(mean(gains.map((one) => (one - gain) ** 2)) / (gains.length - 1))
  return { gain, error, clear: gain > (T_LIMITS[gains.length - 2] ?? 1.8) * error }
}

/** How much better `values` are than `others` on the same days, as a part of `unit`: their mean unless given. */
export function improvement(
  values: readonly number[],
  others: readonly number[],
  maximise: boolean,
  unit = mean(others),
): Advantage {
  const scale = (maximise ? 1 : -1) / (unit || mean(values) || 1)
  return testGains(values.map((value, day) => scale * (value - others[day]) + 0))
}

/**
 * The posterior mean of a gain under a normal prior. With many or steady days only what was measured counts,
 * while a few noisy ones cannot overturn what is usual. A single day is taken at its word.
 */
export function expectedGain({ gain, error }: Advantage, prior: { gain: number; deviation: number }): number {
  const trust = prior.deviation ** 2 / (prior.deviation ** 2 + (error || 0) ** 2)
  return trust * gain + (1 - trust) * prior.gain
}

import type { Ladder } from '../model/ladder'

/** What a backtest found. Only `helps` claims a gain, and the last two say that it cannot tell. */
export type Finding = 'helps' | 'may-be-chance' | 'no-gain' | 'too-few-days' | 'misses-record'

/** A smaller gain is not worth a change of habit. */
export const LEAST_GAIN = 0.002

/** Whether the results of different rules can be compared at all. */
export function canCompare(finding: Finding): boolean {
  return finding !== 'misses-record' && finding !== 'too-few-days'
}

/** Rounds the gains to tenths of a percent in such a way that they add up to their rounded total. */
export function asShown(ladder: Ladder): Ladder {
  const rounded = (gain: number): number => Math.round(1000 * gain) / 1000
  const { weights, steered } = ladder
  return {
    ...ladder,
    weights: { ...weights, gain: rounded(weights.gain) },
    steered: { ...steered, gain: rounded(weights.gain + steered.gain) - rounded(weights.gain) },
  }
}

/** What a backtest found. Only `helps` claims a gain, and the last two say that it cannot tell. */
export type Finding = 'helps' | 'may-be-chance' | 'no-gain' | 'too-few-days' | 'misses-record'

/** A smaller gain is not worth a change of habit. */
export const LEAST_GAIN = 0.002

/** Whether the results of different rules can be compared at all. */
export function canCompare(finding: Finding): boolean {
  return finding !== 'misses-record' && finding !== 'too-few-days'
}

import type { Backtest, Result } from '../../core/evaluate/backtest'
import { parseObjective } from '../../core/problem/objective'
import { formatNumber } from '../shared/format'
import { policyName, type Words } from '../shared/words'

const LEARNED = ['steered', 'split', 'sampled', 'fractional']

export function contenderName(policy: string, words: Words): string {
  if (policy === 'split' || policy === 'fractional')
    return `${policyName(policy, words)} (if ${words.jobs} could be divided)`
  return policyName(policy, words) + (policy === 'as-done' ? ' (estimate)' : '')
}

export function resultOf(results: Result[], policy: string): Result | undefined {
  return results.find((result) => result.policy === policy)
}

/** How far a result ended from its bound, as a part of it. JSON turns an infinite ratio into null. */
export function distanceOf(result: { ratio: number | null } | undefined): number {
  return (result?.ratio ?? Infinity) - 1
}

/** The best on average of the rules that learn nothing. */
export function bestPlain({ averages }: Backtest): Result | undefined {
  const plain = averages.filter(({ policy }) => !LEARNED.includes(policy) && policy !== 'as-done')
  return plain.toSorted((a, b) => distanceOf(a) - distanceOf(b)).at(0)
}

export function meanBound({ days }: Backtest): number {
  return days.reduce((sum, { bound }) => sum + bound, 0) / days.length
}

/** How much better the first value is than the second, in their unit and as a part of the second. */
export function gain(objective: string, value: number, other: number): { amount: number; fraction: number } {
  const amount = parseObjective(objective).maximise ? value - other : other - value
  return { amount, fraction: amount === 0 ? 0 : amount / other }
}

/** A difference of loads. One of congestions is in points, so that it is not taken for a percentage. */
export function formatGap(gap: number, words: Words): string {
  return words.kind === 'network' ? `${formatNumber(100 * gap, 1)} points` : words.formatLoad(gap)
}

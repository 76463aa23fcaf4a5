import type { Policy } from '../../problem/policy'
import { improvement } from '../../statistics/advantage'
import { mean } from '../../statistics/mean'

/** What one layer adds to the layer below it, on days that training has not seen. */
export interface LayerGain {
  /** As a part of the plain rule's mean result, so that the two steps add up. It may be negative. */
  gain: number
  /** Whether the gain is more than chance explains. */
  clear: boolean
}

/** The three layers: the best rule that learns nothing, α on top of that, and looking ahead on top of α. */
export interface Ladder {
  days: number
  plain: Policy
  weights: LayerGain
  steered: LayerGain
}

/** Each policy's result on each of the same days. */
export type DailyValues = (policy: Policy) => number[]

export function ladderOf(valuesOf: DailyValues, plainRules: readonly Policy[], maximise: boolean): Ladder {
  const cost = (policy: Policy): number => (maximise ? -1 : 1) * mean(valuesOf(policy))
  const plain = plainRules.reduce((best, rule) => (cost(rule) < cost(best) ? rule : best))
  const step = (upper: Policy, lower: Policy): LayerGain => {
    const unit = mean(valuesOf(plain)) || mean(valuesOf('steered'))
    const { gain, clear } = improvement(valuesOf(upper), valuesOf(lower), maximise, unit)
    return { gain, clear }
  }
  return {
    days: valuesOf(plain).length,
    plain,
    weights: step('weights', plain),
    steered: step('steered', 'weights'),
  }
}

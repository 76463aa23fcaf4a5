import { keptPolicy, type Model } from '../model/model'
import { powerOf } from '../../problem/policy'
import { formatCount } from '../../words/format'

/** Which layer training kept, and how. It claims no gain: that is for the backtest, which checks the record first. */
export function describeKept(model: Pick<Model, 'policy' | 'ladder'>): string {
  const [policy, { ladder }] = [keptPolicy(model), model]
  const power = powerOf(policy)
  const what = power
    ? `a rule that learns nothing (power ${power})`
    : `the weights (α) ${policy === 'weights' ? 'without' : 'with'} looking ahead`
  if (!ladder) return `Decisions follow ${what}. It was not tried against the other layers on held-out days.`

  const days = formatCount(ladder.days, 'held-out day')
  if (power) return `Decisions follow ${what}, because learning did no better on ${days}.`
  const { weights, steered } = ladder
  const lead = policy === 'weights' ? weights.gain : Math.min(steered.gain, weights.gain + steered.gain)
  return lead > 0
    ? `Decisions follow ${what}. Training chose that by trying each layer on ${days}.`
    : `Decisions follow ${what}. On ${days}, the layers were too close to tell apart.`
}

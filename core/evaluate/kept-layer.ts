import { keptPolicy, type Model } from '../learn/model'
import { powerOf } from '../problem/policy'
import { formatCount } from '../words/format'

/** Which layer training kept, and on what evidence. */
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
  const rivals = policy === 'weights' ? 'the plain rules' : 'the simpler layers'
  const evidence =
    lead > 0 ? `That led ${rivals} on ${days}.` : `On ${days}, it was too close to ${rivals} to tell.`
  return `Decisions follow ${what}. ${evidence}${policy === 'weights' ? ' Looking ahead added nothing.' : ''}`
}

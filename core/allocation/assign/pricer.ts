import { FORECAST_PARAMETERS } from '../forecast/parameters'
import type { Model } from '../model/model'
import type { Objective } from '../../problem/objective'
import { valuesOf } from '../../problem/parameters'
import { isLearned, looksAhead, type Policy } from '../../problem/policy'
import type { Roster } from './loads/roster'
import { STEERING_PARAMETERS } from './steering/parameters'
import { Steering } from './steering/steering'
import type { Tuning } from './tuning'
import { WEIGHTS_PARAMETERS } from './weights/parameters'
import { WeightsRule } from './weights/weights-rule'

export interface ChooserSettings {
  model: Model | null
  objective: Objective
  policy: Policy
  seed?: number
  tuning?: Tuning
}

/** What prices the machines under a learned policy. The paper's rules need one only to project the day's end. */
export function pricerFor(
  roster: Roster,
  { model, objective, policy, tuning }: ChooserSettings,
): Steering | WeightsRule | undefined {
  if (!model || !isLearned(policy)) return undefined
  const forecast = valuesOf(FORECAST_PARAMETERS, tuning?.forecast)
  return looksAhead(policy)
    ? new Steering(model, roster, objective, valuesOf(STEERING_PARAMETERS, tuning?.steering), forecast)
    : new WeightsRule(model, roster, objective, valuesOf(WEIGHTS_PARAMETERS, tuning?.weights), forecast)
}

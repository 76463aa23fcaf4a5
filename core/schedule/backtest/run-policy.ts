import type { GuardStatus } from '../../problem/policy'
import { UNGUARDED } from '../dispatch/guard'
import { LAYERS } from '../dispatch/learned'
import {
  dispatchDay,
  EARLIEST_FINISH,
  FASTEST,
  firstComeFirstServed,
  type DaySettings,
} from '../dispatch/replay'
import type { DayProblem } from '../model/day'
import type { Plan } from '../timing/plan'
import { LAYER_POLICIES, type ClockContender } from './contenders'

export interface PolicyRun {
  plan: Plan
  /** By job: the rule that placed it. */
  rules: ClockContender[]
  guard: GuardStatus
}

/** A day under one policy, or else under the layer that the model kept. */
export function runPolicy(
  problem: DayProblem,
  policy: ClockContender | undefined,
  settings: Omit<DaySettings, 'layer' | 'midnight'>,
): PolicyRun {
  if (policy === 'earliest-finish' || policy === 'fastest') {
    const plan = firstComeFirstServed(problem, policy === 'fastest' ? FASTEST : EARLIEST_FINISH)
    return { plan, rules: problem.jobs.map(() => policy), guard: UNGUARDED }
  }
  if (policy === 'equal-weights') {
    const model = settings.model && {
      ...settings.model,
      alpha: settings.model.alpha.map(() => 1),
      resources: [],
    }
    return runPolicy(problem, 'weights', { ...settings, model })
  }
  const layer = LAYERS.find((name) => LAYER_POLICIES[name] === policy)
  const { plan, layers, guard } = dispatchDay(problem, { ...settings, layer, midnight: problem.midnight })
  return { plan, rules: layers.map((name) => LAYER_POLICIES[name]), guard }
}

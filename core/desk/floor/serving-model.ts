import type { ClockObjective } from '../../problem/clock-objective'
import { USUAL_PRICING } from '../../schedule/cost/pricing'
import type { ClockModel } from '../../schedule/dispatch/learned'

/**
 * How far such a model may usually lag the plain rule, in mean jobs on each machine. Its own lag was measured in
 * another objective's minutes. On generated shops the guard fell back on 4 days in 10 with none, and on under 1 in 20 with this.
 */
const BORROWED_LAG = 0.5

const borrowed = new WeakMap<ClockModel, ClockModel>()

/**
 * The model as it serves an objective, or null if it cannot. α says which machines are scarce whatever the aim, so
 * any model's α serves due times, at the usual prices. Its past days have no due times to look ahead with.
 */
export function modelFor(model: ClockModel | null, objective: ClockObjective): ClockModel | null {
  if (!model) return null
  const isOwn = model.objective === objective
  if (objective !== 'tardiness') return isOwn ? model : null
  // Where no past order was late, as in a shop that had no due times, the days gave the guard nothing to go by.
  if (isOwn && (model.usualCost > 0 || !model.weeks)) return model
  const { jobMinutes, priority, machines } = model.profile
  const serving = borrowed.get(model) ?? {
    ...model,
    objective,
    pricing: USUAL_PRICING[objective],
    layer: model.layer === 'plain' ? 'plain' : 'weights',
    weeks: isOwn ? model.weeks : undefined,
    usualCost: 0,
    usualLag: BORROWED_LAG * jobMinutes * priority * machines,
  }
  borrowed.set(model, serving)
  return serving
}

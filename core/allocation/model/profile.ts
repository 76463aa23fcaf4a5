import { pastOf } from '../forecast/past'
import { parseObjective } from '../../problem/objective'
import type { Model } from './model'
import { addPaperShares } from './paper-rule'

type Learned = Pick<Model, 'objective' | 'alpha' | 'balanced' | 'capacities' | 'expectedLoads' | 'pattern'>

/**
 * By stage of the day and by machine: the load that α gives it on a mean day. The totals come from the
 * whole history, less the `backlog` loads, and only their spread over the stages from the sample.
 */
export function profileOf(model: Learned, backlog: readonly number[] = []): number[][] {
  const work = model.expectedLoads.map((load, i) => Math.max(0, load - (backlog[i] ?? 0)))
  const stages = model.pattern.stageStart.length - 1
  if (stages === 1) return [work]
  const sampled = sampledLoads(model)
  const totals = work.map((_, i) => sampled.reduce((sum, loads) => sum + loads[i], 0))
  return sampled.map((loads) =>
    loads.map((load, i) => work[i] * (totals[i] > 0 ? load / totals[i] : 1 / stages)),
  )
}

function sampledLoads({ objective, alpha, balanced, capacities, pattern }: Learned): number[][] {
  const { maximise } = parseObjective(objective)
  const sample = pastOf(pattern).jobs
  const jobs = { ...sample, load: sample.load.map((amount, a) => amount / capacities[sample.machine[a]]) }
  const rule = { ...balanced, alpha }
  return pattern.stageStart.slice(1).map((end, stage) => {
    const loads = alpha.map(() => 0)
    for (let t = pattern.stageStart[stage]; t < end; t++) addPaperShares(loads, rule, jobs, t, maximise)
    return loads
  })
}

import type { Objective } from '../../../problem/objective'
import type { PackedJobs } from '../../../problem/packed'
import { sum } from '../../../statistics/mean'
import type { OptionCosts } from '../loads/plain-rules'
import type { SteeringParameters } from './parameters'
import { LARGEST_EXPONENT, type SteeringState } from './scenario'

/** In job sizes: about what each machine still gets before an early end. It also keeps every load positive. */
const LOAD_TO_COME = 2

/** An objective as a function of a sum over the machines. */
interface Potential {
  term(load: number): number
  /** The part by which the objective gets worse when the sum goes from one value to another. */
  worsening(before: number, after: number): number
}

/**
 * Adds what each option would cost if the day ended soon and without warning. No scenario can tell that:
 * each knows its own length, and so levels the loads just in time. This term keeps them fairly level all day.
 */
export function addEarlyEndCosts(
  { amount, capacity, available, jobSize, earlyEndRisk }: SteeringState,
  { optionStart, machine, load }: PackedJobs,
  objective: Objective,
  parameters: SteeringParameters,
  costs: OptionCosts,
): void {
  if (earlyEndRisk === 0) return
  const loads = amount.map((total, i) => total / capacity[i] + LOAD_TO_COME * jobSize)
  const counted = loads.filter((_, i) => available[i])
  const worst = objective.maximise ? Math.min(...counted) : Math.max(...counted)
  const isLowPower = Math.abs(objective.power) <= parameters.highestEarlyEndPower
  const { term, worsening } = isLowPower
    ? powerPotential(objective, worst, counted.length)
    : softmaxPotential(objective, worst, parameters.earlyEndTemperature * jobSize)
  const weight = isLowPower ? parameters.earlyEndPowerWeight : parameters.earlyEndWeight

  const before = sum(counted.map(term))
  for (let k = 0; k < costs.length; k++) {
    let after = before
    for (let a = optionStart[k]; a < optionStart[k + 1]; a++) {
      const i = machine[a]
      if (available[i] || !objective.maximise)
        after += term(loads[i] + load[a] / capacity[i]) - term(loads[i])
    }
    // The scenarios' costs are summed, not averaged.
    costs[k] += parameters.scenarios * weight * earlyEndRisk * worsening(before, after)
  }
}

function softmaxPotential({ maximise }: Objective, worst: number, temperature: number): Potential {
  const sign = maximise ? -1 : 1
  return {
    term: (load) => Math.exp(Math.min(LARGEST_EXPONENT, (sign * (load - worst)) / temperature)),
    worsening: (before, after) => (temperature / worst) * logRatio(before, after),
  }
}

/**
 * Like `powerGreedy`, it judges by a sum of powers. That rule only ranks a job's options, in a unit of the
 * job's own. This gives the relative change of the objective, which can be added to the scenarios' costs.
 */
function powerPotential({ maximise, power }: Objective, worst: number, machines: number): Potential {
  const sign = maximise ? -1 : 1
  return power === 0
    ? { term: Math.log, worsening: (before, after) => (before - after) / machines }
    : {
        term: (load) => (load / worst) ** power,
        worsening: (before, after) => (sign * logRatio(before, after)) / power,
      }
}

/** Rounding can leave nothing of a sum whose one large term has gone. */
function logRatio(before: number, after: number): number {
  return Math.log(Math.max(after / before, Number.EPSILON))
}

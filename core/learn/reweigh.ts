import type { Instance } from '../problem/instance'

/**
 * The jobs of positive weight, each with its amounts multiplied by that weight. The share rule is blind
 * to a job's scale, so such a job acts exactly as that many copies would.
 */
export function reweighed(instance: Instance, weights: Float64Array): Instance {
  const { jobStart, optionStart } = instance
  let [jobs, options, amounts] = [0, 0, 0]
  for (let t = 0; t < weights.length; t++) {
    if (weights[t] === 0) continue
    jobs++
    options += jobStart[t + 1] - jobStart[t]
    amounts += optionStart[jobStart[t + 1]] - optionStart[jobStart[t]]
  }

  // The keys are in the order that `poolDays` gives them, so that V8 sees one shape and keeps its compiled loops.
  const kept = {
    machines: instance.machines,
    start: instance.start,
    jobStart: new Int32Array(jobs + 1),
    optionStart: new Int32Array(options + 1),
    machine: new Int32Array(amounts),
    load: new Float64Array(amounts),
  }
  for (let t = 0, place = 0; t < weights.length; t++)
    if (weights[t] !== 0) copyJob(instance, t, weights[t], kept, place++)
  return kept
}

function copyJob(from: Instance, t: number, weight: number, to: Instance, place: number): void {
  const { jobStart, optionStart, machine, load } = from
  let options = to.jobStart[place]
  let amounts = to.optionStart[options]
  for (let k = jobStart[t]; k < jobStart[t + 1]; k++) {
    for (let a = optionStart[k]; a < optionStart[k + 1]; a++) {
      to.machine[amounts] = machine[a]
      to.load[amounts++] = weight * load[a]
    }
    to.optionStart[++options] = amounts
  }
  to.jobStart[place + 1] = options
}

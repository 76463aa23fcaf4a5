import type { Instance } from '../../problem/instance'

/**
 * The jobs of positive weight, each with its amounts multiplied by that weight. The share rule is blind
 * to a job's scale, so such a job acts exactly as that many copies would.
 */
export function reweighed(instance: Instance, weights: Float64Array): Instance {
  const { jobStart, optionStart, machine, load } = instance
  let [jobs, options, amounts] = [0, 0, 0]
  for (let t = 0; t < weights.length; t++) {
    if (weights[t] === 0) continue
    jobs++
    options += jobStart[t + 1] - jobStart[t]
    amounts += optionStart[jobStart[t + 1]] - optionStart[jobStart[t]]
  }

  const kept = {
    jobStart: new Int32Array(jobs + 1),
    optionStart: new Int32Array(options + 1),
    machine: new Int32Array(amounts),
    load: new Float64Array(amounts),
  }
  jobs = options = amounts = 0
  for (let t = 0; t < weights.length; t++) {
    if (weights[t] === 0) continue
    for (let k = jobStart[t]; k < jobStart[t + 1]; k++) {
      for (let a = optionStart[k]; a < optionStart[k + 1]; a++) {
        kept.machine[amounts] = machine[a]
        kept.load[amounts++] = weights[t] * load[a]
      }
      kept.optionStart[++options] = amounts
    }
    kept.jobStart[++jobs] = options
  }
  return { ...kept, machines: instance.machines, start: instance.start }
}

import type { Instance } from '../problem/instance'
import { jobCount, type PackedJobs } from '../problem/packed'
import { mixHash } from '../problem/random'
import { SOLVER } from './parameters'

/** Scales amounts so that about six digits of them enter a job's hash. Round numbers would collide. */
const HASH_SCALE = 1234567.891
/** Amounts that agree to this part differ only by rounding. */
const ROUNDING = 1e-14

/**
 * Joins jobs that are multiples of one another, as orders of one product or requests between two nodes
 * are. The optimum and the dual stay the same. A repeat that is missed only costs time.
 */
export function mergeRepeats(instance: Instance): Instance {
  const jobs = jobCount(instance)
  const slots = new Int32Array(Math.min(SOLVER.mergeSlots, 8 * jobs)).fill(-1)
  const weights = new Float64Array(jobs)
  let repeats = 0
  for (let t = 0; t < jobs; t++) {
    if (t === SOLVER.mergeTrial && repeats < SOLVER.leastTrialRepeats * t) return instance
    const slot = signature(instance, t) % slots.length
    const multiple = slots[slot] < 0 ? 0 : multipleOf(instance, t, slots[slot])
    if (multiple > 0) {
      weights[slots[slot]] += multiple
      repeats++
    } else weights[(slots[slot] = t)] = 1
  }
  return repeats > SOLVER.leastRepeats * jobs ? reweighed(instance, weights) : instance
}

function signature({ jobStart, optionStart, machine, load }: PackedJobs, t: number): number {
  const from = optionStart[jobStart[t]]
  const to = optionStart[jobStart[t + 1]]
  let hash = 0
  const scale = HASH_SCALE / (load[from] || 1)
  for (let a = from; a < to; a++) hash = (Math.imul(hash, 31) + machine[a] + ((load[a] * scale) | 0)) | 0
  return mixHash(0, hash) >>> 2
}

/** The factor by which job t is job `other`, to within rounding, or 0 if there is none. */
function multipleOf({ jobStart, optionStart, machine, load }: PackedJobs, t: number, other: number): number {
  const options = jobStart[t + 1] - jobStart[t]
  if (options !== jobStart[other + 1] - jobStart[other]) return 0
  const from = optionStart[jobStart[t]]
  const shift = optionStart[jobStart[other]] - from
  for (let k = 1; k <= options; k++)
    if (optionStart[jobStart[other] + k] - optionStart[jobStart[t] + k] !== shift) return 0

  const multiple = load[from] / load[from + shift] || 1
  for (let a = from, to = optionStart[jobStart[t + 1]]; a < to; a++)
    if (
      machine[a] !== machine[a + shift] ||
      !(Math.abs(multiple * load[a + shift] - load[a]) <= ROUNDING * load[a])
    )
      return 0
  return multiple
}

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

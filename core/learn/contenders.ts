import type { Instance } from '../problem/instance'
import { SOLVER } from './parameters'

/**
 * The options that can get a share at any α near the one for which they were listed. Most of a wide job's
 * cannot, and passes without them give the very same result. Each option must have one amount.
 */
export class Contenders {
  private listed: { jobs: Instance; signed: Float64Array; leeway: number } | undefined
  private latest: Float64Array | undefined

  /** An option gets no share once it costs `cutoff × units[t]` more than its job's best. */
  constructor(
    private readonly all: Instance,
    private readonly units: Float64Array,
    private readonly cutoff: number,
  ) {}

  /** `signed` is α, negated when maximising. */
  at(signed: Float64Array): Instance {
    const { listed, latest } = this
    this.latest = signed
    if (listed && drift(listed.signed, signed) <= listed.leeway) return listed.jobs
    if (!latest) return this.all
    const leeway = SOLVER.spareLeeway * drift(latest, signed) ** 2
    const jobs = leeway < SOLVER.mostLeeway ? this.list(signed, leeway) : undefined
    this.listed = jobs && { jobs, signed, leeway }
    return jobs ?? this.all
  }

  private list(signed: Float64Array, leeway: number): Instance | undefined {
    const { all, units, cutoff } = this
    const { mostListed, listingTrial, hopelessListing } = SOLVER
    const room = Math.floor(mostListed * all.load.length)
    const jobStart = new Int32Array(units.length + 1)
    const [machine, load] = [new Int32Array(room), new Float64Array(room)]
    const kept = { ...all, jobStart, machine, load }
    for (let t = 0; t < units.length; t++) {
      const isHopeless = t > listingTrial && jobStart[t] > hopelessListing * mostListed * all.jobStart[t]
      if (isHopeless || jobStart[t] + all.jobStart[t + 1] - all.jobStart[t] > room) return undefined
      keepContenders(all, t, signed, cutoff * units[t], leeway, kept)
    }
    const count = jobStart[units.length]
    return {
      machines: all.machines,
      start: all.start,
      jobStart,
      optionStart: all.optionStart.subarray(0, count + 1),
      machine: machine.subarray(0, count),
      load: load.subarray(0, count),
    }
  }
}

/** The most that any price can have fallen, either by itself or beside another. */
function drift(from: Float64Array, to: Float64Array): number {
  let [low, high] = [Infinity, 1]
  for (let i = 0; i < to.length; i++) {
    low = Math.min(low, to[i] / from[i])
    high = Math.max(high, to[i] / from[i])
  }
  return high / low
}

function keepContenders(
  { jobStart, machine, load }: Instance,
  t: number,
  signed: Float64Array,
  margin: number,
  leeway: number,
  { jobStart: keptStart, machine: keptMachine, load: keptLoad }: Instance,
): void {
  let count = keptStart[t]
  let least = Infinity
  let dearest = Infinity
  for (let k = jobStart[t], end = jobStart[t + 1]; k < end; k++) {
    const cost = signed[machine[k]] * load[k]
    if (cost > dearest) continue
    if (cost < least) {
      least = cost
      dearest = least < 0 ? least / leeway + margin : leeway * (least + margin)
    }
    keptMachine[count] = machine[k]
    keptLoad[count++] = load[k]
  }

  // Some were kept only because they came before the best.
  let filled = keptStart[t]
  for (let k = filled; k < count; k++) {
    keptMachine[filled] = keptMachine[k]
    keptLoad[filled] = keptLoad[k]
    filled += +(signed[keptMachine[k]] * keptLoad[k] <= dearest)
  }
  keptStart[t + 1] = filled
}

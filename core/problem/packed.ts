/** Jobs as flat arrays: job t owns options jobStart[t] up to jobStart[t + 1], and likewise below. */
export interface PackedJobs {
  jobStart: Int32Array
  optionStart: Int32Array
  machine: Int32Array
  load: Float64Array
}

export function jobCount(jobs: PackedJobs): number {
  return jobs.jobStart.length - 1
}

function doubled<Items extends Int32Array | Float64Array>(items: Items): Items {
  const larger = new (items.constructor as new (length: number) => Items)(items.length * 2 || 1)
  larger.set(items)
  return larger
}

/** Appends amounts, closing each option and each job once its parts are in. */
export class Packer {
  private jobStart: Int32Array = new Int32Array(16)
  private optionStart: Int32Array = new Int32Array(64)
  private machine: Int32Array = new Int32Array(64)
  private load: Float64Array = new Float64Array(64)
  private amounts = 0
  options = 0
  jobs = 0

  /** Starts with a copy of these jobs. */
  static after(jobs: PackedJobs): Packer {
    const packer = new Packer()
    packer.jobStart = doubled(jobs.jobStart)
    packer.optionStart = doubled(jobs.optionStart)
    packer.machine = doubled(jobs.machine)
    packer.load = doubled(jobs.load)
    packer.amounts = jobs.load.length
    packer.options = jobs.optionStart.length - 1
    packer.jobs = jobCount(jobs)
    return packer
  }

  addAmount(machine: number, load: number): void {
    if (this.amounts === this.load.length) {
      this.machine = doubled(this.machine)
      this.load = doubled(this.load)
    }
    this.machine[this.amounts] = machine
    this.load[this.amounts++] = load
  }

  endOption(): void {
    if (++this.options === this.optionStart.length) this.optionStart = doubled(this.optionStart)
    this.optionStart[this.options] = this.amounts
  }

  endJob(): void {
    if (++this.jobs === this.jobStart.length) this.jobStart = doubled(this.jobStart)
    this.jobStart[this.jobs] = this.options
  }

  /** Copies job t of `jobs`, with each amount passed through `convert`. */
  addJob(jobs: PackedJobs, t: number, convert?: (machine: number, load: number) => number): void {
    for (let k = jobs.jobStart[t]; k < jobs.jobStart[t + 1]; k++) {
      for (let a = jobs.optionStart[k]; a < jobs.optionStart[k + 1]; a++)
        this.addAmount(jobs.machine[a], convert ? convert(jobs.machine[a], jobs.load[a]) : jobs.load[a])
      this.endOption()
    }
    this.endJob()
  }

  /** The jobs so far, without copying. Later additions do not show in it. */
  view(): PackedJobs {
    return {
      jobStart: this.jobStart.subarray(0, this.jobs + 1),
      optionStart: this.optionStart.subarray(0, this.options + 1),
      machine: this.machine.subarray(0, this.amounts),
      load: this.load.subarray(0, this.amounts),
    }
  }

  /** A copy without spare room, for keeping or sending to a thread. */
  finish(): PackedJobs {
    const { jobStart, optionStart, machine, load } = this.view()
    return {
      jobStart: jobStart.slice(),
      optionStart: optionStart.slice(),
      machine: machine.slice(),
      load: load.slice(),
    }
  }
}

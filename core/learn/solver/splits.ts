/** The options and shares of the jobs that are shared. Only those jobs give the dual its curvature. */
export class Splits {
  option = new Int32Array(256)
  share = new Float64Array(256)
  /** Split j is of job[j], and its options end at end[j]. */
  job = new Int32Array(256)
  end = new Int32Array(256)
  count = 0
  filled = 0

  clear(): void {
    this.count = this.filled = 0
  }

  /** Makes room to write this many options from `filled` on. */
  reserve(options: number): void {
    if (this.filled + options <= this.option.length) return
    const length = 2 * (this.filled + options)
    const { option, share, job, end } = this
    ;(this.option = new Int32Array(length)).set(option)
    ;(this.share = new Float64Array(length)).set(share)
    ;(this.job = new Int32Array(length >> 1)).set(job.subarray(0, this.count))
    ;(this.end = new Int32Array(length >> 1)).set(end.subarray(0, this.count))
  }

  keep(job: number, end: number): void {
    this.job[this.count] = job
    this.end[this.count++] = this.filled = end
  }
}

/** The shares of the jobs that are split, in job order. Only those jobs give the dual its curvature. */
export class Splits {
  job = new Int32Array(0)
  option = new Int32Array(0)
  share = new Float64Array(0)
  count = 0

  /** Makes room for this many more. */
  reserve(more: number): void {
    if (this.count + more <= this.share.length) return
    const length = 2 * (this.count + more)
    const { job, option, share } = this
    this.job = new Int32Array(length)
    this.option = new Int32Array(length)
    this.share = new Float64Array(length)
    this.job.set(job)
    this.option.set(option)
    this.share.set(share)
  }
}

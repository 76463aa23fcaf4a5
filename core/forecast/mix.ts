/** The history is worth this many of today's jobs: one hypothesis each. */
const WORTHS = [1, 4, 16, 64, 256, 1024, 4096, 1e9]
const PRIOR = [0.02, 0.02, 0.02, 0.02, 0.04, 0.08, 0.1, 0.7]

/**
 * Judges whether the next job will be more like today's jobs or like the history's. It is a Pólya
 * urn that starts with the history in it, and learns from today how much the history is worth.
 */
export class Mix {
  private readonly past = new Map<number, number>()
  private readonly today = new Map<number, number>()
  private readonly belief = [...PRIOR]
  private pastJobs = 0
  private seen = 0

  addPast(kind: number): void {
    this.past.set(kind, (this.past.get(kind) ?? 0) + 1)
    this.pastJobs++
  }

  /** `lift` is how much more often than usual the history has such jobs at this stage. */
  observe(kind: number, lift: number): void {
    const { belief, seen } = this
    const inHistory = (lift * (this.past.get(kind) ?? 0.5)) / this.pastJobs
    const repeats = this.today.get(kind) ?? 0
    let total = 0
    WORTHS.forEach((worth, h) => (total += belief[h] *= (worth * inHistory + repeats) / (worth + seen)))
    // The floor lets a day that changes halfway change the verdict.
    belief.forEach((value, h) => (belief[h] = value / total + 1e-9))
    this.today.set(kind, repeats + 1)
    this.seen++
  }

  /** The chance that a later job is like one of today's. */
  get todayShare(): number {
    return WORTHS.reduce((sum, worth, h) => sum + (this.belief[h] * this.seen) / (worth + this.seen), 0)
  }
}

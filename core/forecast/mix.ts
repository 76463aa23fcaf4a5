import type { Traits } from './traits'

/** The history is worth this many of today's jobs: one hypothesis each. */
const WORTHS = [1, 4, 16, 64, 256, 1024, 4096, 1e9]
const PRIOR = [0.02, 0.02, 0.02, 0.02, 0.04, 0.08, 0.1, 0.7]

function count(counts: Map<number, number>, value: number): number {
  const before = counts.get(value) ?? 0
  counts.set(value, before + 1)
  return before
}

/** How often the history had each kind of job. */
export class Census {
  readonly kinds = new Map<number, number>()
  readonly reaches = new Map<number, number>()
  jobs = 0
  /** Jobs whose reach no other had: how usual a new reach is (Good and Turing's estimate). */
  loners = 0

  add({ kind, reach }: Traits): void {
    count(this.kinds, kind)
    const alike = count(this.reaches, reach)
    this.loners += Number(alike === 0) - Number(alike === 1)
    this.jobs++
  }
}

/**
 * Judges whether the next job will be more like today's jobs or like the history's. It is a Pólya
 * urn that starts with the history in it, and learns from today how much the history is worth.
 */
export class Mix {
  private readonly todayKinds = new Map<number, number>()
  private readonly belief = [...PRIOR]
  private seen = 0

  constructor(private readonly past: Census) {}

  /** `lift` is how much more often than usual the history has such jobs at this stage. */
  observe({ kind, reach }: Traits, lift: number): void {
    const { belief, seen, past } = this
    const inHistory = (lift * (past.kinds.get(kind) ?? 0.5)) / past.jobs
    const repeats = count(this.todayKinds, kind)
    const usualNovelty = (past.loners + 1) / (past.jobs + 1)
    const isNovel = repeats === 0 && !past.reaches.has(reach)
    let total = 0
    WORTHS.forEach((worth, h) => {
      // Machines that never went together speak against the history at once, without a repeat.
      const likelihood = isNovel
        ? usualNovelty + (1 - usualNovelty) / (1 + worth)
        : (worth * inHistory + repeats) / (worth + seen)
      total += belief[h] *= likelihood
    })
    // The floor lets a day that changes halfway change the verdict.
    belief.forEach((value, h) => (belief[h] = value / total + 1e-9))
    this.seen++
  }

  /** The chance that a later job is like one of today's. */
  get todayShare(): number {
    return WORTHS.reduce((sum, worth, h) => sum + (this.belief[h] * this.seen) / (worth + this.seen), 0)
  }
}

import type { Traits } from './traits'

/** Adds one to a value's count, and returns the count from before. */
export function increment(counts: Map<number, number>, value: number): number {
  const before = counts.get(value) ?? 0
  counts.set(value, before + 1)
  return before
}

/** How often the history had each kind of job, and each set of eligible machines. */
export class Census {
  readonly kinds = new Map<number, number>()
  readonly eligibleSets = new Map<number, number>()
  private singletons = 0
  jobs = 0

  add({ kind, eligible }: Traits): void {
    increment(this.kinds, kind)
    const alike = increment(this.eligibleSets, eligible)
    this.singletons += Number(alike === 0) - Number(alike === 1)
    this.jobs++
  }

  /** The Good–Turing estimate of the chance that the next job has a set of machines never seen before. */
  get noveltyRate(): number {
    return (this.singletons + 1) / (this.jobs + 1)
  }
}

import { jobCount, type PackedJobs } from '../../problem/packed'

/** The mean of jobs' sizes, and of their squares. */
export interface SizeMoments {
  mean: number
  meanSquare: number
}

/** A job's size is the largest amount of its best option. */
export function sizeOf({ jobStart, optionStart, load }: PackedJobs, t: number, maximise: boolean): number {
  let size = maximise ? 0 : Infinity
  for (let k = jobStart[t]; k < jobStart[t + 1]; k++) {
    let largest = 0
    for (let a = optionStart[k]; a < optionStart[k + 1]; a++) largest = Math.max(largest, load[a])
    size = maximise ? Math.max(size, largest) : Math.min(size, largest)
  }
  return size
}

export function sizeMoments(pooled: PackedJobs, maximise: boolean): SizeMoments {
  const count = jobCount(pooled)
  const moments = { mean: 0, meanSquare: 0 }
  for (let t = 0; t < count; t++) {
    const size = sizeOf(pooled, t, maximise)
    moments.mean += size / count
    moments.meanSquare += size ** 2 / count
  }
  return moments
}

/** The size of the job that a typical unit of work belongs to: the mean of the sizes, weighted by size. */
export class JobSize {
  private sum: number
  private squares: number

  /** The history's sizes are scaled by `factor`, and count as `worth` of today's jobs. */
  constructor({ mean, meanSquare }: SizeMoments, factor: number, worth: number) {
    this.sum = worth * mean * factor
    this.squares = worth * meanSquare * factor ** 2
  }

  add(size: number): void {
    this.sum += size
    this.squares += size * size
  }

  get value(): number {
    return this.squares / this.sum || 1
  }
}

import type { PackedJobs } from '../../problem/packed'

/** The mean of jobs' sizes, and of their squares. */
export interface SizeMoments {
  mean: number
  meanSquare: number
}

/** The history counts as this many of today's jobs. */
const HISTORY_WORTH = 50

/** The size of the job that a typical unit of work belongs to: the grain of the loads. */
export class JobSize {
  private sum: number
  private squares: number

  constructor({ mean, meanSquare }: SizeMoments, factor: number) {
    this.sum = HISTORY_WORTH * mean * factor
    this.squares = HISTORY_WORTH * meanSquare * factor ** 2
  }

  add(size: number): void {
    this.sum += size
    this.squares += size * size
  }

  get value(): number {
    return this.squares / this.sum || 1
  }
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

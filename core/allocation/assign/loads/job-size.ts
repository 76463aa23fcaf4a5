import type { SizeMoments } from '../../model/size-moments'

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

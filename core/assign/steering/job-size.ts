import type { SizeMoments } from '../../learn/size-moments'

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

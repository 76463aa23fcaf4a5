import { mixHash } from '../../../problem/random'

const QUANTILES = 4096
const EXPONENTIAL = Float64Array.from({ length: QUANTILES }, (_, k) => -Math.log((k + 0.5) / QUANTILES))

/** Marsaglia's xorshift. A move takes several draws and little else, so `seededRandom` would double its cost. */
export class Dice {
  private state: number

  constructor(seed: number) {
    this.state = mixHash(1, seed) | 1
  }

  /** 30 random bits. */
  bits(): number {
    let { state } = this
    state ^= state << 13
    state ^= state >>> 17
    this.state = state ^= state << 5
    return state >>> 2
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    return this.bits() * 2 ** -30
  }

  below(count: number): number {
    return (this.fraction() * count) | 0
  }

  /** From 1 to `most`, with each doubling of the size about as likely as the next. */
  smallUpTo(most: number): number {
    return 1 + this.below(Math.min(most, 2 << this.below(32 - Math.clz32(most))))
  }

  logUniform(least: number, most: number): number {
    return least * (most / least) ** this.fraction()
  }

  /** Exponentially distributed, with a mean of 1. */
  exponential(): number {
    return EXPONENTIAL[this.bits() & (QUANTILES - 1)]
  }
}

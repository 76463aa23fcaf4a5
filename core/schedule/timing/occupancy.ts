import { ROUNDING, type Plant } from '../model/problem'

/** Jobs are mostly timed in order of their starts, so so many of the latest stretches are tried before bisecting. */
const NEAR_THE_END = 8

/** How much of one resource is held over time: `held[k]` from `times[k]` until the next. The last is always 0. */
export class Usage {
  times = new Float64Array(16)
  held = new Float64Array(16)
  length = 1

  /** The stretch that holds this time. */
  indexAt(time: number): number {
    const { times } = this
    let high = this.length - 1
    for (let tries = 0; tries < NEAR_THE_END; tries++, high--)
      if (high === 0 || times[high] <= time) return high
    let low = 0
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (times[middle] <= time) low = middle
      else high = middle - 1
    }
    return low
  }

  /** When a stretch ends. */
  endOf(index: number): number {
    return index + 1 < this.length ? this.times[index + 1] : Infinity
  }

  /** The end of the last stretch between two times in which more than `most` is held, or `from` if there is none. */
  clearedBy(from: number, to: number, most: number): number {
    const { times, held } = this
    for (let k = this.indexAt(to - ROUNDING); k >= 0; k--) {
      if (held[k] > most + ROUNDING) return this.endOf(k) > from + ROUNDING ? this.endOf(k) : from
      if (times[k] <= from) break
    }
    return from
  }

  add(from: number, to: number, amount: number): void {
    if (!(to > from) || amount === 0) return
    if (this.length + 2 > this.times.length) this.grow(2 * this.times.length)
    const { times, held } = this
    let end = this.indexAt(to)
    if (times[end] < to) this.cut(++end, to)
    if (end === 0) return
    let first = end - 1
    for (; first > 0 && times[first] > from; first--) held[first] += amount
    if (times[first] < from) {
      this.cut(++first, from)
      end++
    }
    held[first] += amount
    if (held[end] === held[end - 1] && to < Infinity) this.drop(end)
    if (first > 0 && held[first] === held[first - 1]) this.drop(first)
  }

  /** What was held before this time is no longer asked about. */
  forgetBefore(time: number): void {
    const first = this.indexAt(time)
    if (first === 0) return
    this.times.copyWithin(0, first, this.length)
    this.held.copyWithin(0, first, this.length)
    this.length -= first
  }

  copyFrom({ times, held, length }: Usage): void {
    if (this.times.length < length) this.grow(times.length)
    const { times: ownTimes, held: ownHeld } = this
    for (let k = 0; k < length; k++) {
      ownTimes[k] = times[k]
      ownHeld[k] = held[k]
    }
    this.length = length
  }

  /** Cuts the stretch before this index in two, at this time. */
  private cut(index: number, time: number): void {
    const { times, held } = this
    for (let k = this.length++; k >= index; k--) {
      times[k] = times[k - 1]
      held[k] = held[k - 1]
    }
    times[index] = time
  }

  private drop(index: number): void {
    const { times, held } = this
    for (let k = index, last = --this.length; k < last; k++) {
      times[k] = times[k + 1]
      held[k] = held[k + 1]
    }
  }

  private grow(room: number): void {
    const { times, held } = this
    this.times = new Float64Array(room)
    this.held = new Float64Array(room)
    this.times.set(times)
    this.held.set(held)
  }
}

/** What the jobs that have been timed so far leave of the machines, people and tools. */
export class Occupancy {
  /** By machine: when its last job ends, and the family that this leaves it in. */
  readonly freeAt: Float64Array
  readonly setUpFor: Int32Array
  /** By resource. */
  readonly usage: Usage[]

  constructor({ freeAt, setUpFor, supplies, reserved }: Plant) {
    this.freeAt = freeAt.slice()
    this.setUpFor = setUpFor.slice()
    this.usage = supplies.map(() => new Usage())
    for (const { resource, from, to, amount } of reserved) this.usage[resource].add(from, to, amount)
  }

  copyFrom(other: Occupancy): void {
    const { freeAt, setUpFor, usage } = this
    for (let i = 0; i < freeAt.length; i++) {
      freeAt[i] = other.freeAt[i]
      setUpFor[i] = other.setUpFor[i]
    }
    for (let resource = 0; resource < other.usage.length; resource++)
      usage[resource].copyFrom(other.usage[resource])
  }

  /** Nothing starts before this time any more. */
  passTo(now: number): void {
    const { freeAt } = this
    for (let i = 0; i < freeAt.length; i++) if (freeAt[i] < now) freeAt[i] = now
    for (const usage of this.usage) usage.forgetBefore(now)
  }

  /** The same as a plant has it, for a problem of the jobs that are left. */
  asPlant(): Pick<Plant, 'freeAt' | 'setUpFor' | 'reserved'> {
    const reserved = this.usage.flatMap((usage, resource) =>
      Array.from(usage.held.subarray(0, usage.length), (amount, k) => ({
        resource,
        from: usage.times[k],
        to: usage.endOf(k),
        amount,
      })),
    )
    return {
      freeAt: this.freeAt.slice(),
      setUpFor: this.setUpFor.slice(),
      reserved: reserved.filter(({ amount }) => amount > 0),
    }
  }
}

/** What is still to happen in a playout, as a heap by time. */
export class Agenda {
  size = 0
  private times = new Float64Array(64)
  private items = new Int32Array(64)

  /** Infinity if nothing is. */
  get nextTime(): number {
    return this.size > 0 ? this.times[0] : Infinity
  }

  add(time: number, item: number): void {
    if (time === Infinity) return
    if (this.size === this.times.length) this.grow()
    const { times, items } = this
    let at = this.size++
    for (let parent = (at - 1) >> 1; at > 0 && time < times[parent]; at = parent, parent = (at - 1) >> 1) {
      times[at] = times[parent]
      items[at] = items[parent]
    }
    times[at] = time
    items[at] = item
  }

  take(): number {
    const { times, items } = this
    const first = items[0]
    const size = --this.size
    const time = times[size]
    let at = 0
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && times[child + 1] < times[child]) child++
      if (times[child] >= time) break
      times[at] = times[child]
      items[at] = items[child]
      at = child
    }
    times[at] = time
    items[at] = items[size]
    return first
  }

  private grow(): void {
    const { times, items } = this
    this.times = new Float64Array(2 * times.length)
    this.items = new Int32Array(2 * times.length)
    this.times.set(times)
    this.items.set(items)
  }
}

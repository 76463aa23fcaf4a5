import { usualCapacityOf } from '../../../problem/capacity'
import type { Machine, Option } from '../../../problem/job'
import { nameKey } from '../../../problem/names'
import type { PackedJobs } from '../../../problem/packed'

/** Today's machines and their loads, by index. A machine joins when it is first named. */
export class Roster {
  readonly names: string[] = []
  readonly capacity: number[] = []
  /** In true units, with the backlog. */
  readonly amount: number[] = []
  readonly down: boolean[] = []
  /** Named by one of today's jobs, or with a backlog. Only these count, as in the day's optimum. */
  readonly present: boolean[] = []
  readonly listed: boolean[] = []
  private readonly newcomerCapacity: number
  private readonly byKey = new Map<string, number>()
  private readonly bySpelling = new Map<string, number>()

  /** `remembered` machines take the first indices, so that they line up with the model's. */
  constructor(remembered: readonly Pick<Machine, 'name' | 'capacity'>[], listed: readonly Machine[]) {
    this.newcomerCapacity = usualCapacityOf(listed.length ? listed : remembered)
    for (const { name, capacity } of remembered) this.capacity[this.indexOf(name)] = capacity
    for (const { name, capacity, backlog } of listed) {
      const i = this.indexOf(name)
      this.names[i] = name
      this.capacity[i] = capacity
      this.amount[i] = backlog
      this.listed[i] = true
      this.present[i] = backlog > 0
    }
  }

  get size(): number {
    return this.names.length
  }

  load(i: number): number {
    return this.amount[i] / this.capacity[i]
  }

  /** The machines that count toward today's objective. */
  today(): number[] {
    const today: number[] = []
    for (let i = 0; i < this.size; i++) if (this.present[i]) today.push(i)
    return today
  }

  /** Those that count, and those that are listed and still waiting for a job. */
  shown(): number[] {
    return [...this.names.keys()].filter((i) => this.present[i] || this.listed[i])
  }

  loadsToday(amount: readonly number[]): number[] {
    const loads: number[] = []
    for (let i = 0; i < this.size; i++) if (this.present[i]) loads.push((amount[i] ?? 0) / this.capacity[i])
    return loads
  }

  indexOf(name: string): number {
    let i = this.bySpelling.get(name) ?? this.byKey.get(nameKey(name))
    if (i === undefined) {
      this.byKey.set(nameKey(name), (i = this.size))
      this.names.push(name)
      this.capacity.push(this.newcomerCapacity)
      this.amount.push(0)
      this.down.push(false)
      this.present.push(false)
      this.listed.push(false)
    }
    this.bySpelling.set(name, i)
    return i
  }

  /** Forgets the machines that joined after the first `size`. */
  truncate(size: number): void {
    if (size === this.size) return
    for (const list of [this.names, this.capacity, this.amount, this.down, this.present, this.listed])
      list.length = size
    for (const indices of [this.byKey, this.bySpelling])
      for (const [name, i] of indices) if (i >= size) indices.delete(name)
  }

  /** One job's options in packed form, with true amounts. */
  pack(options: readonly Option[]): PackedJobs {
    const optionStart = new Int32Array(options.length + 1)
    options.forEach(({ amounts }, k) => (optionStart[k + 1] = optionStart[k] + amounts.length))
    const machine = new Int32Array(optionStart[options.length])
    const load = new Float64Array(machine.length)
    let a = 0
    for (const { amounts } of options)
      for (const amount of amounts) {
        machine[a] = this.indexOf(amount.machine)
        load[a++] = amount.load
      }
    return { jobStart: Int32Array.of(0, options.length), optionStart, machine, load }
  }
}

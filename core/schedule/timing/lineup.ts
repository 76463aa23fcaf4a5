import { NONE, SEVERAL, type Problem } from '../model/problem'
import type { Sequence } from './plan'

/** Jobs in the lines of their machines, where they are easily moved about. `merge` makes them one sequence. */
export class Lineup {
  /** A line's jobs are the first `lengths[i]` of `lines[i]`. */
  readonly lines: Int32Array[]
  readonly lengths: Int32Array
  size = 0
  /** By job. The machine is NONE for one that is in no line. */
  readonly machineOf: Int32Array
  readonly optionOf: Int32Array
  /** By job: of those that could come next in the sequence, the least goes first to the people and tools. */
  readonly turn: Float64Array
  /** The first `size` are the jobs as `merge` last sorted them. */
  readonly merged: Int32Array
  private readonly waitsFor: Int32Array
  private readonly behind: Int32Array
  /** By machine: how many of its jobs are merged. By job: the merging in which it was last reached. */
  private readonly heads: Int32Array
  private readonly mergedIn: Int32Array
  private mergings = 0
  /** What could come next: a heap of jobs by turn, or a stack of machines. */
  private readonly free: Int32Array
  private freeCount = 0
  /** Whether more than the order within each line matters. The line of outside steps has no order. */
  private readonly hasTurns: boolean

  constructor(readonly problem: Problem) {
    const { machineCount, jobCount } = problem
    this.lines = Array.from({ length: machineCount }, () => new Int32Array(16))
    this.lengths = new Int32Array(machineCount)
    this.machineOf = new Int32Array(jobCount).fill(NONE)
    this.optionOf = new Int32Array(jobCount)
    this.turn = new Float64Array(jobCount)
    this.merged = new Int32Array(jobCount)
    this.waitsFor = new Int32Array(jobCount)
    this.behind = new Int32Array(jobCount)
    this.free = new Int32Array(jobCount + machineCount)
    this.hasTurns = problem.supplies.length > 0 || problem.outside !== NONE
    this.heads = new Int32Array(machineCount)
    this.mergedIn = new Int32Array(jobCount)
  }

  /** Line by line. */
  jobs(): number[] {
    const jobs: number[] = []
    for (let i = 0; i < this.lengths.length; i++)
      for (let k = 0; k < this.lengths[i]; k++) jobs.push(this.lines[i][k])
    return jobs
  }

  /** Puts the jobs of a sequence at the ends of their lines, with their turns in its order. */
  append({ jobs, option }: Sequence): void {
    jobs.forEach((job, at) => {
      this.insert(job, option[job], this.lengths[this.problem.optionMachine[option[job]]])
      this.turn[job] = at
    })
  }

  insert(job: number, option: number, place: number): void {
    const machine = this.problem.optionMachine[option]
    const line = this.roomyLine(machine, this.lengths[machine] + 1)
    for (let k = this.lengths[machine]++; k > place; k--) line[k] = line[k - 1]
    line[place] = job
    this.machineOf[job] = machine
    this.optionOf[job] = option
    this.size++
  }

  /** Gives the job that stood there. */
  removeAt(machine: number, place: number): number {
    const line = this.lines[machine]
    const job = line[place]
    for (let k = place, last = --this.lengths[machine]; k < last; k++) line[k] = line[k + 1]
    this.machineOf[job] = NONE
    this.size--
    return job
  }

  /** Gives the place that it had. */
  remove(job: number): number {
    const place = this.placeOf(job)
    this.removeAt(this.machineOf[job], place)
    return place
  }

  placeOf(job: number): number {
    const line = this.lines[this.machineOf[job]]
    let place = 0
    while (line[place] !== job) place++
    return place
  }

  clear(): void {
    const { lines, lengths, machineOf } = this
    for (let i = 0; i < lengths.length; i++) {
      for (let k = 0; k < lengths[i]; k++) machineOf[lines[i][k]] = NONE
      lengths[i] = 0
    }
    this.size = 0
  }

  copyLinesFrom(other: Lineup): void {
    this.clear()
    this.size = other.size
    for (let i = 0; i < this.lengths.length; i++) {
      const length = (this.lengths[i] = other.lengths[i])
      const line = this.roomyLine(i, length)
      for (let k = 0; k < length; k++) {
        const job = (line[k] = other.lines[i][k])
        this.machineOf[job] = i
        this.optionOf[job] = other.optionOf[job]
        this.turn[job] = other.turn[job]
      }
    }
  }

  /** Fills `merged`. False if the lines wait for each other in a circle. A job that is in no line holds nobody up. */
  merge(): boolean {
    return (this.hasTurns ? this.mergeByTurn() : this.mergeByLine()) === this.size
  }

  /** Follows each line as far as it can go. Both kinds of merging give the number of jobs that they reach. */
  private mergeByLine(): number {
    const { lines, lengths, machineOf, heads, mergedIn, merged, free } = this
    const { onlyBefore, onlyAfter, after } = this.problem
    const merging = ++this.mergings
    let count = 0
    let stacked = 0
    for (let i = 0; i < lengths.length; i++) {
      heads[i] = 0
      if (lengths[i] > 0) free[stacked++] = i
    }
    while (stacked > 0) {
      const machine = free[--stacked]
      const line = lines[machine]
      let place = heads[machine]
      for (; place < lengths[machine]; place++) {
        const job = line[place]
        const earlier = onlyBefore[job]
        if (earlier >= 0 ? this.isPending(earlier) : earlier === SEVERAL && this.waitsForPending(job)) {
          // A line that is held up is marked by its head, so that it is stacked again only once.
          mergedIn[job] = -merging
          break
        }
        mergedIn[(merged[count++] = job)] = merging
        const only = onlyAfter[job]
        for (let k = only === SEVERAL ? after[job].length : Number(only !== NONE); k > 0; k--) {
          const next = only === SEVERAL ? after[job][k - 1] : only
          if (mergedIn[next] !== -merging) continue
          mergedIn[next] = 0
          free[stacked++] = machineOf[next]
        }
      }
      heads[machine] = place
    }
    return count
  }

  private isPending(job: number): boolean {
    return this.mergedIn[job] !== this.mergings && this.machineOf[job] !== NONE
  }

  private waitsForPending(job: number): boolean {
    return this.problem.before[job].some((earlier) => this.isPending(earlier))
  }

  private mergeByTurn(): number {
    const { lines, lengths, machineOf, waitsFor, behind, merged } = this
    const { before, after, onlyBefore, onlyAfter, outside } = this.problem
    this.freeCount = 0
    for (let i = 0; i < lengths.length; i++) {
      const line = lines[i]
      for (let k = 0, last = lengths[i] - 1; k <= last; k++) {
        const job = line[k]
        const only = onlyBefore[job]
        let count = k > 0 && i !== outside ? 1 : 0
        if (only === SEVERAL) for (const earlier of before[job]) count += Number(machineOf[earlier] !== NONE)
        else if (only !== NONE && machineOf[only] !== NONE) count++
        waitsFor[job] = count
        behind[job] = k < last && i !== outside ? line[k + 1] : NONE
        if (count === 0) this.push(job)
      }
    }
    let count = 0
    while (this.freeCount > 0) {
      const job = (merged[count++] = this.pop())
      if (onlyAfter[job] === SEVERAL) for (const later of after[job]) this.release(later)
      else this.release(onlyAfter[job])
      this.release(behind[job])
    }
    return count
  }

  /** One of those that the job waits for has been merged. */
  private release(job: number): void {
    if (job !== NONE && this.machineOf[job] !== NONE && --this.waitsFor[job] === 0) this.push(job)
  }

  /** Null if the lines wait for each other in a circle. */
  sequence(): Sequence | null {
    if (!this.merge()) return null
    const option = this.optionOf.map((own, job) => (this.machineOf[job] === NONE ? NONE : own))
    return { jobs: this.merged.slice(0, this.size), option }
  }

  private roomyLine(machine: number, length: number): Int32Array {
    const line = this.lines[machine]
    if (length <= line.length) return line
    const longer = (this.lines[machine] = new Int32Array(2 * length))
    longer.set(line)
    return longer
  }

  private push(job: number): void {
    const { free } = this
    let at = this.freeCount++
    for (; at > 0 && this.goesFirst(job, free[(at - 1) >> 1]); at = (at - 1) >> 1)
      free[at] = free[(at - 1) >> 1]
    free[at] = job
  }

  private pop(): number {
    const { free } = this
    const count = --this.freeCount
    const last = free[count]
    const first = free[0]
    let at = 0
    for (let child = 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && this.goesFirst(free[child + 1], free[child])) child++
      if (!this.goesFirst(free[child], last)) break
      free[at] = free[child]
      at = child
    }
    free[at] = last
    return first
  }

  /** A tie goes by the machine, since the numbers of jobs differ from one problem to the next. */
  private goesFirst(job: number, other: number): boolean {
    const { turn } = this
    return turn[job] === turn[other] ? this.machineOf[job] < this.machineOf[other] : turn[job] < turn[other]
  }
}

/** For lines that are known to have no circle. */
export function sequenceOf(lineup: Lineup): Sequence {
  const sequence = lineup.sequence()
  if (!sequence) throw new Error('The lines wait for each other in a circle.')
  return sequence
}

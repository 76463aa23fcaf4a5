import { NONE, type Lines, type Problem } from '../../problem/problem'
import { sequenceOf } from '../base/sequence'

/** A plan without shifts or changeovers, with the longest path before and after each job. */
export class Graph {
  lines: Lines = []
  readonly machine: Int32Array
  /** By job: its place in its line, and its neighbours there. */
  readonly place: Int32Array
  private readonly ahead: Int32Array
  private readonly behind: Int32Array
  readonly minutes: Float64Array
  readonly start: Float64Array
  readonly end: Float64Array
  /** The longest path from the job's end to the plan's, and the same from its start. */
  readonly rest: Float64Array
  readonly tail: Float64Array
  lastEnd = 0
  /** All jobs, each after those that it waits for, and each job's place there. */
  private readonly order: Int32Array
  private readonly rank: Int32Array
  private readonly isDragged: Uint8Array
  private readonly dragged: Int32Array

  constructor(private readonly problem: Problem) {
    const { jobCount } = problem
    this.machine = new Int32Array(jobCount)
    this.place = new Int32Array(jobCount)
    this.ahead = new Int32Array(jobCount)
    this.behind = new Int32Array(jobCount)
    this.minutes = new Float64Array(jobCount)
    this.start = new Float64Array(jobCount)
    this.end = new Float64Array(jobCount)
    this.rest = new Float64Array(jobCount)
    this.tail = new Float64Array(jobCount)
    this.order = new Int32Array(jobCount)
    this.rank = new Int32Array(jobCount)
    this.isDragged = new Uint8Array(jobCount)
    this.dragged = new Int32Array(jobCount)
  }

  load(lines: Lines): void {
    this.lines = lines.map((line) => [...line])
    for (const machine of lines.keys()) this.link(machine)
    this.order.set(sequenceOf(this.problem, lines).jobs)
    this.order.forEach((job, at) => (this.rank[job] = at))
    this.time(0, this.order.length - 1)
  }

  /** Takes the job out of its line, and then puts it at this place. The move must make no circle. */
  move(job: number, machine: number, place: number): void {
    const { rank, ahead, behind } = this
    const old = this.machine[job]
    let first = rank[job]
    let last = rank[job]
    this.lines[old].splice(this.place[job], 1)
    this.lines[machine].splice(place, 0, job)
    this.link(old)
    if (machine !== old) this.link(machine)
    // The order held before, so at most one of the job's two new arcs runs against it.
    if (ahead[job] !== NONE && rank[ahead[job]] > last) this.reorder(job, (last = rank[ahead[job]]))
    else if (behind[job] !== NONE && rank[behind[job]] < first) this.reorder(job, (first = rank[behind[job]]))
    this.time(first, last)
  }

  /** The earliest start that the job's order allows. */
  readyOf(job: number): number {
    const lowerStep = this.problem.previousStep[job]
    return Math.max(this.problem.release[job], lowerStep === NONE ? 0 : this.end[lowerStep])
  }

  /** The longest path from the start of the job's next step. */
  tailAfter(job: number): number {
    const next = this.problem.nextStep[job]
    return next === NONE ? 0 : this.tail[next]
  }

  /** Whether the job may go behind `other`: surely so unless `other` may wait for the job's next step. */
  mayFollow(job: number, other: number): boolean {
    const next = this.problem.nextStep[job]
    if (next === NONE) return true
    return other !== next && (this.start[other] < this.end[next] || this.tail[other] > this.rest[next])
  }

  /** Whether the job may go ahead of `other`: surely so unless the job's lower step may wait for `other`. */
  mayPrecede(job: number, other: number): boolean {
    const lowerStep = this.problem.previousStep[job]
    if (lowerStep === NONE) return true
    return (
      other !== lowerStep &&
      (this.end[other] > this.start[lowerStep] || this.rest[other] < this.tail[lowerStep])
    )
  }

  private link(machine: number): void {
    const { minutes, machineCount } = this.problem
    const line = this.lines[machine]
    for (let at = 0; at < line.length; at++) {
      const job = line[at]
      this.machine[job] = machine
      this.place[job] = at
      this.ahead[job] = at > 0 ? line[at - 1] : NONE
      this.behind[job] = at + 1 < line.length ? line[at + 1] : NONE
      this.minutes[job] = minutes[job * machineCount + machine]
    }
  }

  /** Moves the job just past this rank, along with the jobs in between that must stay on its far side. */
  private reorder(job: number, target: number): void {
    const { order, rank, isDragged, dragged } = this
    const direction = Math.sign(target - rank[job])
    const inLine = direction > 0 ? this.ahead : this.behind
    const inOrder = direction > 0 ? this.problem.previousStep : this.problem.nextStep
    let filled = rank[job]
    let count = 0
    for (let at = filled; at !== target + direction; at += direction) {
      const other = order[at]
      const follows =
        (inLine[other] !== NONE && isDragged[inLine[other]]) ||
        (inOrder[other] !== NONE && isDragged[inOrder[other]])
      if (other === job || follows) isDragged[(dragged[count++] = other)] = 1
      else {
        rank[(order[filled] = other)] = filled
        filled += direction
      }
    }
    for (let k = 0; k < count; k++, filled += direction) {
      rank[(order[filled] = dragged[k])] = filled
      isDragged[dragged[k]] = 0
    }
  }

  /** Starts can have changed from rank `first` on, and tails up to rank `last`. */
  private time(first: number, last: number): void {
    const { order, ahead, behind, minutes, start, end, rest, tail } = this
    const { freeAt } = this.problem
    for (let at = first; at < order.length; at++) {
      const job = order[at]
      const free = ahead[job] === NONE ? freeAt[this.machine[job]] : end[ahead[job]]
      const ready = this.readyOf(job)
      end[job] = (start[job] = free > ready ? free : ready) + minutes[job]
    }
    for (let at = last; at >= 0; at--) {
      const job = order[at]
      const inLine = behind[job] === NONE ? 0 : tail[behind[job]]
      const inOrder = this.tailAfter(job)
      tail[job] = (rest[job] = inLine > inOrder ? inLine : inOrder) + minutes[job]
    }
    let lastEnd = 0
    for (const line of this.lines)
      if (line.length > 0) lastEnd = Math.max(lastEnd, end[line[line.length - 1]])
    this.lastEnd = lastEnd
  }
}

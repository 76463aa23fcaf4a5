import { NONE, type Lines, type Problem } from '../problem/problem'
import { NEVER } from './prices'

export type OnStart = (job: number, machine: number, start: number) => void

/** The shop at one moment: what each machine is busy with, and the line of jobs that wait for it. */
export class Board {
  now = 0
  /** A line's jobs are the first `lengths[i]` of `lines[i]`. */
  readonly lines: Int32Array[]
  readonly lengths: Int32Array
  /** When each machine has done the jobs that have started, and the family that they leave it in. */
  readonly freeAt: Float64Array
  readonly setUpFor: Int32Array
  /** By job. NONE for one that has not been placed. */
  readonly machineOf: Int32Array
  /** By waiting job: the lower step while that waits too, and otherwise NONE. */
  readonly waitsFor: Int32Array
  /** By waiting job: its release, or the end of its lower step once that has started. */
  readonly release: Float64Array
  /** By job that has started. */
  readonly endOf: Float64Array
  readonly hasStarted: Uint8Array
  /** The objective's value over the jobs that have started; for makespan, their last end. */
  spent = 0

  constructor(readonly problem: Problem) {
    const { machineCount, jobCount } = problem
    const slots = new Int32Array(machineCount * jobCount)
    this.lines = Array.from({ length: machineCount }, (_, i) =>
      slots.subarray(i * jobCount, (i + 1) * jobCount),
    )
    this.lengths = new Int32Array(machineCount)
    this.freeAt = problem.freeAt.slice()
    this.setUpFor = problem.setUpFor.slice()
    this.machineOf = new Int32Array(jobCount).fill(NONE)
    this.waitsFor = new Int32Array(jobCount)
    this.release = new Float64Array(jobCount)
    this.endOf = new Float64Array(jobCount)
    this.hasStarted = new Uint8Array(jobCount)
  }

  get waiting(): number {
    let count = 0
    for (let i = 0; i < this.lengths.length; i++) count += this.lengths[i]
    return count
  }

  waitingLines(): Lines {
    return this.lines.map((line, i) => Array.from(line.subarray(0, this.lengths[i])))
  }

  waitingJobs(): number[] {
    const jobs: number[] = []
    for (let i = 0; i < this.lengths.length; i++)
      for (let k = 0; k < this.lengths[i]; k++) jobs.push(this.lines[i][k])
    return jobs
  }

  /** Makes a job known, before it is put in a line. Its lower step must be known already. */
  admit(job: number): void {
    const lowerStep = this.problem.previousStep[job]
    const isUnderWay = lowerStep !== NONE && this.hasStarted[lowerStep] === 1
    this.waitsFor[job] = isUnderWay ? NONE : lowerStep
    this.release[job] = Math.max(this.problem.release[job], isUnderWay ? this.endOf[lowerStep] : 0)
    this.hasStarted[job] = 0
    this.machineOf[job] = NONE
  }

  insert(job: number, machine: number, place: number): void {
    const line = this.lines[machine]
    for (let k = this.lengths[machine]++; k > place; k--) line[k] = line[k - 1]
    line[place] = job
    this.machineOf[job] = machine
  }

  /** Gives the job that stood there. */
  removeAt(machine: number, place: number): number {
    const line = this.lines[machine]
    const job = line[place]
    for (let k = place, last = --this.lengths[machine]; k < last; k++) line[k] = line[k + 1]
    return job
  }

  placeOf(job: number): number {
    const line = this.lines[this.machineOf[job]]
    let place = 0
    while (line[place] !== job) place++
    return place
  }

  /** Lets time pass: the jobs that start before `startsBefore` leave their lines, and are told to `onStart`. */
  advance(now: number, startsBefore = now, onStart?: OnStart): void {
    const { freeAt, lengths } = this
    for (let freedAStep = true; freedAStep;) {
      freedAStep = false
      for (let i = 0; i < lengths.length; i++)
        while (lengths[i] > 0 && freeAt[i] < startsBefore) {
          const job = this.lines[i][0]
          if (this.waitsFor[job] !== NONE) break
          const start = this.problem.calendars[i].nextOpen(Math.max(freeAt[i], this.release[job]))
          if (start >= startsBefore) break
          if (this.start(i, start)) freedAStep = true
          onStart?.(job, i, start)
        }
    }
    for (let i = 0; i < lengths.length; i++) if (freeAt[i] < now) freeAt[i] = now
    this.now = now
  }

  /** Becomes the same as a board of the same problem, as far as its waiting jobs go. */
  copyFrom(other: Board): void {
    this.now = other.now
    this.spent = other.spent
    for (let i = 0; i < this.lengths.length; i++) {
      const length = (this.lengths[i] = other.lengths[i])
      this.freeAt[i] = other.freeAt[i]
      this.setUpFor[i] = other.setUpFor[i]
      for (let k = 0; k < length; k++) {
        const job = (this.lines[i][k] = other.lines[i][k])
        this.machineOf[job] = i
        this.waitsFor[job] = other.waitsFor[job]
        this.release[job] = other.release[job]
        this.hasStarted[job] = 0
      }
    }
  }

  /** Starts the first job of a line, and says whether another step was waiting for it. */
  private start(machine: number, start: number): boolean {
    const { problem } = this
    const job = this.removeAt(machine, 0)
    const changeover = problem.changeovers.minutes(machine, this.setUpFor[machine], problem.family[job])
    const run = problem.minutes[job * problem.machineCount + machine]
    const end = Math.min(NEVER, problem.calendars[machine].after(start, changeover + run))
    this.freeAt[machine] = this.endOf[job] = end
    this.setUpFor[machine] = problem.family[job]
    this.hasStarted[job] = 1

    const next = problem.nextStep[job]
    if (next !== NONE) {
      this.waitsFor[next] = NONE
      this.release[next] = Math.max(problem.release[next], end)
    } else if (problem.objective === 'makespan') this.spent = Math.max(this.spent, end)
    else {
      const since = problem.objective === 'flow' ? problem.arrival[job] : problem.due[job]
      if (end > since) this.spent += problem.priority[job] * (end - since)
    }
    return next !== NONE
  }
}

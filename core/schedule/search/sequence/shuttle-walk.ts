import { ROUNDING, type Problem } from '../../model/problem'
import { checking, requireSame } from '../../timing/checking'
import { Usage } from '../../timing/occupancy'
import { planOf, type Sequence } from '../../timing/plan'
import type { Walk } from '../base/anneal'
import { drawOption, type SearchContext } from '../base/context'

/** Timing a job counts as this many steps. */
const JOB_STEPS = 2
const UNUSED = new Usage()

/** Whether a plan of this problem is as good a plan with time running backwards, and only its length counts. */
export function isReversible({ problem, traits }: SearchContext): boolean {
  const { objective, reserved, holds } = problem
  if (traits.hasShifts || traits.hasChangeovers || traits.hasOverlaps || traits.hasPins) return false
  return (
    objective === 'makespan' &&
    reserved.length === 0 &&
    holds.flat().every(({ amount, setupAmount }) => amount === setupAmount)
  )
}

/**
 * The walk for makespan where jobs share a crew. A move changes the sequence a little. All jobs are then packed toward
 * one end of the plan, each into the first gap that it fits, and from there toward the other end, which closes most of
 * the holes that the move has torn. Each move that is made thus turns the direction of time round.
 */
export class ShuttleWalk implements Walk {
  improvements = 0
  private readonly problem: Problem
  /** In order of their starts, with time running in the present direction. */
  private jobs: Int32Array
  private tried: Int32Array
  private readonly option: Int32Array
  private isBackward = false
  private length = 0
  private kept!: Sequence
  private bestLength = Infinity
  /** By job, as last packed. */
  private readonly start: Float64Array
  private readonly end: Float64Array
  /** By machine: the starts and ends of its jobs so far, in turn. */
  private readonly taken: Float64Array[]
  private readonly takenLength: Int32Array
  private readonly usage: Usage[]
  private readonly isDragged: Uint8Array

  constructor(private readonly context: SearchContext) {
    const { jobCount, machineCount, optionMachine, supplies } = (this.problem = context.problem)
    this.jobs = new Int32Array(jobCount)
    this.tried = new Int32Array(jobCount)
    this.option = new Int32Array(jobCount)
    this.start = new Float64Array(jobCount)
    this.end = new Float64Array(jobCount)
    this.takenLength = new Int32Array(machineCount)
    for (const machine of optionMachine) this.takenLength[machine] += 2
    this.taken = Array.from(this.takenLength, (room) => new Float64Array(room))
    this.usage = supplies.map(() => new Usage())
    this.isDragged = new Uint8Array(jobCount)
  }

  load({ jobs, option }: Sequence): void {
    this.jobs.set(jobs)
    this.option.set(option)
    this.isBackward = false
    this.length = this.pack(this.jobs, false, Infinity)
    this.bestLength = Infinity
    this.settle()
  }

  tryMove(allowance: number): number {
    const { context, tried, option, isBackward } = this
    const { dice, worth, parameters } = context
    const at = dice.below(tried.length)
    const job = this.jobs[at]
    const was = option[job]
    if (dice.bits() & 1) option[job] = drawOption(context, job)
    const added =
      (parameters.shuttleWorkWeight * (worth[option[job]] - worth[was])) / this.problem.machineCount
    tried.set(this.jobs)
    this.shift(
      at,
      1 + dice.below(Math.ceil(parameters.turnReach * this.problem.machineCount)),
      dice.bits() & 1 ? 1 : -1,
    )
    const longest = this.length + allowance - added
    let length = this.pack(
      tried,
      isBackward,
      longest + parameters.shuttleRecovery * context.traits.meanMinutes,
    )
    if (length < Infinity) {
      sortBy(tried.reverse(), this.end, -1)
      length = this.pack(tried, !isBackward, longest)
    }
    if (length === Infinity) {
      option[job] = was
      return 0
    }
    const rise = length - this.length + added
    this.tried = this.jobs
    this.jobs = tried
    this.isBackward = !isBackward
    this.length = length
    this.settle()
    return rise
  }

  best(): Sequence {
    return this.kept
  }

  /** For jobs that have just been packed. */
  private settle(): void {
    sortBy(this.jobs, this.start, 1)
    if (checking.isOn) {
      const { end } = planOf(this.problem, this.forward())
      const length = Math.max(...end.map((own, job) => own + this.problem.wait[job]))
      requireSame('The length of a packed plan', Math.min(length, this.length), length)
    }
    if (this.length >= this.bestLength - ROUNDING) return
    this.bestLength = this.length
    this.improvements++
    this.kept = this.forward()
  }

  /** The whole evaluation starts no job of this sequence later than it was packed. */
  private forward(): Sequence {
    const { start, end, isBackward } = this
    const jobs = isBackward ? this.jobs.toReversed() : this.jobs.slice()
    jobs.sort((a, b) =>
      isBackward ? end[b] - end[a] || start[b] - start[a] : start[a] - start[b] || end[a] - end[b],
    )
    return { jobs, option: this.option.slice() }
  }

  /** The job at this place passes so many others, and takes along those that it must not pass. */
  private shift(from: number, passed: number, direction: number): void {
    const { tried, isDragged } = this
    const links = direction > 0 === this.isBackward ? this.problem.after : this.problem.before
    const dragged = [tried[from]]
    isDragged[dragged[0]] = 1
    let filled = from
    for (let at = from + direction; passed > 0 && at >= 0 && at < tried.length; at += direction) {
      const other = tried[at]
      if (links[other].some((linked) => isDragged[linked])) isDragged[dragged[dragged.push(other) - 1]] = 1
      else {
        tried[filled] = other
        filled += direction
        passed--
      }
    }
    for (const job of dragged) {
      isDragged[(tried[filled] = job)] = 0
      filled += direction
    }
  }

  /** Gives the plan's length, or Infinity once it is over `longest`. Backwards, a job's release is time that must follow it. */
  private pack(jobs: Int32Array, isBackward: boolean, longest: number): number {
    const { start, end, option, usage, taken, takenLength } = this
    const { release, freeAt, wait, optionMachine, optionMinutes, optionHolds, holds, supplies } = this.problem
    const links = isBackward ? this.problem.after : this.problem.before
    takenLength.fill(0)
    for (const own of usage) own.copyFrom(UNUSED)
    let length = 0
    for (let at = 0; at < jobs.length; at++) {
      const job = jobs[at]
      const machine = optionMachine[option[job]]
      const minutes = optionMinutes[option[job]]
      const held = holds[minutes > 0 ? optionHolds[option[job]] : 0]
      const released = release[job] > freeAt[machine] ? release[job] : freeAt[machine]
      const earlier = links[job]
      let time = isBackward ? wait[job] : released
      for (let k = 0; k < earlier.length; k++) {
        const ready = end[earlier[k]] + wait[isBackward ? job : earlier[k]]
        if (ready > time) time = ready
      }
      const spans = taken[machine]
      const count = takenLength[machine]
      let place = count
      while (place > 0 && spans[place - 1] > time) place -= 2
      for (let tryAt = -1; tryAt !== time;) {
        for (; place < count && spans[place] < time + minutes; place += 2)
          if (spans[place + 1] > time) time = spans[place + 1]
        tryAt = time
        for (let h = 0; h < held.length; h++)
          time = usage[held[h].resource].clearedBy(
            time,
            time + minutes,
            supplies[held[h].resource].count - held[h].amount,
          )
      }
      for (let k = count - 1; k >= place; k--) spans[k + 2] = spans[k]
      spans[place] = start[job] = time
      spans[place + 1] = end[job] = time + minutes
      takenLength[machine] += 2
      for (let h = 0; h < held.length; h++) usage[held[h].resource].add(time, time + minutes, held[h].amount)
      length = Math.max(length, time + minutes + (isBackward ? released : wait[job]))
      if (length > longest) {
        this.context.steps += JOB_STEPS * at
        return Infinity
      }
    }
    this.context.steps += JOB_STEPS * jobs.length
    return length
  }
}

/** A stable insertion sort, since the jobs are nearly in order. `sign` is 1 for rising keys and −1 for falling ones. */
function sortBy(jobs: Int32Array, key: Float64Array, sign: number): void {
  for (let next = 1; next < jobs.length; next++) {
    const job = jobs[next]
    let at = next
    for (; at > 0 && sign * key[jobs[at - 1]] > sign * key[job]; at--) jobs[at] = jobs[at - 1]
    jobs[at] = job
  }
}

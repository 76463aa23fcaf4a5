import { NONE, ROUNDING, SEVERAL, type Problem } from '../../model/problem'
import type { Sequence } from '../../timing/plan'
import type { SearchContext } from '../base/context'

/** Whether a plan of this problem is a graph: an option holds at most one person or tool, and has it to itself. */
export function fitsGraph({ problem, traits }: SearchContext): boolean {
  const { objective, holds, supplies, reserved } = problem
  if (
    objective !== 'makespan' ||
    traits.hasShifts ||
    traits.hasChangeovers ||
    traits.hasOverlaps ||
    traits.hasPins
  )
    return false
  return (
    reserved.length === 0 &&
    holds.every(
      ([hold, second]) => !hold || (!second && 2 * hold.amount > supplies[hold.resource].count + ROUNDING),
    )
  )
}

/**
 * A plan as a graph, with the longest path before and after each job. A lane is a machine, a person or a tool, with
 * its jobs in their order. Each job is in a machine's lane, and may be in one other.
 */
export class Graph {
  lanes: number[][] = []
  readonly option: Int32Array
  readonly machine: Int32Array
  /** By option: the lane of what it holds, or NONE. */
  readonly heldLane: Int32Array
  /** By job: its place and its neighbours on its machine, and the same in its other lane. */
  readonly place: Int32Array
  readonly ahead: Int32Array
  private readonly behind: Int32Array
  readonly heldPlace: Int32Array
  readonly heldAhead: Int32Array
  private readonly heldBehind: Int32Array
  readonly minutes: Float64Array
  readonly end: Float64Array
  /** The longest path from the job's start to the plan's end. */
  readonly tail: Float64Array
  lastEnd = 0
  /** The jobs that no other waits for. */
  readonly finalJobs: Int32Array
  /** All jobs, each after those that it waits for, and each job's place there. */
  readonly order: Int32Array
  private readonly rank: Int32Array
  private readonly isDragged: Uint8Array
  private readonly dragged: Int32Array
  /** By job: the one job that it waits for, and the one that waits for it; or NONE. SEVERAL stands for a link with a wait too. */
  private readonly earlier: Int32Array
  private readonly later: Int32Array
  private readonly hasHolds: boolean
  private readonly saved: { end: Float64Array; tail: Float64Array; lastEnd: number }

  constructor(private readonly problem: Problem) {
    const { jobCount, holds, machineCount, wait, after } = problem
    const byJob = (): Int32Array => new Int32Array(jobCount).fill(NONE)
    this.option = byJob()
    this.machine = byJob()
    this.heldLane = problem.optionHolds.map((own) =>
      own === 0 ? NONE : machineCount + holds[own][0].resource,
    )
    this.place = byJob()
    this.ahead = byJob()
    this.behind = byJob()
    this.heldPlace = byJob()
    this.heldAhead = byJob()
    this.heldBehind = byJob()
    this.minutes = new Float64Array(jobCount)
    this.end = new Float64Array(jobCount)
    this.tail = new Float64Array(jobCount)
    this.finalJobs = Int32Array.from(after.keys()).filter((job) => after[job].length === 0)
    this.order = byJob()
    this.rank = byJob()
    this.isDragged = new Uint8Array(jobCount)
    this.dragged = byJob()
    this.earlier = problem.onlyBefore.map((earlier) => (wait[earlier] > 0 ? SEVERAL : earlier))
    this.later = problem.onlyAfter.map((later, job) => (wait[job] > 0 ? SEVERAL : later))
    this.hasHolds = problem.optionHolds.some(Boolean)
    this.saved = { end: this.end.slice(), tail: this.tail.slice(), lastEnd: 0 }
  }

  load({ jobs, option }: Sequence): void {
    const { machineCount, supplies, optionMachine } = this.problem
    this.lanes = Array.from({ length: machineCount + supplies.length }, () => [])
    this.order.set(jobs)
    jobs.forEach((job, at) => {
      this.rank[job] = at
      this.take(job, option[job])
      this.lanes[optionMachine[option[job]]].push(job)
      if (this.heldLane[option[job]] !== NONE) this.lanes[this.heldLane[option[job]]].push(job)
    })
    for (const lane of this.lanes.keys()) this.link(lane, 0)
    this.time(0, jobs.length - 1)
  }

  /** Takes the job out of its lanes, and then puts it at these places. The move must make no circle. */
  move(job: number, option: number, place: number, heldPlace: number): void {
    const { rank, heldLane } = this
    const [old, oldHeld] = [this.machine[job], heldLane[this.option[job]]]
    let first = rank[job]
    let last = rank[job]
    this.leaveLanes(job)
    this.link(old, this.place[job])
    if (oldHeld !== NONE) this.link(oldHeld, this.heldPlace[job])
    this.take(job, option)
    this.enterLanes(job, place, heldPlace)
    this.link(this.machine[job], place)
    if (heldLane[option] !== NONE) this.link(heldLane[option], heldPlace)
    // The order held before, so only the job's own arcs can run against it.
    const latest = Math.max(this.rankOf(this.ahead[job], -1), this.rankOf(this.heldAhead[job], -1))
    const soonest = Math.min(
      this.rankOf(this.behind[job], rank.length),
      this.rankOf(this.heldBehind[job], rank.length),
    )
    if (latest > last) this.reorder((first = Math.min(first, soonest)), (last = latest), job, 1)
    else if (soonest < first) this.reorder(last, (first = soonest), job, -1)
    this.time(first, last)
  }

  /** Until `putBack`, the job is in no lane and takes no time. Gives the plan's end then. */
  takeOut(job: number): number {
    const { ahead, behind, heldAhead, heldBehind, saved } = this
    this.leaveLanes(job)
    bridge(ahead, behind, job, ahead[job], behind[job])
    bridge(heldAhead, heldBehind, job, heldAhead[job], heldBehind[job])
    saved.end.set(this.end)
    saved.tail.set(this.tail)
    saved.lastEnd = this.lastEnd
    this.end[job] = this.readyOf(job)
    this.tail[job] = this.tailAfter(job)
    this.time(this.rank[job] + 1, this.rank[job] - 1)
    return this.lastEnd
  }

  putBack(job: number): void {
    const { saved } = this
    this.enterLanes(job, this.place[job], this.heldPlace[job])
    bridge(this.ahead, this.behind, job, job, job)
    bridge(this.heldAhead, this.heldBehind, job, job, job)
    this.end.set(saved.end)
    this.tail.set(saved.tail)
    this.lastEnd = saved.lastEnd
  }

  /** By job. Each is the very end that holds the job up, so that rounding never puts it before that. */
  starts(): Float64Array {
    const { end, ahead, heldAhead, machine } = this
    const endOf = (job: number): number => (job === NONE ? 0 : end[job])
    return end.map((_, job) =>
      Math.max(
        this.readyOf(job),
        this.problem.freeAt[machine[job]],
        endOf(ahead[job]),
        endOf(heldAhead[job]),
      ),
    )
  }

  /** The earliest start that the job's release and links allow. */
  readyOf(job: number): number {
    const earlier = this.earlier[job]
    const release = this.problem.release[job]
    if (earlier >= 0) return this.end[earlier] > release ? this.end[earlier] : release
    return earlier === NONE ? release : this.readyOfJoin(job)
  }

  /** The longest path from the job's end through the jobs that wait for it. */
  tailAfter(job: number): number {
    const later = this.later[job]
    return later >= 0 ? this.tail[later] : later === NONE ? 0 : this.tailAfterFork(job)
  }

  /** Whether the job may go behind `other`: surely so unless `other` may wait for one that waits for the job. */
  mayFollow(job: number, other: number): boolean {
    const later = this.later[job]
    return later >= 0 ? !this.mayLead(later, other) : later === NONE || this.mayForkFollow(job, other)
  }

  /** Whether the job may go ahead of `other`: surely so unless one that it waits for may wait for `other`. */
  mayPrecede(job: number, other: number): boolean {
    const earlier = this.earlier[job]
    return earlier >= 0 ? !this.mayLead(other, earlier) : earlier === NONE || this.mayJoinPrecede(job, other)
  }

  private mayForkFollow(job: number, other: number): boolean {
    return !this.problem.after[job].some((later) => this.mayLead(later, other))
  }

  private mayJoinPrecede(job: number, other: number): boolean {
    return !this.problem.before[job].some((earlier) => this.mayLead(other, earlier))
  }

  private readyOfJoin(job: number): number {
    const { release, before, wait } = this.problem
    const earlier = before[job]
    let ready = release[job]
    for (let k = 0; k < earlier.length; k++) ready = Math.max(ready, this.end[earlier[k]] + wait[earlier[k]])
    return ready
  }

  private tailAfterFork(job: number): number {
    const later = this.problem.after[job]
    let longest = 0
    for (let k = 0; k < later.length; k++) longest = Math.max(longest, this.tail[later[k]])
    return longest + this.problem.wait[job]
  }

  /** False only if there is no path from one job to the other. */
  private mayLead(from: number, to: number): boolean {
    const { end, tail, minutes } = this
    return (
      from === to ||
      (end[from] + minutes[to] <= end[to] + ROUNDING && tail[to] + minutes[from] <= tail[from] + ROUNDING)
    )
  }

  private rankOf(job: number, ifNone: number): number {
    return job === NONE ? ifNone : this.rank[job]
  }

  private take(job: number, option: number): void {
    this.option[job] = option
    this.machine[job] = this.problem.optionMachine[option]
    this.minutes[job] = this.problem.optionMinutes[option]
    this.heldAhead[job] = this.heldBehind[job] = NONE
  }

  private leaveLanes(job: number): void {
    const held = this.heldLane[this.option[job]]
    removeAt(this.lanes[this.machine[job]], this.place[job])
    if (held !== NONE) removeAt(this.lanes[held], this.heldPlace[job])
  }

  private enterLanes(job: number, place: number, heldPlace: number): void {
    const held = this.heldLane[this.option[job]]
    insertAt(this.lanes[this.machine[job]], place, job)
    if (held !== NONE) insertAt(this.lanes[held], heldPlace, job)
  }

  /** Numbers a lane's jobs and tells them their neighbours, from the one before this place on. */
  private link(lane: number, from: number): void {
    const isMachine = lane < this.problem.machineCount
    const place = isMachine ? this.place : this.heldPlace
    const ahead = isMachine ? this.ahead : this.heldAhead
    const behind = isMachine ? this.behind : this.heldBehind
    const jobs = this.lanes[lane]
    for (let at = Math.max(0, from - 1); at < jobs.length; at++) {
      const job = jobs[at]
      place[job] = at
      ahead[job] = at > 0 ? jobs[at - 1] : NONE
      behind[job] = at + 1 < jobs.length ? jobs[at + 1] : NONE
    }
  }

  /** Among the ranks from `from` to `to`, moves the job to the far end, with those that must stay on its far side. */
  private reorder(from: number, to: number, job: number, direction: number): void {
    const { order, rank, isDragged, dragged } = this
    const onMachine = direction > 0 ? this.ahead : this.behind
    const inHeldLane = direction > 0 ? this.heldAhead : this.heldBehind
    const links = direction > 0 ? this.problem.before : this.problem.after
    let filled = from
    let count = 0
    isDragged[(dragged[count++] = job)] = 1
    for (let at = from; at !== to + direction; at += direction) {
      const other = order[at]
      if (other === job) continue
      let follows =
        (onMachine[other] !== NONE && isDragged[onMachine[other]] === 1) ||
        (inHeldLane[other] !== NONE && isDragged[inHeldLane[other]] === 1)
      const linked = links[other]
      for (let k = 0; k < linked.length && !follows; k++) follows = isDragged[linked[k]] === 1
      if (follows) isDragged[(dragged[count++] = other)] = 1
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
    const { order, ahead, behind, heldAhead, heldBehind, minutes, end, tail, hasHolds, finalJobs } = this
    const { freeAt, wait } = this.problem
    for (let at = first; at < order.length; at++) {
      const job = order[at]
      const free = ahead[job] === NONE ? freeAt[this.machine[job]] : end[ahead[job]]
      let ready = this.readyOf(job)
      if (hasHolds && heldAhead[job] !== NONE && end[heldAhead[job]] > ready) ready = end[heldAhead[job]]
      end[job] = (free > ready ? free : ready) + minutes[job]
    }
    for (let at = last; at >= 0; at--) {
      const job = order[at]
      const onMachine = behind[job] === NONE ? 0 : tail[behind[job]]
      let rest = this.tailAfter(job)
      if (hasHolds && heldBehind[job] !== NONE && tail[heldBehind[job]] > rest) rest = tail[heldBehind[job]]
      tail[job] = (onMachine > rest ? onMachine : rest) + minutes[job]
    }
    let lastEnd = 0
    for (let k = 0; k < finalJobs.length; k++)
      lastEnd = Math.max(lastEnd, end[finalJobs[k]] + wait[finalJobs[k]])
    this.lastEnd = lastEnd
  }
}

/** Tells a job's two neighbours in a lane who is beside them. */
function bridge(
  ahead: Int32Array,
  behind: Int32Array,
  job: number,
  newAhead: number,
  newBehind: number,
): void {
  if (ahead[job] !== NONE) behind[ahead[job]] = newBehind
  if (behind[job] !== NONE) ahead[behind[job]] = newAhead
}

/** `splice` takes several times as long as these two, on lanes of a usual length. */
function removeAt(lane: number[], place: number): void {
  for (let at = place + 1; at < lane.length; at++) lane[at - 1] = lane[at]
  lane.pop()
}

function insertAt(lane: number[], place: number, job: number): void {
  for (let at = lane.push(job) - 1; at > place; at--) lane[at] = lane[at - 1]
  lane[place] = job
}

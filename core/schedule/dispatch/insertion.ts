import { STUCK_COST } from '../cost/prices'
import { NONE, ROUNDING, tailOf } from '../model/problem'
import { checking, requireSame } from '../timing/checking'
import type { Board } from './board'
import type { Costing } from './costing'
import { EFFORT } from './parameters'

/** Where a job may go. */
export interface Position {
  option: number
  place: number
  /** Its turn for people and tools. */
  turn: number
  /** What it adds to the cost there. */
  cost: number
}

/** A position that has been priced by timing the whole plan, with the job's times there. */
export interface TriedPosition extends Position {
  start: number
  end: number
}

/** The first of those that cost least. */
export function cheapestOf<Own extends Position>(positions: readonly Own[]): Own {
  return positions.reduce((best, position) => (position.cost < best.cost - ROUNDING ? position : best))
}

/** Turns are starts, cut to this many parts of a minute so that rounding cannot reorder them. */
const TURN_PARTS = 1024

/** The turn of a job that is to have its people and tools ahead of all that start at this time or later. */
export function turnBefore(board: Board, time: number): number {
  return Math.round(TURN_PARTS * (time - board.now)) - 0.5
}

/** Puts each arriving job where it adds least to the cost, over every option and every place. */
export class Insertion {
  /** As `cheapestIn` last found it. */
  place = 0
  private readonly board: Board
  /** By option of the job that is being placed: the least that it can add there. */
  private readonly floors: number[] = []

  constructor(readonly costing: Costing) {
    this.board = costing.board
  }

  /** Whether the order within a line changes nothing, so that a job is settled once it has its machine. */
  get isOrderFree(): boolean {
    return this.costing.prices.isMakespan && !this.board.isLinked && this.board.problem.changeovers.isEmpty
  }

  /** Brings the prices, and the times and turns that they need, up to the board's moment. */
  refresh(): void {
    const { board, costing } = this
    const { isMakespan } = costing.prices
    costing.work += board.lengths.length
    if (board.isLinked || (isMakespan && board.size > 0)) this.retime()
    let latest = board.now
    if (isMakespan) {
      const { lineEnd } = costing
      for (let i = 0; i < lineEnd.length; i++) {
        if (board.size === 0) lineEnd[i] = board.settled.freeAt[i]
        if (lineEnd[i] > latest && lineEnd[i] < Infinity) latest = lineEnd[i]
      }
    }
    costing.prices.moveTo(board.now, board.size, latest)
  }

  /** Times the lines, and gives each job its start for a turn. */
  retime(isAgain = false): void {
    this.costing.ofPlan(isAgain)
    if (this.board.isHolding) this.takeTurnsByStart()
  }

  takeTurnsByStart(): void {
    const { board } = this
    for (let at = 0; at < board.size; at++)
      board.turn[board.merged[at]] = turnBefore(board, board.timer.start[board.merged[at]]) + 0.5
  }

  /** Makes jobs known, without placing them. Each comes after those that it waits for. */
  admit(jobs: readonly number[]): void {
    const { board, costing } = this
    const { problem, timer } = board
    for (let at = jobs.length - 1; at >= 0; at--) {
      const job = jobs[at]
      board.note(job)
      // The jobs of a later order that waits for this one are not known yet.
      costing.tail[job] =
        problem.nextLast[job] === NONE
          ? tailOf(problem, job, costing.tail, problem.order[job])
          : problem.wait[job]
      timer.end[job] = -Infinity
    }
  }

  /** Places jobs that belong together, as one order's do, with so much work for each to try positions. Says whether each found a shift. */
  placeAll(jobs: readonly number[], work: number): boolean {
    const { board, costing } = this
    this.admit(jobs)
    this.refresh()
    let canRun = true
    for (let at = 0; at < jobs.length; at++) {
      if (at > 0) this.retime(true)
      board.note(jobs[at])
      if (board.isHolding) {
        const tries = Math.min(EFFORT.wholeTries, work / costing.planWork)
        const likely = this.likelyPositions(jobs[at], this.optionsOf(jobs[at]))
        const position =
          tries < 2 || likely.length === 1
            ? likely[0]
            : cheapestOf(this.tryOut(jobs[at], likely.slice(0, tries)))
        this.put(jobs[at], position)
        canRun &&= position.cost < STUCK_COST / 2
      } else if (!this.placeInLine(jobs[at])) canRun = false
    }
    return canRun
  }

  optionsOf(job: number): number[] {
    const { optionStart } = this.board.problem
    const options = []
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) options.push(k)
    return options
  }

  put(job: number, { option, place, turn }: Omit<Position, 'cost'>): void {
    this.board.insert(job, option, place)
    this.board.turn[job] = turn
  }

  /** What the job adds to its machine's line, at its cheapest place there. */
  cheapestIn(job: number, option: number): number {
    const { board, costing } = this
    const machine = board.problem.optionMachine[option]
    const length = board.lengths[machine]
    if (machine === board.problem.outside) {
      this.place = length
      return 0
    }
    const first = this.isOrderFree ? length : this.firstPlace(job, machine)
    const stride = 1 + Math.floor((length - first) / EFFORT.mostPlaces)
    const without = costing.ofWholeLine(machine)
    let least = Infinity
    for (let place = length; ; place = Math.max(first, place - stride)) {
      const cost = costing.ofLine(machine, place, job, option)
      if (cost < least - ROUNDING) {
        least = cost
        this.place = place
      }
      if (place === first) return least - without
    }
  }

  /**
   * With people or tools, a line alone says too little, so these costs are guesses, from the least on. The job goes
   * ahead of others that want its people and tools, or gives way to them. The board must have just been timed.
   */
  likelyPositions(job: number, options: readonly number[]): Position[] {
    const { board, costing } = this
    const { timer, planned, settled, problem } = board
    const ownCost = (end: number): number =>
      end < Infinity
        ? costing.prices.ofOrder(job, timer.probedStart + costing.tail[job], end + costing.tail[job])
        : STUCK_COST
    const positions: Position[] = []
    for (const option of options) {
      const machine = problem.optionMachine[option]
      const [cost, { place }] = [this.cheapestIn(job, option), this]
      const [ahead, length] = [place > 0 ? board.lines[machine][place - 1] : NONE, board.lengths[machine]]
      const free = ahead === NONE || machine === problem.outside ? settled.freeAt[machine] : timer.end[ahead]
      const setUpFor = ahead === NONE ? settled.setUpFor[machine] : problem.family[ahead]
      const alone = ownCost(timer.probe(job, option, free, setUpFor, null))
      const first = ownCost(timer.probe(job, option, free, setUpFor, settled.usage))
      const turn = turnBefore(board, timer.probedStart)
      const patient = ownCost(timer.probe(job, option, free, setUpFor, planned.usage))
      // Going first harms others by about as much as giving way would harm the job.
      positions.push({ option, place, turn, cost: cost - alone + (first + patient) / 2 })
      if (patient > first + ROUNDING && place < length)
        positions.push({
          option,
          place,
          turn: board.turn[board.lines[machine][place]] - 0.5,
          cost: cost - alone + patient,
        })
      if (patient === first && place === length) continue
      const last = timer.probe(job, option, planned.freeAt[machine], planned.setUpFor[machine], planned.usage)
      const use =
        last < Infinity
          ? costing.prices.ofOption(option, timer.probedStart, timer.probedChangeover) +
            costing.prices.ofLineEnd(machine, last) -
            costing.prices.ofLineEnd(machine, Math.min(last, costing.lineEnd[machine]))
          : 0
      positions.push({ option, place: length, turn: Infinity, cost: ownCost(last) + use })
    }
    return positions.sort((a, b) => (Math.abs(a.cost - b.cost) > ROUNDING ? a.cost - b.cost : 0))
  }

  /** Times the whole plan with the job in each of these positions. The board must have just been timed. */
  tryOut(job: number, positions: readonly Position[]): TriedPosition[] {
    const { board, costing } = this
    const before = costing.ofPlan(true)
    const tried = positions.map((position) => ({ ...position, start: NaN, end: NaN }))
    // From the latest turn to the earliest, each try leaves the jobs ahead of the next one as they were.
    for (const position of tried.toSorted((a, b) => b.turn - a.turn || 0)) {
      this.put(job, position)
      position.cost =
        costing.ofPlan(true) - before + (board.problem.nextLast[job] === NONE ? this.tailCost(job) : 0)
      position.start = board.timer.start[job]
      position.end = board.timer.end[job]
      board.remove(job)
    }
    return tried
  }

  /** What a job's order will cost if its later jobs, which have no place yet, follow at once. */
  private tailCost(job: number): number {
    const { timer } = this.board
    const tail = this.costing.tail[job]
    return timer.end[job] < Infinity
      ? this.costing.prices.ofOrder(job, timer.start[job] + tail, timer.end[job] + tail)
      : 0
  }

  /** A job that ends before those that this one waits for might be one that they wait for in turn. */
  private firstPlace(job: number, machine: number): number {
    const { board } = this
    const { end } = board.timer
    let latest = -Infinity
    for (const earlier of board.problem.before[job])
      if (board.machineOf[earlier] !== NONE) latest = Math.max(latest, end[earlier])
    let place = 0
    if (latest > -Infinity)
      while (place < board.lengths[machine] && end[board.lines[machine][place]] <= latest + ROUNDING) place++
    return place
  }

  private placeInLine(job: number): boolean {
    const { board, costing, floors } = this
    const { optionStart, optionMachine } = board.problem
    const [first, end] = [optionStart[job], optionStart[job + 1]]
    const isExact = this.isOrderFree
    // Trying the likeliest option first lets most others be ruled out unseen.
    let option = first
    let least = Infinity
    for (let k = first; k < end; k++) {
      const floor = (floors[k - first] = costing.ofJobAlone(job, k, isExact))
      if (floor >= least - ROUNDING) continue
      least = floor
      option = k
    }
    const likeliest = option
    if (!isExact) least = this.cheapestIn(job, option)
    let place = isExact ? board.lengths[optionMachine[option]] : this.place
    for (let k = first; k < end && !isExact; k++) {
      if (k === likeliest || floors[k - first] >= least - ROUNDING) continue
      const cost = this.cheapestIn(job, k)
      if (cost >= least - ROUNDING) continue
      least = cost
      option = k
      place = this.place
    }
    const before = checking.isOn && !board.isLinked ? costing.ofPlan() : NaN
    board.insert(job, option, place)
    if (before < STUCK_COST && least < STUCK_COST / 2)
      requireSame('What an inserted job adds', least, costing.ofPlan() - before, before)
    return least < STUCK_COST / 2
  }
}

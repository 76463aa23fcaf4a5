import { leastMinutes, NONE } from '../problem/problem'
import type { Board } from './board'
import type { Costing } from './costing'
import { EFFORT } from './parameters'
import { NEVER } from './prices'

/** Puts each arriving job where it adds least to the cost, over every machine and every place. */
export class Insertion {
  /** Whether an order with steps has come. Steps tie the lines together, which makes timing them slower. */
  hasSteps = false
  /** As `cheapestOn` last found it. */
  place = 0
  private readonly board: Board
  /** By machine: the least that the job being placed can add there. */
  private readonly floors: Float64Array

  constructor(readonly costing: Costing) {
    this.board = costing.board
    this.floors = new Float64Array(this.board.problem.machineCount)
  }

  /** Whether the order within a line changes nothing, so that a job is settled once it has its machine. */
  get isOrderFree(): boolean {
    return this.costing.prices.isMakespan && !this.hasSteps && this.board.problem.changeovers.isEmpty
  }

  /** Brings the prices, and the times that they need, up to the board's moment. */
  refresh(): void {
    const { board, costing } = this
    const { waiting } = board
    const { isMakespan } = costing.prices
    costing.work += board.lengths.length
    if (waiting > 0 && (this.hasSteps || isMakespan)) costing.ofPlan()
    let latest = board.now
    if (isMakespan) {
      const { lineEnd } = costing
      for (let i = 0; i < lineEnd.length; i++) {
        if (waiting === 0) lineEnd[i] = board.freeAt[i]
        if (lineEnd[i] > latest && lineEnd[i] < NEVER) latest = lineEnd[i]
      }
    }
    costing.prices.moveTo(board.now, waiting, latest)
  }

  /** Places a job and the later steps of its order. Says whether each found a shift to run in. */
  placeOrder(first: number): boolean {
    const { nextStep } = this.board.problem
    this.admit(first)
    this.refresh()
    let canRun = true
    for (let job = first; job !== NONE; job = nextStep[job]) {
      if (job !== first) this.costing.ofPlan()
      if (!this.placeJob(job)) canRun = false
    }
    return canRun
  }

  /** Makes a job and the later steps of its order known, without placing them. */
  admit(first: number): void {
    const { board, costing } = this
    const { previousStep, nextStep } = board.problem
    let job = first
    for (board.admit(job); nextStep[job] !== NONE; board.admit(job)) job = nextStep[job]
    if (job !== first || previousStep[first] !== NONE) this.hasSteps = true
    for (let tail = 0; ; job = previousStep[job]) {
      costing.tail[job] = tail
      if (job === first) return
      tail += leastMinutes(board.problem, job)
    }
  }

  /** What the job adds at its cheapest place in a machine's line. */
  cheapestOn(job: number, machine: number): number {
    const { board, costing } = this
    const line = board.lines[machine]
    const length = board.lengths[machine]
    const lowerStep = board.waitsFor[job]
    let first = 0
    // A job that ends before the lower step does might be one that this step waits for.
    if (lowerStep !== NONE)
      while (first < length && costing.end[line[first]] <= costing.end[lowerStep]) first++
    if (this.isOrderFree) first = length
    const stride = 1 + Math.floor((length - first) / EFFORT.mostPlaces)
    let least = Infinity
    for (let place = length; ; place = Math.max(first, place - stride)) {
      const cost = costing.ofLine(machine, job, place)
      if (cost < least) {
        least = cost
        this.place = place
      }
      if (place === first) return least - costing.ofLine(machine, NONE, NONE)
    }
  }

  private placeJob(job: number): boolean {
    const { board, costing } = this
    const { optionStart, optionMachine } = board.problem
    const isExact = this.isOrderFree
    // Trying the likeliest machine first lets most others be ruled out unseen.
    let machine = optionMachine[optionStart[job]]
    let least = Infinity
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      const floor = (this.floors[optionMachine[k]] = costing.ofJobAlone(job, optionMachine[k], isExact))
      if (floor >= least) continue
      least = floor
      machine = optionMachine[k]
    }
    const likeliest = machine
    if (!isExact) least = this.cheapestOn(job, machine)
    let place = isExact ? board.lengths[machine] : this.place
    for (let k = optionStart[job]; k < optionStart[job + 1] && !isExact; k++) {
      const other = optionMachine[k]
      if (other === likeliest || this.floors[other] >= least) continue
      const cost = this.cheapestOn(job, other)
      if (cost >= least) continue
      least = cost
      machine = other
      place = this.place
    }
    board.insert(job, machine, place)
    return least < NEVER / 2
  }
}

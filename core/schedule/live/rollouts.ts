import type { ImaginedOrder } from '../past/scenarios'
import { writeOrder } from '../past/past-order'
import { NONE } from '../problem/problem'
import { Board } from './board'
import { Costing } from './costing'
import { Insertion } from './insertion'
import { NEVER, Prices, type Outlook } from './prices'

/** A job put in another place. */
export interface Relocation {
  job: number
  machine: number
  place: number
}

/** Plays a scenario out from the real board, placing its orders by insertion alone. */
export class Rollouts {
  private readonly board: Board
  private readonly insertion: Insertion
  private readonly orders: { first: number; arrival: number }[] = []
  private endsTheDay = false

  /** The real board's problem has spare jobs from `firstSpare` on. */
  constructor(
    private readonly real: Insertion,
    private readonly outlook: Outlook,
    private readonly firstSpare: number,
  ) {
    const { problem } = real.costing.board
    this.board = new Board(problem)
    this.insertion = new Insertion(new Costing(this.board, new Prices(problem, outlook)))
  }

  get work(): number {
    return this.insertion.costing.work
  }

  load(scenario: readonly ImaginedOrder[], endsTheDay: boolean): void {
    const { problem } = this.board
    this.orders.length = 0
    this.endsTheDay = endsTheDay
    let first = this.firstSpare
    for (const { minute, order } of scenario) {
      if (first + order.steps.length > problem.jobCount) {
        this.endsTheDay = false
        return
      }
      const arrival = minute - this.outlook.originMinute
      this.orders.push({ first, arrival })
      first = writeOrder(problem, first, order, arrival)
    }
  }

  /** The cost by the end of the loaded scenario, with the price of the work that is left then. */
  play(relocation?: Relocation): number {
    const { board, insertion, real } = this
    const { problem } = board
    board.copyFrom(real.costing.board)
    insertion.hasSteps = false
    if (relocation) relocate(board, relocation)
    for (const { first, arrival } of this.orders) {
      board.advance(arrival, insertion.isOrderFree ? NEVER : arrival)
      if (insertion.placeOrder(first)) continue
      // An order that no shift has room for would swamp every difference between the choices.
      for (let job = first; job !== NONE; job = problem.nextStep[job])
        board.removeAt(board.machineOf[job], board.placeOf(job))
    }
    if (this.endsTheDay) {
      board.advance(board.now, NEVER)
      return board.waiting > 0 ? NEVER : board.spent
    }
    return this.costSoFar()
  }

  private costSoFar(): number {
    const { board, insertion } = this
    const { problem } = board
    const { costing } = insertion
    const { prices } = costing
    insertion.refresh()
    let cost = costing.ofPlan()
    if (prices.isMakespan) {
      if (cost >= NEVER) return NEVER
      for (let i = 0; i < problem.machineCount; i++) cost -= prices.ofLineEnd(i, costing.lineEnd[i])
    }
    for (let i = 0; i < problem.machineCount; i++) {
      const calendar = problem.calendars[i]
      if (board.freeAt[i] > board.now && board.freeAt[i] < NEVER)
        cost += prices.ofUse(i, board.now, 0, calendar.workBy(board.freeAt[i]) - calendar.workBy(board.now))
    }
    return prices.isMakespan
      ? prices.softLatest(costing.lineEnd) + cost / this.outlook.profile.machines
      : cost + board.spent
  }
}

export function relocate(board: Board, { job, machine, place }: Relocation): void {
  board.removeAt(board.machineOf[job], board.placeOf(job))
  board.insert(job, machine, place)
}

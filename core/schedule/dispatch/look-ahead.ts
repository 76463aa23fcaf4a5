import type { Random } from '../../problem/random'
import { Prices, STUCK_COST } from '../cost/prices'
import { writeOrder } from '../model/past-order'
import { NONE, optionOn, ROUNDING } from '../model/problem'
import { Board } from './board'
import { Costing } from './costing'
import { Insertion } from './insertion'
import { LOOK_AHEAD } from './parameters'
import type { ImaginedOrder, Scenarios } from './scenarios'

/** A job put in another place. */
interface Variant {
  job: number
  option: number
  place: number
}

/** A choice other than the one that the prices made, and how much more it costs by them. */
interface Rival extends Variant {
  gap: number
}

/** A job further back in a line than this is no candidate for its front. */
const DEEPEST_PLACE = 8
/** No single scenario may count for more than this many mean jobs, or one stuck job would decide alone. */
const LARGEST_DIFFERENCE = 50

/** Questions the choices that cannot be put right later, by playing their rivals out on the same scenarios. */
export class LookAhead {
  private readonly board: Board
  private readonly insertion: Insertion
  private orders: { jobs: number[]; arrival: number }[] = []
  private endsTheDay = false
  private spentAtFirst = 0

  /** The real board's problem has spare jobs from `firstSpare` on. */
  constructor(
    private readonly real: Insertion,
    private readonly firstSpare: number,
  ) {
    const { board, prices } = real.costing
    this.board = new Board(board.problem, board.timer)
    this.insertion = new Insertion(new Costing(this.board, new Prices(board.problem, prices.outlook)))
  }

  /**
   * Takes the rival that is expected to gain most, if any is. The expectation is a mean of the prices' verdict and the
   * scenarios'. The `committing` jobs are about to get their machines for good.
   */
  run(committing: readonly number[], moves: boolean, draw: () => Scenarios, random: Random): void {
    const { pricesWorth, round, dropAt } = LOOK_AHEAD
    const { board, prices } = this.real.costing
    const { profile, originMinute } = prices.outlook
    let racing = closestRivals(this.real, committing, moves).map((rival) => ({ rival, sum: 0, squares: 0 }))
    if (racing.length === 0) return
    // A desk's board has not seen the jobs that started earlier. All that it knows of them is when machines come free.
    this.spentAtFirst = prices.isMakespan ? Math.max(0, ...board.settled.freeAt.filter(Number.isFinite)) : 0
    const scenarios = draw()
    const orders = prices.isMakespan ? LOOK_AHEAD.makespanOrders : LOOK_AHEAD.orders
    const largest = LARGEST_DIFFERENCE * profile.jobMinutes * profile.priority
    const workLimit = this.insertion.costing.work + LOOK_AHEAD.work
    let played = 0
    type Runner = (typeof racing)[number]
    const expected = ({ rival, sum }: Runner): number =>
      (sum + pricesWorth * rival.gap) / (played + pricesWorth)
    const error = ({ sum, squares }: Runner): number =>
      Math.sqrt(Math.max(0, squares - sum ** 2 / played)) / played

    while (racing.length > 0 && played < LOOK_AHEAD.scenarios && this.insertion.costing.work < workLimit) {
      const scenario = scenarios.draw(originMinute + board.now + ROUNDING, orders, random)
      this.load(scenario, scenario.length < orders)
      const first = this.play()
      for (const runner of racing) {
        const added = Math.max(-largest, Math.min(largest, this.play(runner.rival) - first))
        runner.sum += added
        runner.squares += added ** 2
      }
      if (++played % round === 0)
        racing = racing.filter((runner) => expected(runner) < dropAt * error(runner) - ROUNDING)
    }
    const [best] = racing.sort((a, b) => compare(expected(a), expected(b)))
    if (played >= round && best && expected(best) < -ROUNDING) relocate(board, best.rival)
  }

  private load(scenario: readonly ImaginedOrder[], endsTheDay: boolean): void {
    const { problem } = this.board
    this.orders = []
    this.endsTheDay = endsTheDay
    let first = this.firstSpare
    for (const { minute, order } of scenario) {
      if (first + order.steps.length > problem.jobCount) {
        this.endsTheDay = false
        return
      }
      const arrival = minute - this.insertion.costing.prices.outlook.originMinute
      this.orders.push({ jobs: writeOrder(problem, first, order, arrival), arrival })
      first += order.steps.length
    }
  }

  /** The cost by the end of the loaded scenario, whose orders are placed by insertion alone. */
  private play(alternative?: Variant): number {
    const { board, insertion } = this
    board.copyFrom(this.real.costing.board)
    board.spent = this.spentAtFirst
    if (alternative) relocate(board, alternative)
    for (const { jobs, arrival } of this.orders) {
      board.advance(arrival, insertion.isOrderFree ? Infinity : arrival)
      // An order that no shift has room for would swamp every difference between the choices.
      if (!insertion.placeAll(jobs, 0)) for (const job of jobs) board.remove(job)
    }
    return Math.min(STUCK_COST, this.endsTheDay ? board.finalCost() : this.costSoFar())
  }

  /** With the price of the work that is left. */
  private costSoFar(): number {
    const { board, insertion } = this
    const { costing } = insertion
    const { prices, lineEnd } = costing
    insertion.refresh()
    let cost = costing.ofPlan()
    if (cost >= STUCK_COST) return cost
    if (prices.isMakespan) cost -= costing.ofLineEnds()
    for (let i = 0; i < lineEnd.length; i++) {
      const [calendar, free] = [board.problem.calendars[i], board.settled.freeAt[i]]
      if (free > board.now && free < Infinity)
        cost += prices.ofBusy(i, calendar.workBy(free) - calendar.workBy(board.now))
    }
    return prices.isMakespan
      ? prices.softLatest(lineEnd) + cost / prices.outlook.profile.machines
      : cost + board.spent
  }
}

function compare(a: number, b: number): number {
  return Math.abs(a - b) > ROUNDING ? a - b : 0
}

function relocate(board: Board, { job, option, place }: Variant): void {
  board.remove(job)
  board.insert(job, option, place)
}

/** The closest rivals of two kinds of choice: the machine of a job in `committing`, and what a machine that is about to be free starts. */
function closestRivals(insertion: Insertion, committing: readonly number[], moves: boolean): Rival[] {
  const { costing } = insertion
  const { board, prices } = costing
  const { jobMinutes, priority } = prices.outlook.profile
  const cost = costing.ofPlan()
  const scale = prices.isMakespan ? prices.minutesACost(costing.lineEnd) : 1
  const widest = LOOK_AHEAD.widestGap * jobMinutes * (prices.isMakespan ? scale : priority)
  const withGap = (alternative: Variant): Rival => {
    const { job } = alternative
    const home = { job, option: board.optionOf[job], place: board.placeOf(job) }
    relocate(board, alternative)
    const gap = scale * (costing.ofPlan() - cost)
    relocate(board, home)
    return { ...alternative, gap }
  }
  // Without moves or changeovers, questioning the order within a line gained nothing on generated shops.
  const doStartsMatter = moves || !board.problem.changeovers.isEmpty
  const kinds = [
    committing.flatMap((job) => otherMachines(insertion, job)),
    doStartsMatter ? otherStarts(insertion, moves) : [],
  ]
  return kinds.flatMap((alternatives) =>
    alternatives
      .map(withGap)
      .filter(({ gap }) => gap < widest)
      .sort((a, b) => compare(a.gap, b.gap))
      .slice(0, LOOK_AHEAD.rivals),
  )
}

/** The job's cheapest place on each of the few other machines that come closest. */
function otherMachines(insertion: Insertion, job: number): Variant[] {
  const { board } = insertion.costing
  const [home, homeOption] = [board.machineOf[job], board.optionOf[job]]
  const homePlace = board.remove(job)
  const others = insertion
    .optionsOf(job)
    .filter((option) => board.problem.optionMachine[option] !== home)
    .map((option) => ({ job, option, cost: insertion.cheapestIn(job, option), place: insertion.place }))
  board.insert(job, homeOption, homePlace)
  return others.sort((a, b) => compare(a.cost, b.cost)).slice(0, LOOK_AHEAD.rivals)
}

function otherStarts(insertion: Insertion, moves: boolean): Variant[] {
  const { board, prices } = insertion.costing
  const { problem, lines, lengths } = board
  const { jobMinutes, machines } = prices.outlook.profile
  const soon = board.now + (LOOK_AHEAD.startWindow * jobMinutes) / machines
  const nearFront = lines.flatMap((line, i) =>
    Array.from(line.subarray(0, Math.min(lengths[i], DEEPEST_PLACE))),
  )
  const alternatives: Variant[] = []
  for (let machine = 0; machine < lines.length; machine++) {
    if (problem.calendars[machine].nextOpen(board.settled.freeAt[machine]) >= soon) continue
    const first = lengths[machine] > 0 ? lines[machine][0] : NONE
    if (first !== NONE && moves) alternatives.push(...otherMachines(insertion, first))
    for (const job of nearFront) {
      const isHere = board.machineOf[job] === machine
      if (isHere ? job === first || insertion.isOrderFree : !moves) continue
      const option = isHere ? board.optionOf[job] : optionOn(problem, job, machine)
      if (option !== NONE) alternatives.push({ job, option, place: 0 })
    }
  }
  return alternatives
}

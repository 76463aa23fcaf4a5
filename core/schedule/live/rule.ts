import { seededRandom, type Random } from '../../problem/random'
import type { Scenarios } from '../past/scenarios'
import { withSpareJobs } from '../past/past-order'
import { NONE, type Lines, type Problem } from '../problem/problem'
import { Annealing } from './annealing'
import { Board, type OnStart } from './board'
import { Costing } from './costing'
import { Insertion } from './insertion'
import { bestRival } from './look-ahead'
import { EFFORT, LOOK_AHEAD } from './parameters'
import { NEVER, Prices, type Outlook } from './prices'
import { closestRivals } from './rivals'
import { relocate, Rollouts } from './rollouts'

export interface RuleSettings {
  outlook: Outlook
  /** With these it looks ahead. */
  scenarios?: Scenarios
  moves: boolean
  /** Whether to search only a little. */
  isQuick?: boolean
  seed?: number
}

/** Room for the jobs of one scenario. */
const SPARE_JOBS = 128
/** Of more jobs than this that arrive together, none has its machine questioned by looking ahead. */
const MOST_COMMITTING = 3
/** Against a job that may change its machine, one that may only change its place earns this part of the tries. */
const PLACE_ONLY = 1 / 8
/** A job that has just come has had no tries at earlier arrivals, so it gets this many times as many. */
const NEWCOMER = 5

/** The live rule: insert where the priced cost rises least, tidy the lines, and look ahead if there are scenarios. */
export class Rule {
  readonly board: Board
  readonly insertion: Insertion
  private readonly random: Random
  private readonly isNew: Uint8Array
  private annealing?: Annealing
  private rollouts?: Rollouts

  constructor(
    private readonly problem: Problem,
    private settings: RuleSettings,
  ) {
    this.board = new Board(settings.scenarios ? withSpareJobs(problem, SPARE_JOBS) : problem)
    this.insertion = new Insertion(new Costing(this.board, new Prices(this.board.problem, settings.outlook)))
    this.random = seededRandom(settings.seed ?? 0)
    this.isNew = new Uint8Array(problem.jobCount)
  }

  /** Takes over jobs that were placed before. */
  adopt(lines: Lines): void {
    const { board, insertion } = this
    for (const job of lines.flat()) if (this.problem.previousStep[job] === NONE) insertion.admit(job)
    lines.forEach((line, machine) => line.forEach((job, place) => board.insert(job, machine, place)))
  }

  /** From now on it prices by this outlook, and no longer looks ahead. */
  priceBy(outlook: Outlook): void {
    this.settings = { ...this.settings, outlook, scenarios: undefined }
    this.insertion.costing.prices = new Prices(this.board.problem, outlook)
  }

  /** Lets time pass to `now`. What would start within `frozen` minutes of it is settled too. */
  advance(now: number, frozen = 0, onStart?: OnStart): void {
    const isSettled = this.insertion.isOrderFree && !this.settings.moves
    this.board.advance(now, isSettled ? NEVER : now + frozen, onStart)
  }

  /** Places orders that arrive together, each given by its first step. */
  place(orders: readonly number[]): void {
    this.improve(this.insert(orders))
  }

  /** The first half of placing, which leaves the other jobs as they stand. Gives the orders' jobs. */
  insert(orders: readonly number[]): number[] {
    const jobs: number[] = []
    for (const first of orders) {
      this.insertion.placeOrder(first)
      for (let job = first; job !== NONE; job = this.problem.nextStep[job]) jobs.push(job)
    }
    return jobs
  }

  /** The second half, round the jobs that have just been inserted. */
  improve(newJobs: readonly number[]): void {
    for (const job of newJobs) this.isNew[job] = 1
    this.tidy(newJobs)
    this.lookAhead(newJobs)
    for (const job of newJobs) this.isNew[job] = 0
  }

  private tidy(newJobs: readonly number[]): void {
    const { board, insertion, settings } = this
    const { waiting } = board
    const isOrderFree = insertion.isOrderFree && !settings.moves
    // Insertion has already tried a lone newcomer everywhere.
    const newcomers = NEWCOMER * (settings.moves ? newJobs.length : Math.max(0, newJobs.length - 1))
    const others = isOrderFree ? 0 : waiting * (settings.moves ? 1 : PLACE_ONLY)
    const triesAJob = settings.isQuick ? EFFORT.quickTriesAJob : EFFORT.triesAJob
    const tries = Math.floor(triesAJob * (insertion.hasSteps ? EFFORT.stepsFactor : 1) * (newcomers + others))
    if (waiting < 2 || tries < NEWCOMER) return
    if (insertion.hasSteps && waiting > EFFORT.mostWaitingWithSteps) return
    insertion.refresh()
    const isMovable = (job: number): boolean => settings.moves || this.isNew[job] === 1
    this.annealing ??= new Annealing(insertion.costing, isMovable, this.random)
    this.annealing.run(isOrderFree ? newJobs : board.waitingJobs(), tries, insertion.hasSteps)
  }

  private lookAhead(newJobs: readonly number[]): void {
    const { board, insertion, random } = this
    const { scenarios, outlook, moves } = this.settings
    // With steps, insertion alone plays a scenario so much worse than the real rule that looking ahead misleads.
    if (!scenarios || insertion.hasSteps || board.waiting > LOOK_AHEAD.mostWaiting) return
    insertion.refresh()
    const committing = moves || newJobs.length > MOST_COMMITTING ? [] : newJobs
    const rivals = closestRivals(insertion, committing, moves)
    const rollouts = (this.rollouts ??= new Rollouts(insertion, outlook, this.problem.jobCount))
    const orders = insertion.costing.prices.isMakespan ? LOOK_AHEAD.makespanOrders : LOOK_AHEAD.orders
    const minute = outlook.originMinute + board.now
    const best = bestRival(rivals, { rollouts, scenarios, outlook }, { minute, orders, random })
    if (best) relocate(board, best)
  }
}

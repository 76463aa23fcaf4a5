import { groupBy } from '../../problem/group-by'
import { mixHash, type Random } from '../../problem/random'
import type { ArrivalProfile } from '../cost/arrival-profile'
import { figuresOf, minutesLate } from '../cost/figures'
import { Prices, type Outlook } from '../cost/prices'
import { USUAL_PRICING } from '../cost/pricing'
import { readOrder, standsAlone, withSpareJobs, type Past, type PastOrder } from '../model/past-order'
import { NO_JOBS, NONE, ROUNDING, type Problem } from '../model/problem'
import { sequenceOf } from '../timing/lineup'
import type { Sequence } from '../timing/plan'
import { Board, type OnStart } from './board'
import { Costing } from './costing'
import { cheapestOf, Insertion, type Position } from './insertion'
import { LookAhead } from './look-ahead'
import { EFFORT, LOOK_AHEAD } from './parameters'
import { Scenarios } from './scenarios'
import { Tidying } from './tidying'

export interface DispatchSettings {
  /** What was learned. Without it there is one price for all machines, all day. */
  outlook?: Outlook
  /** With these it looks ahead. They number machines and families as the problem does. */
  pastDays?: Past['days']
  moves: boolean
  /** A job that is to start within so many minutes keeps its machine and its place. */
  frozen?: number
  /** Whether to search only a little. */
  isQuick?: boolean
  /** The most work of tidying, and of trying positions with people or tools, for one arrival. */
  mostWork?: number
  seed?: number
}

export interface Placing {
  isPinned?: (job: number) => boolean
  /** Whether the jobs are an order that has just come, which may pass frozen jobs where it would be late behind them. */
  mayRush?: boolean
}

/** The jobs that have just been inserted, the number of their orders, and the jobs that were set aside for it. */
interface Inserted {
  jobs: readonly number[]
  orders: number
  kept: readonly number[]
}

/** The latest orders with about this many jobs tell what kind of day it is, to the prices and the scenarios. */
export const RECENT_JOBS = 200
/** Room for the jobs of one scenario. */
const SPARE_JOBS = 128
/** Of more jobs than this that arrive together, none has its machine questioned by looking ahead. */
const MOST_COMMITTING = 3
/** Against a job that may change its machine, one that may only change its place earns this part of the tries. */
const PLACE_ONLY = 1 / 8
/** A job that has just come has had no tries at earlier arrivals, so it gets this many times as many. */
const NEWCOMER = 5
/** A plan that is better by less than a second is no better. */
const LEAST_GAIN = 1 / 60

function plainOutlook({ machineCount, objective }: Problem): Outlook {
  return {
    alpha: new Float64Array(machineCount).fill(1),
    resourceAlpha: [],
    pricing: USUAL_PRICING[objective],
    profile: { work: [], jobMinutes: 1, priority: 1, machines: 1 },
    originMinute: 0,
  }
}

/**
 * The one step for "an order arrives": insert it where the priced cost rises least, tidy the lines, and look ahead.
 * A step depends on the board and the recent orders alone, and not on how jobs are numbered. So the desk, which makes
 * a dispatcher for each decision, gets what a replay gets, which keeps one all day.
 */
export class Dispatcher {
  readonly board: Board
  private readonly insertion: Insertion
  /** Each order's jobs, and the order itself once it has been read for looking ahead. */
  private readonly recent: { jobs: readonly number[]; order?: PastOrder }[] = []
  private recentJobs = 0
  /** Each step draws afresh, by what it finds on the board. */
  private lottery = 0
  private draws = 0
  private readonly random: Random = () => mixHash(this.lottery, mixHash(0, this.draws++)) / 2 ** 32
  private readonly isNew: Uint8Array
  /** The board before any job was set aside as frozen or pinned. */
  private whole?: Board
  private tidying?: Tidying
  private lookAhead?: LookAhead

  constructor(
    private readonly problem: Problem,
    private settings: DispatchSettings,
  ) {
    this.board = new Board(
      settings.pastDays ? withSpareJobs(problem, SPARE_JOBS, SPARE_JOBS * problem.machineCount) : problem,
    )
    this.insertion = new Insertion(
      new Costing(this.board, new Prices(this.board.problem, settings.outlook ?? plainOutlook(problem))),
    )
    this.isNew = new Uint8Array(problem.jobCount)
  }

  /** The jobs timed so far. */
  get work(): number {
    return this.insertion.costing.work
  }

  /** Takes over jobs that were placed before. */
  adopt(sequence: Sequence): void {
    this.board.append(sequence)
    this.insertion.admit(Array.from(sequence.jobs))
  }

  /** Goes on where another has got to, whose problem has the first of this one's jobs. That one stays as it is. */
  continueFrom(earlier: Dispatcher): void {
    const { board } = this
    board.copyFrom(earlier.board)
    for (let job = 0; job < earlier.problem.jobCount; job++) board.timer.copyJob(earlier.board.timer, job)
    this.insertion.costing.tail.set(earlier.insertion.costing.tail)
    this.recent.push(...earlier.recent)
    this.recentJobs = earlier.recentJobs
  }

  /** Notes an order that came earlier, given by its jobs. */
  remember(jobs: readonly number[]): void {
    this.recent.push({ jobs })
    this.recentJobs += jobs.length
  }

  /** From now on it uses nothing that was learned. */
  fallBack(): void {
    this.settings = { ...this.settings, outlook: undefined, pastDays: undefined }
    this.insertion.costing.prices = new Prices(this.board.problem, plainOutlook(this.problem))
  }

  /** Lets time pass. A quick replay also settles at once what no later order could change. */
  advance(now: number, onStart?: OnStart): void {
    const { isQuick, moves } = this.settings
    this.board.advance(now, isQuick && !moves && this.insertion.isOrderFree ? Infinity : now, onStart)
  }

  /** Places jobs that are in no line, given in the order of their links. Those that wait for them must be among them. Says whether frozen jobs were passed. */
  place(arriving: readonly number[], placing: Placing = {}): boolean {
    return this.finishPlacing(this.beginPlacing(arriving, placing), placing)
  }

  /** The first half of placing, which only inserts. A host may answer other calls before the second. */
  beginPlacing(jobs: readonly number[], { isPinned }: Placing): Inserted {
    const orders = this.welcome(jobs)
    const isSettled = this.insertion.isOrderFree && !this.settings.moves
    const kept = this.setAside(isSettled ? Infinity : (this.settings.frozen ?? 0), jobs, isPinned)
    this.insert(jobs)
    return { jobs, orders, kept }
  }

  finishPlacing({ jobs, orders, kept }: Inserted, { isPinned, mayRush }: Placing): boolean {
    this.improve(jobs)
    this.putBack(kept)
    return (
      mayRush === true &&
      orders === 1 &&
      !!this.settings.frozen &&
      kept.length > 0 &&
      this.rush(jobs, kept, isPinned)
    )
  }

  /** A job's cheapest position on each of its machines, the cheapest first, with its end there and the price of its minutes. */
  rank(job: number, isPinned?: Placing['isPinned']): (Position & { end: number; price: number })[] {
    const { board, insertion } = this
    const { costing } = insertion
    this.welcome([job])
    const kept = this.setAside(this.settings.frozen ?? 0, [job], isPinned)
    insertion.admit([job])
    const byMachine = groupBy(insertion.optionsOf(job), (option) => this.problem.optionMachine[option])
    const tries = Math.max(1, EFFORT.rankingWork / byMachine.size / costing.planWork)
    insertion.refresh()
    const likely = [...byMachine.values()].flatMap((options) =>
      board.isHolding
        ? insertion.likelyPositions(job, options).slice(0, tries)
        : {
            option: options[0],
            cost: insertion.cheapestIn(job, options[0]),
            place: insertion.place,
            turn: 0,
          },
    )
    // Without people or tools, placing goes by the line's own cost, so that is what explains its choice.
    const tried = insertion
      .tryOut(job, likely)
      .map((own, at) => (board.isHolding ? own : { ...own, cost: likely[at].cost }))
    const ranked = Array.from(
      groupBy(tried, ({ option }) => this.problem.optionMachine[option]).values(),
      (own) => {
        const { start, ...best } = cheapestOf(own)
        return { ...best, price: best.end < Infinity ? costing.prices.ofOption(best.option, start, 0) : 0 }
      },
    )
    this.putBack(kept)
    return ranked.sort((a, b) => a.cost - b.cost)
  }

  /** The waiting jobs. */
  sequence(): Sequence {
    return sequenceOf(this.board)
  }

  /** Sets the prices and the lottery for this step, and gives the number of orders that have come. */
  private welcome(jobs: readonly number[]): number {
    const { board, problem, settings, recent } = this
    const { order } = problem
    const isOne = jobs.every((job) => order[job] === order[jobs[0]])
    const orders = isOne ? [jobs] : [...groupBy(jobs, (job) => order[job]).values()]
    if (jobs.length > 0 && (!settings.isQuick || !settings.outlook)) {
      while (this.recentJobs > RECENT_JOBS) this.recentJobs -= recent.shift()?.jobs.length ?? 0
      for (const own of orders) this.remember(own)
    }
    if (!settings.outlook) this.scaleByRecent(this.insertion.costing.prices.outlook.profile)
    const size = jobs.length > 0 ? Math.round(60 * problem.optionMinutes[problem.optionStart[jobs[0]]]) : 0
    this.lottery = mixHash(mixHash(settings.seed ?? 0, board.size), size) | 0
    this.draws = 0
    board.survey()
    for (const job of jobs) board.note(job)
    return orders.length
  }

  /** Where nothing is learned, the recent orders give the scale. */
  private scaleByRecent(profile: ArrivalProfile): void {
    const { machineCount, optionStart, optionMachine, optionMinutes, priority } = this.problem
    const isNamed = new Uint8Array(machineCount)
    let work = 0
    let priorities = 0
    let machines = 0
    for (const { jobs } of this.recent)
      for (let at = 0; at < jobs.length; at++) {
        let least = Infinity
        for (let k = optionStart[jobs[at]]; k < optionStart[jobs[at] + 1]; k++) {
          machines += 1 - isNamed[optionMachine[k]]
          isNamed[optionMachine[k]] = 1
          if (optionMinutes[k] < least) least = optionMinutes[k]
        }
        work += least
        priorities += priority[jobs[at]]
      }
    profile.jobMinutes = work / this.recentJobs || 1
    profile.priority = priorities / this.recentJobs || 1
    profile.machines = machines || 1
  }

  /** Takes the frozen and pinned jobs off the board as if they had started, and gives them in their order. */
  private setAside(
    frozen: number,
    arriving: readonly number[],
    isPinned?: Placing['isPinned'],
  ): readonly number[] {
    const { board } = this
    if (board.size === 0 || (frozen === 0 && !isPinned)) return NO_JOBS
    const kept: number[] = []
    ;(this.whole ??= new Board(board.problem, board.timer)).copyFrom(board)
    const until = board.now + frozen - ROUNDING
    board.settle(
      (job) => board.timer.start[job] < until || (isPinned?.(job) ?? false),
      (job) => kept.push(job),
    )
    board.survey()
    for (const job of arriving) board.note(job)
    return kept
  }

  /** Puts the jobs that were set aside in front again, and numbers the turns as the desk will store them. */
  private putBack(kept: readonly number[]): void {
    const { board, whole } = this
    if (kept.length === 0 && !board.isHolding) return
    board.merge()
    const jobs = Int32Array.from([...kept, ...board.merged.subarray(0, board.size)])
    if (whole && kept.length > 0) {
      board.settled.copyFrom(whole.settled)
      board.spent = whole.spent
    }
    board.clear()
    board.append({ jobs, option: board.optionOf })
    for (const job of jobs) board.note(job)
  }

  /** Each run of jobs of one order is priced by the board as the run before left it. */
  private insert(jobs: readonly number[]): void {
    const { order } = this.problem
    const work = (this.settings.mostWork ?? EFFORT.insertionWork) / jobs.length
    for (let from = 0, to = 1; from < jobs.length; from = to++) {
      while (to < jobs.length && order[jobs[to]] === order[jobs[from]]) to++
      this.insertion.placeAll(to - from === jobs.length ? jobs : jobs.slice(from, to), work)
    }
  }

  private improve(newJobs: readonly number[]): void {
    for (const job of newJobs) this.isNew[job] = 1
    this.tidy(newJobs)
    this.question(newJobs)
    for (const job of newJobs) this.isNew[job] = 0
  }

  private tidy(newJobs: readonly number[]): void {
    const { board, insertion, settings } = this
    const isOrderFree = insertion.isOrderFree && !settings.moves
    // Insertion has already tried a lone newcomer everywhere.
    const newcomers = NEWCOMER * (settings.moves ? newJobs.length : Math.max(0, newJobs.length - 1))
    const others = isOrderFree ? 0 : board.size * (settings.moves ? 1 : PLACE_ONLY)
    const triesAJob = settings.isQuick ? EFFORT.quickTriesAJob : EFFORT.triesAJob
    const tries = Math.floor(triesAJob * (board.isLinked ? EFFORT.linkedFactor : 1) * (newcomers + others))
    if (board.size < 2 || tries < NEWCOMER) return
    const { mostWork = EFFORT.annealingWork } = settings
    if (board.isLinked && mostWork / insertion.costing.planWork < EFFORT.fewestTriesAJob * board.size) return
    insertion.refresh()
    this.tidying ??= new Tidying(
      insertion,
      (job) => this.settings.moves || this.isNew[job] === 1,
      this.random,
    )
    this.tidying.run(isOrderFree ? newJobs : board.jobs(), tries, mostWork)
  }

  private question(newJobs: readonly number[]): void {
    const { board, insertion } = this
    const { pastDays, moves, outlook } = this.settings
    // In linked lines, insertion alone plays a scenario so much worse than the real rule that looking ahead misleads.
    if (!pastDays || board.isLinked || board.size > LOOK_AHEAD.mostWaiting) return
    const originMinute = outlook?.originMinute ?? 0
    const recent = this.recent.map((own) => (own.order ??= readOrder(this.problem, own.jobs, originMinute)))
    if (!recent.every(standsAlone)) return
    insertion.refresh()
    const scenariosOfToday = (): Scenarios => {
      const scenarios = new Scenarios(pastDays)
      for (const order of recent) if (order.minute >= 0) scenarios.observe(order)
      return scenarios
    }
    this.lookAhead ??= new LookAhead(insertion, this.problem.jobCount)
    this.lookAhead.run(
      moves || newJobs.length > MOST_COMMITTING ? [] : newJobs,
      moves,
      scenariosOfToday,
      this.random,
    )
  }

  /**
   * A late order may go ahead of the frozen jobs, where that makes both it less late and the plan better. They still
   * keep their machines and their sequence, and nothing is tidied.
   */
  private rush(jobs: readonly number[], frozen: readonly number[], isPinned?: Placing['isPinned']): boolean {
    const { board, problem } = this
    const { timer } = board
    const outcome = (): { late: number; starts: number[]; values: number[] } => {
      board.time()
      const waiting = board.merged.subarray(0, board.size)
      const running = waiting.filter((job) => timer.end[job] < Infinity)
      const { tardiness, flow } = figuresOf(problem, {
        jobs: running,
        end: timer.end,
        changeover: timer.changeover,
      })
      const lastEnd = Math.max(...board.planned.freeAt.filter(Number.isFinite))
      return {
        late: Math.max(
          ...jobs.map((job) => (problem.nextLast[job] === NONE ? 0 : minutesLate(problem, timer, job))),
        ),
        starts: frozen.map((job) => timer.start[job]),
        values: [
          waiting.length - running.length,
          { makespan: lastEnd, flow, tardiness }[problem.objective],
          flow,
        ],
      }
    }
    if (problem.due[jobs[0]] === Infinity || !this.whole) return false
    const usual = outcome()
    if (usual.late === 0) return false
    const usualSequence = this.sequence()
    board.copyFrom(this.whole)
    const pinned = this.setAside(0, jobs, isPinned)
    this.insert(jobs)
    this.putBack(pinned)
    const rushed = outcome()
    const decisive = rushed.values.findIndex((value, at) => Math.abs(value - usual.values[at]) > LEAST_GAIN)
    const isBetter = decisive >= 0 && rushed.values[decisive] < usual.values[decisive]
    const hasPassed = rushed.starts.some((start, at) => start > usual.starts[at] + ROUNDING)
    if (isBetter && hasPassed && rushed.late < usual.late - ROUNDING) return true
    board.clear()
    board.append(usualSequence)
    return false
  }
}

import { NONE, optionOn } from '../../model/problem'
import { drawOption, type SearchContext } from '../base/context'
import type { Relocation } from './relocation'
import type { TimedSequence } from './timed-sequence'

/** The most jobs of a line that lie between a job and its new place: of its own line, and of another. */
const [MOST_PASSED, MOST_PASSED_ELSEWHERE] = [15, 3]
/** Of 16 moves, those below each figure and not below the one before are of its kind. The others swap orders. */
const [PLACE, TRADE, BATCH, FOLLOW] = [6, 8, 11, 14]

/** Draws random relocations. Each takes a job and a partner that runs at about its time, on one of its machines. */
export class Relocator {
  constructor(
    private readonly context: SearchContext,
    private readonly timed: TimedSequence,
    private readonly move: Relocation,
  ) {}

  /** Fills the move. False if the draw is no move that can be made. */
  draw(): boolean {
    const { dice, problem, traits, parameters } = this.context
    const { timed, move } = this
    move.clear()
    // Moving a job gains nothing at once unless its delay has a price, so those get a second chance.
    let job = dice.below(problem.jobCount)
    if (!traits.hasHolds && timed.delayPrice[job] < traits.meanPriority / 1000)
      job = dice.below(problem.jobCount)
    const choices = dice.bits()
    const option = choices & 1 ? drawOption(this.context, job) : timed.option[job]
    if (traits.hasHolds && dice.fraction() < parameters.turnShare)
      this.changeTurn(job, option, (choices & 2) === 0)
    else this.changeLines(job, option, choices)
    if (move.count === 0 || !move.keepsLinks(problem)) return false
    move.arrange()
    return true
  }

  /** The job passes others on any machine, and so gets its people and tools before or after them. */
  private changeTurn(job: number, option: number, isEarlier: boolean): void {
    const { dice, problem, parameters } = this.context
    const passed = dice.smallUpTo(Math.ceil(parameters.turnReach * problem.machineCount))
    this.place(job, option, this.timed.rank[job] + (isEarlier ? -passed : passed + 1))
  }

  private changeLines(job: number, option: number, choices: number): void {
    const { timed } = this
    const { problem, traits } = this.context
    const machine = problem.optionMachine[option]
    const isEarlier = (choices & 2) === 0
    const partner = this.partnerOf(job, machine, isEarlier, traits.hasChangeovers && (choices & 12) === 0)
    // On its own machine a job passes its partner. On another, it may go to either side of it.
    const side = Number(machine === timed.machine[job] ? !isEarlier : (choices & 16) === 0)
    const kind = (choices >> 5) & 15
    if (partner === NONE) {
      if (option !== timed.option[job]) this.place(job, option, timed.rank[job])
    } else if (kind < PLACE || (kind >= TRADE && kind < BATCH && !traits.hasChangeovers))
      this.place(job, option, this.slotBeside(partner, side, job))
    else if (kind < TRADE) this.trade(job, partner)
    else if (kind < BATCH) this.moveBatch(job, machine, this.slotBeside(partner, side, job))
    else if (kind < FOLLOW) this.joinOrder(job, partner, side)
    else this.swapOrders(job, partner)
  }

  /** A job of this machine, a few places earlier or later than the job; or the next one of its family there. */
  private partnerOf(job: number, machine: number, isEarlier: boolean, seeksFamily: boolean): number {
    const { timed } = this
    const { family } = this.context.problem
    const links = isEarlier ? timed.ahead : timed.behind
    let partner = links[job]
    if (machine !== timed.machine[job]) {
      const before = timed.lastBefore(machine, timed.rank[job])
      partner = isEarlier ? before : before === NONE ? timed.first[machine] : timed.behind[before]
    }
    if (partner === NONE) return NONE
    for (
      let left = seeksFamily
        ? MOST_PASSED
        : this.context.dice.smallUpTo(machine === timed.machine[job] ? MOST_PASSED : MOST_PASSED_ELSEWHERE);
      left > 1;
      left--
    ) {
      if (links[partner] === NONE || (seeksFamily && family[partner] === family[job])) break
      partner = links[partner]
    }
    return partner
  }

  /** Of the slots in the gap ahead of the partner (side 0) or behind it, the one nearest to the job's rank. */
  private slotBeside(partner: number, side: number, job: number): number {
    const { ahead, behind, rank } = this.timed
    const before = side === 0 ? ahead[partner] : partner
    const after = side === 0 ? partner : behind[partner]
    return Math.min(
      Math.max(rank[job], before === NONE ? 0 : rank[before] + 1),
      after === NONE ? rank.length : rank[after],
    )
  }

  /** Linked jobs that the job would pass move by as many ranks as it does, which keeps their distance in time. */
  private place(job: number, option: number, slot: number): void {
    const { move } = this
    const { rank } = this.timed
    if (move.newOption[job] !== NONE) return
    move.add(job, option, slot)
    if (move.newOption[job] === NONE) return
    const ranks = slot - rank[job]
    const linked = ranks < 0 ? this.context.problem.before[job] : this.context.problem.after[job]
    for (let k = 0; k < linked.length; k++) {
      const other = linked[k]
      if (ranks < 0 ? rank[other] >= slot : rank[other] < slot)
        this.place(other, this.timed.option[other], rank[other] + ranks)
    }
  }

  private trade(job: number, partner: number): void {
    const { rank, machine } = this.timed
    const partnerOption = this.optionOn(partner, machine[job])
    if (partnerOption === NONE) return
    this.place(job, this.optionOn(job, machine[partner]), rank[partner])
    this.place(partner, partnerOption, rank[job])
  }

  /** Moves the job with its neighbours of one family. */
  private moveBatch(job: number, machine: number, slot: number): void {
    const { family } = this.context.problem
    const { ahead, behind } = this.timed
    let member = job
    while (ahead[member] !== NONE && family[ahead[member]] === family[job]) member = ahead[member]
    for (; member !== NONE && family[member] === family[job]; member = behind[member]) {
      const option = this.optionOn(member, machine)
      if (option !== NONE) this.place(member, option, slot)
    }
  }

  /** Each step of the job's order goes next to the same step of the partner's: ahead of it for side 0. */
  private joinOrder(job: number, partner: number, side: number): void {
    const { rank, machine, option } = this.timed
    let [step, guide] = [this.firstStep(job), this.firstStep(partner)]
    for (let ranks = 0; step !== NONE; step = this.nextStep(step)) {
      if (guide !== NONE) ranks = rank[guide] + side - rank[step]
      const led = guide === NONE ? NONE : this.optionOn(step, machine[guide])
      this.move.add(step, led === NONE ? option[step] : led, rank[step] + ranks)
      if (guide !== NONE) guide = this.nextStep(guide)
    }
  }

  /** The steps of two orders change places, one by one, and machines too where they can. */
  private swapOrders(job: number, partner: number): void {
    const { rank, machine, option } = this.timed
    for (
      let a = this.firstStep(job), b = this.firstStep(partner);
      a !== NONE && b !== NONE;
      a = this.nextStep(a), b = this.nextStep(b)
    ) {
      const forA = this.optionOn(a, machine[b])
      const forB = forA === NONE ? NONE : this.optionOn(b, machine[a])
      this.move.add(a, forB === NONE ? option[a] : forA, rank[b])
      this.move.add(b, forB === NONE ? option[b] : forB, rank[a])
    }
  }

  /** Where an order branches, this and `nextStep` follow one way through it. */
  private firstStep(job: number): number {
    const { before } = this.context.problem
    while (before[job].length > 0) job = before[job][0]
    return job
  }

  private nextStep(job: number): number {
    const later = this.context.problem.after[job]
    return later.length > 0 ? later[0] : NONE
  }

  private optionOn(job: number, machine: number): number {
    return machine === this.timed.machine[job]
      ? this.timed.option[job]
      : optionOn(this.context.problem, job, machine)
  }
}

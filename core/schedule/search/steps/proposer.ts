import { NONE } from '../../problem/problem'
import type { Context } from '../base/context'
import { drawMachine } from '../base/options'
import type { Network } from './network'
import type { Relocation } from './relocation'

/** The most jobs of a line that lie between a job and its new place: of its own line, and of another. */
const [MOST_PASSED, MOST_PASSED_ELSEWHERE] = [15, 3]
/** Of 16 moves, those below each figure and not below the one before are of its kind. The others swap orders. */
const [PLACE, TRADE, BATCH, FOLLOW] = [6, 8, 11, 14]

/** Draws random relocations. Each takes a job and a partner that runs at about its time, on one of its machines. */
export class Proposer {
  constructor(
    private readonly context: Context,
    private readonly network: Network,
    private readonly move: Relocation,
  ) {}

  /** Fills the move. False if the draw is no move that can be made. */
  draw(): boolean {
    const { dice, problem, traits } = this.context
    const { network, move } = this
    move.clear()
    // Moving a job gains nothing at once unless its delay has a price, so those get a second chance.
    let job = dice.below(problem.jobCount)
    if (network.delayPrice[job] < traits.meanPriority / 1000) job = dice.below(problem.jobCount)
    const choices = dice.bits()
    const machine = choices & 1 ? drawMachine(this.context, job) : network.machine[job]
    const isEarlier = (choices & 2) === 0
    const partner = this.partnerOf(job, machine, isEarlier, traits.hasChangeovers && (choices & 12) === 0)
    // On its own machine a job passes its partner. On another, it may go to either side of it.
    const side = Number(machine === network.machine[job] ? !isEarlier : (choices & 16) === 0)
    const kind = (choices >> 5) & 15

    if (partner === NONE) {
      if (machine === network.machine[job]) return false
      this.place(job, machine, network.rank[job])
    } else if (kind < PLACE || (kind >= TRADE && kind < BATCH && !traits.hasChangeovers))
      this.place(job, machine, this.slotBeside(partner, side, job))
    else if (kind < TRADE) this.trade(job, partner)
    else if (kind < BATCH) this.moveBatch(job, machine, this.slotBeside(partner, side, job))
    else if (kind < FOLLOW) this.joinOrder(job, partner, side)
    else this.swapOrders(job, partner)

    if (move.count === 0 || !move.keepsSteps(problem)) return false
    move.arrange()
    return true
  }

  /** A job of this machine, a few places earlier or later than the job; or the next one of its family there. */
  private partnerOf(job: number, machine: number, isEarlier: boolean, seeksFamily: boolean): number {
    const { network } = this
    const { family } = this.context.problem
    const links = isEarlier ? network.ahead : network.behind
    let partner = links[job]
    if (machine !== network.machine[job]) {
      const before = network.lastBefore(machine, network.rank[job])
      partner = isEarlier ? before : before === NONE ? network.first[machine] : network.behind[before]
    }
    if (partner === NONE) return NONE
    for (
      let left = seeksFamily
        ? MOST_PASSED
        : this.context.dice.smallUpTo(machine === network.machine[job] ? MOST_PASSED : MOST_PASSED_ELSEWHERE);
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
    const { ahead, behind, rank } = this.network
    const before = side === 0 ? ahead[partner] : partner
    const after = side === 0 ? partner : behind[partner]
    return Math.min(
      Math.max(rank[job], before === NONE ? 0 : rank[before] + 1),
      after === NONE ? rank.length : rank[after],
    )
  }

  /** Steps that the job would pass move by as many ranks as it does, which keeps their distance in time. */
  private place(job: number, machine: number, slot: number): void {
    const { previousStep, nextStep } = this.context.problem
    const { rank, machine: machineOf } = this.network
    const ranks = slot - rank[job]
    this.move.add(job, machine, slot)
    for (
      let step = previousStep[job], limit = slot;
      step !== NONE && rank[step] >= limit;
      step = previousStep[step]
    )
      this.move.add(step, machineOf[step], (limit = rank[step] + ranks))
    for (let step = nextStep[job], limit = slot; step !== NONE && rank[step] < limit; step = nextStep[step])
      this.move.add(step, machineOf[step], (limit = rank[step] + ranks))
  }

  private trade(job: number, partner: number): void {
    const { rank, machine } = this.network
    if (!this.canRun(partner, machine[job])) return
    this.place(job, machine[partner], rank[partner])
    this.place(partner, machine[job], rank[job])
  }

  /** Moves the job with its neighbours of one family. */
  private moveBatch(job: number, machine: number, slot: number): void {
    const { family } = this.context.problem
    const { ahead, behind } = this.network
    let member = job
    while (ahead[member] !== NONE && family[ahead[member]] === family[job]) member = ahead[member]
    for (; member !== NONE && family[member] === family[job]; member = behind[member])
      if (this.canRun(member, machine)) this.place(member, machine, slot)
  }

  /** Each step of the job's order goes next to the same step of the partner's: ahead of it for side 0. */
  private joinOrder(job: number, partner: number, side: number): void {
    const { nextStep } = this.context.problem
    const { rank, machine } = this.network
    let [step, guide] = [this.firstStep(job), this.firstStep(partner)]
    for (let ranks = 0; step !== NONE; step = nextStep[step]) {
      if (guide !== NONE) ranks = rank[guide] + side - rank[step]
      const isLed = guide !== NONE && this.canRun(step, machine[guide])
      this.move.add(step, machine[isLed ? guide : step], rank[step] + ranks)
      if (guide !== NONE) guide = nextStep[guide]
    }
  }

  /** The steps of two orders change places, one by one, and machines too where they can. */
  private swapOrders(job: number, partner: number): void {
    const { nextStep } = this.context.problem
    const { rank, machine } = this.network
    let [a, b] = [this.firstStep(job), this.firstStep(partner)]
    for (; a !== NONE && b !== NONE; a = nextStep[a], b = nextStep[b]) {
      const canTrade = this.canRun(a, machine[b]) && this.canRun(b, machine[a])
      this.move.add(a, machine[canTrade ? b : a], rank[b])
      this.move.add(b, machine[canTrade ? a : b], rank[a])
    }
  }

  private firstStep(job: number): number {
    const { previousStep } = this.context.problem
    while (previousStep[job] !== NONE) job = previousStep[job]
    return job
  }

  private canRun(job: number, machine: number): boolean {
    const { minutes, machineCount } = this.context.problem
    return minutes[job * machineCount + machine] < Infinity
  }
}

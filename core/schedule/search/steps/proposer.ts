import { NONE } from '../../problem/problem'
import type { Context } from '../base/context'
import { drawMachine } from '../base/options'
import type { Network } from './network'
import type { Relocation } from './relocation'

/** The most jobs of its line that a job passes in one move. */
const MOST_PASSED = 15

/** Draws random relocations. A job that passes another step of its order takes that step along. */
export class Proposer {
  constructor(
    private readonly context: Context,
    private readonly network: Network,
    private readonly move: Relocation,
  ) {}

  /** Fills the move. False if the draw is no move. */
  draw(): boolean {
    const { dice, problem, traits } = this.context
    const { delayPrice } = this.network
    this.move.clear()
    // Moving a job gains nothing at once unless its delay has a price, so those get a second chance.
    let job = dice.below(problem.jobCount)
    if (delayPrice[job] < traits.meanPriority / 1000) job = dice.below(problem.jobCount)
    const kind = dice.below(16)
    const machine = kind < 7 ? drawMachine(this.context, job) : this.network.machine[job]
    if (machine !== this.network.machine[job])
      return kind < 5 ? this.reassign(job, machine) : this.trade(job, machine)

    const isEarlier = (dice.bits() & 1) === 0
    const passed = this.neighbour(job, isEarlier)
    if (passed === NONE) return false
    const slot = this.network.rank[passed] + (isEarlier ? 0 : 1)
    if (kind === 15) this.swapOrders(job, passed)
    else if (kind === 14) this.shiftOrder(job, slot - this.network.rank[job])
    else if (kind >= 11 && traits.hasChangeovers) this.moveBatch(job, slot)
    else this.place(job, machine, slot)
    return true
  }

  /** A job a few places ahead or behind in the job's line. */
  private neighbour(job: number, isEarlier: boolean): number {
    const links = isEarlier ? this.network.ahead : this.network.behind
    let passed = links[job]
    if (passed === NONE) return NONE
    for (let left = this.context.dice.smallUpTo(MOST_PASSED); left > 1 && links[passed] !== NONE; left--)
      passed = links[passed]
    return passed
  }

  /** Puts the job on another machine, at about its own time. */
  private reassign(job: number, machine: number): boolean {
    const { dice } = this.context
    const { rank, behind, first } = this.network
    const before = this.network.lastBefore(machine, rank[job])
    const after = before === NONE ? first[machine] : behind[before]
    const kind = dice.below(6)
    let slot = rank[job]
    if (kind < 2 && before !== NONE) slot = rank[kind === 0 ? before : this.neighbourOrSelf(before, true)]
    else if (kind >= 4 && after !== NONE)
      slot = rank[kind === 4 ? after : this.neighbourOrSelf(after, false)] + 1
    this.place(job, machine, slot)
    return true
  }

  private neighbourOrSelf(job: number, isEarlier: boolean): number {
    const passed = this.neighbour(job, isEarlier)
    return passed === NONE ? job : passed
  }

  /** The job changes machines with one that runs at about its time. */
  private trade(job: number, machine: number): boolean {
    const { dice, problem } = this.context
    const { rank, behind, first } = this.network
    const before = this.network.lastBefore(machine, rank[job])
    const other = before === NONE ? first[machine] : dice.bits() & 1 ? before : behind[before]
    const own = this.network.machine[job]
    if (other === NONE || problem.minutes[other * problem.machineCount + own] === Infinity) return false
    this.place(job, machine, rank[other])
    this.place(other, own, rank[job])
    return true
  }

  /** Moves the job with its neighbours of one family. */
  private moveBatch(job: number, slot: number): void {
    const { family } = this.context.problem
    const { ahead, behind, machine } = this.network
    let member = job
    while (ahead[member] !== NONE && family[ahead[member]] === family[job]) member = ahead[member]
    for (; member !== NONE && family[member] === family[job]; member = behind[member])
      this.place(member, machine[job], slot)
  }

  private shiftOrder(job: number, ranks: number): void {
    const { nextStep } = this.context.problem
    const { rank, machine } = this.network
    for (let step = this.firstStep(job); step !== NONE; step = nextStep[step])
      this.move.add(step, machine[step], rank[step] + ranks)
  }

  /** The steps of two orders change places, one by one, and machines too where they can. */
  private swapOrders(job: number, other: number): void {
    const { nextStep, minutes, machineCount } = this.context.problem
    const { rank, machine } = this.network
    let [a, b] = [this.firstStep(job), this.firstStep(other)]
    for (; a !== NONE && b !== NONE; a = nextStep[a], b = nextStep[b]) {
      const canTrade =
        minutes[a * machineCount + machine[b]] + minutes[b * machineCount + machine[a]] < Infinity
      this.move.add(a, machine[canTrade ? b : a], rank[b])
      this.move.add(b, machine[canTrade ? a : b], rank[a])
    }
  }

  private firstStep(job: number): number {
    const { previousStep } = this.context.problem
    while (previousStep[job] !== NONE) job = previousStep[job]
    return job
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
}

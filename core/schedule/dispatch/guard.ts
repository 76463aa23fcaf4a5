import { byHand, valuesOf } from '../../problem/parameters'
import type { GuardStatus } from '../../problem/policy'
import { STUCK_COST, type Outlook } from '../cost/prices'
import { NO_FAMILY } from '../model/changeovers'
import { withPlant, type Problem } from '../model/problem'
import type { Arrival } from './arrivals'
import { Board } from './board'
import { Dispatcher } from './dispatcher'
import type { ClockModel } from './learned'
import { EFFORT } from './parameters'

const GUARD = valuesOf({
  /** Today may lag this many times as far as replayed past days did, since only a few were replayed. */
  lagFactor: byHand(1.5, 1, 10),
  /** It may lag this part of a day's cost more, so that one unlucky order raises no alarm. */
  lagMargin: byHand(0.25, 0, 10),
  /** The state is "at risk" from this part of the way to the limit. */
  atRisk: byHand(0.7, 0, 1),
})

const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`

export const UNGUARDED: GuardStatus = {
  state: 'no-model',
  reason: 'The rule in charge uses nothing that was learned.',
  sinceJob: null,
  forced: false,
  pressure: 0,
}

/**
 * Gives a day's orders to two shadows in an empty shop, one with the weights and one that learns nothing, and falls
 * back when the first is far behind. What an operator decides otherwise is thus never held against the weights.
 */
export class Guard {
  /** The furthest that the weights have been behind, in minutes of cost. */
  mostBehind = 0
  private lag = 0
  private jobs = 0
  private firstArrival?: number
  private fellBackAfter: number | null = null
  private readonly dayCost: number
  private readonly allowed: number
  private readonly shadows: { dispatcher: Dispatcher; scratch: Board }[]

  constructor(
    problem: Problem,
    outlook: Outlook,
    moves: boolean,
    model: Pick<ClockModel, 'usualCost' | 'usualLag' | 'profile'>,
  ) {
    const { usualCost, usualLag, profile } = model
    // Where hardly an order is ever late, one late order must not look like a disaster.
    this.dayCost = Math.max(usualCost, profile.jobMinutes * profile.priority * profile.machines)
    this.allowed = (GUARD.lagFactor * usualLag) / this.dayCost + GUARD.lagMargin
    const empty = withPlant(problem, {
      freeAt: problem.freeAt.map(() => 0),
      setUpFor: problem.setUpFor.map(() => NO_FAMILY),
    })
    this.shadows = [outlook, undefined].map((own) => {
      const dispatcher = new Dispatcher(empty, {
        outlook: own,
        moves,
        isQuick: true,
        mostWork: EFFORT.shadowWork,
      })
      return { dispatcher, scratch: new Board(empty, dispatcher.board.timer) }
    })
  }

  get hasFallenBack(): boolean {
    return this.fellBackAfter !== null
  }

  /** Goes on where another has got to, whose problem has the first of this one's jobs. That one stays as it is. */
  continueFrom(earlier: Guard): void {
    this.mostBehind = earlier.mostBehind
    this.lag = earlier.lag
    this.jobs = earlier.jobs
    this.firstArrival = earlier.firstArrival
    this.fellBackAfter = earlier.fellBackAfter
    this.shadows.forEach(({ dispatcher }, at) => dispatcher.continueFrom(earlier.shadows[at].dispatcher))
  }

  /** Once it has fallen back, it stays so. */
  follow({ time, jobs }: Arrival): void {
    if (this.hasFallenBack) return
    const since = (this.firstArrival ??= time)
    const [ours, theirs] = this.shadows.map(({ dispatcher, scratch }) => {
      dispatcher.advance(time)
      dispatcher.place(jobs)
      scratch.copyFrom(dispatcher.board)
      return Math.min(
        STUCK_COST,
        scratch.finalCost() - (scratch.problem.objective === 'makespan' ? since : 0),
      )
    })
    this.jobs += jobs.length
    this.lag = (ours - theirs) / Math.max(this.dayCost, theirs)
    if (ours < STUCK_COST) this.mostBehind = Math.max(this.mostBehind, ours - theirs)
    if (this.lag > this.allowed) this.fellBackAfter = this.jobs
  }

  status(): GuardStatus {
    const pressure = Math.max(0, Math.min(1, this.lag / this.allowed))
    const status = { pressure, sinceJob: this.fellBackAfter, forced: false }
    if (this.lag < GUARD.atRisk * this.allowed)
      return {
        ...status,
        state: 'following',
        reason: 'The day is keeping up with a rule that learns nothing.',
      }
    const behind = this.lag > 1 ? "more than a whole day's cost" : `${percent(this.lag)} of a day's cost`
    const reason = `behind a rule that learns nothing by ${behind}, where ${percent(this.allowed)} is allowed.`
    return this.hasFallenBack
      ? { ...status, state: 'fallen-back', reason: `The day fell ${reason}` }
      : { ...status, state: 'at-risk', reason: `The day is ${reason}` }
  }
}

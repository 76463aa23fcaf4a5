import type { GuardStatus } from '../../problem/policy'
import { byHand, valuesOf } from '../../problem/parameters'
import { Board } from './board'
import type { ClockModel } from './model'
import { NEVER } from './prices'
import type { Rule } from './rule'

const GUARD = valuesOf({
  /** Today may lag this many times as far as replayed past days did, since only a few were replayed. */
  lagFactor: byHand(1.5, 1, 10),
  /** It may lag this part of a day's cost more, so that one unlucky order raises no alarm. */
  lagMargin: byHand(0.25, 0, 10),
  /** The state is "at risk" from this part of the way to the limit. */
  atRisk: byHand(0.7, 0, 1),
})

const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`

/** Gives the same orders to a shadow rule that learns nothing, and falls back when the day is far behind it. */
export class ClockGuard {
  /** The furthest that the day has been behind, in minutes of cost. */
  mostBehind = 0
  private lag = 0
  private firstArrival?: number
  private fellBackAfter: number | null = null
  private readonly dayCost: number
  private readonly allowed: number
  private readonly scratch: Board

  constructor(
    private readonly rule: Rule,
    readonly shadow: Rule,
    model: Pick<ClockModel, 'usualCost' | 'usualLag' | 'profile'>,
  ) {
    const { usualCost, usualLag, profile } = model
    // Where hardly an order is ever late, one late order must not look like a disaster.
    this.dayCost = Math.max(usualCost, profile.jobMinutes * profile.priority * profile.machines)
    this.allowed = (GUARD.lagFactor * usualLag) / this.dayCost + GUARD.lagMargin
    this.scratch = new Board(shadow.board.problem)
  }

  get hasFallenBack(): boolean {
    return this.fellBackAfter !== null
  }

  /** Call it when both rules have placed the same `jobs` jobs. */
  check(jobs: number): void {
    this.firstArrival ??= this.rule.board.now
    const [ours, theirs] = [this.rule, this.shadow].map(({ board }) => this.costIfNothingFollows(board))
    this.lag = (ours - theirs) / Math.max(this.dayCost, theirs)
    if (ours < NEVER) this.mostBehind = Math.max(this.mostBehind, ours - theirs)
    if (this.lag > this.allowed) this.fellBackAfter = jobs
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

  private costIfNothingFollows(board: Board): number {
    const { scratch } = this
    scratch.copyFrom(board)
    scratch.advance(board.now, NEVER)
    const since = board.problem.objective === 'makespan' ? (this.firstArrival ?? 0) : 0
    return scratch.waiting > 0 ? NEVER : Math.min(NEVER, scratch.spent - since)
  }
}

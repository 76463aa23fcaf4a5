import type { GuardStatus } from '../../assign/guard'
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
  /** The furthest that the day has been behind, as a part of a day's cost. */
  largestLag = 0
  private lag = 0
  private fellBackAfter: number | null = null
  private readonly allowed: number
  private readonly scratch: Board

  constructor(
    private readonly rule: Rule,
    readonly shadow: Rule,
    private readonly model: Pick<ClockModel, 'usualCost' | 'usualLag' | 'profile'>,
  ) {
    this.allowed = GUARD.lagFactor * model.usualLag + GUARD.lagMargin
    this.scratch = new Board(shadow.board.problem)
  }

  get hasFallenBack(): boolean {
    return this.fellBackAfter !== null
  }

  /** Call it when both rules have placed the same `jobs` jobs. */
  check(jobs: number): void {
    const { usualCost, profile } = this.model
    const [ours, theirs] = [this.rule, this.shadow].map(({ board }) => this.costIfNothingFollows(board))
    // Where hardly an order is ever late, one late order must not look like a disaster.
    const least = profile.jobMinutes * profile.priority * profile.machines
    this.lag = (ours - theirs) / Math.max(usualCost, theirs, least)
    this.largestLag = Math.max(this.largestLag, Math.min(1, this.lag))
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
    return scratch.waiting > 0 ? NEVER : Math.min(NEVER, scratch.spent)
  }
}

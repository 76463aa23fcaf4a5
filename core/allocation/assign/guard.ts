import { byHand, valuesOf } from '../../problem/parameters'
import type { GuardStatus } from '../../problem/policy'

/** The guard counts the day in tenths of a usual one, up to one and a half days. */
const STAGES_A_DAY = 10
export const LAG_STAGES = 15

const GUARD = valuesOf({
  /** Today may lag this many times as far as replayed past days did, since only a few were replayed. */
  lagFactor: byHand(1.5, 1, 10),
  /** It may lag this part of a day's result more, so that one unlucky large job raises no alarm. */
  lagMargin: byHand(0.3, 0, 10),
  /** The state is "at risk" from this part of the way to a threshold, which leaves time to look. */
  atRisk: byHand(0.7, 0, 1),
})

export function lagStage(jobs: number, usualJobs: number): number {
  return Math.min(LAG_STAGES - 1, Math.floor((STAGES_A_DAY * jobs) / usualJobs))
}

/** Today may be half or twice as long as usual, so a stage is allowed the lags of the stages around it too. */
export function allowedLag(usualLag: readonly number[], stage: number): number {
  return (
    GUARD.lagFactor * Math.max(...usualLag.slice(Math.max(0, Math.floor(stage / 2) - 1), stage + 3)) +
    GUARD.lagMargin
  )
}

const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`

/** Decides when the model stops being followed, and says why in plain words. */
export class AllocationGuard {
  private fallen: { reason: string; sinceJob: number; forced: boolean } | null = null
  private lag = 0
  private allowed = Infinity
  /** The lag that the operator accepted by resuming. */
  private acceptedLag = 0
  private ratio = 0
  private limit = Infinity

  get hasFallen(): boolean {
    return this.fallen !== null
  }

  /** The early test: how far today is behind the fallback rule, in parts of a day's result. */
  watchLag(jobs: number, lag: number, allowed: number): void {
    this.lag = lag
    this.allowed = allowed
    if (lag > allowed + this.acceptedLag)
      this.fall(
        jobs,
        `Today fell behind the fallback rule by ${percent(lag)} of a day's result, and the limit at this stage was ${percent(allowed + this.acceptedLag)}.`,
      )
  }

  /** Notes the value as a multiple of the running bound, for a warning before the hard limit. */
  watchRatio(ratio: number, limit: number): void {
    this.ratio = ratio
    this.limit = limit
  }

  /** The hard test: the fallback rule took a job because the weights would have passed the limit. */
  veto(jobs: number, limit: number): void {
    this.fall(
      jobs,
      `The weights would have led past ${limit.toFixed(1)} times the lower bound, which is worse than the fallback rule can ever do.`,
    )
  }

  force(jobs: number): void {
    this.fallen = { reason: 'The operator switched to the fallback rule.', sinceJob: jobs, forced: true }
  }

  resume(): void {
    // Only a lag near the limit is accepted, or forcing and resuming would loosen the guard.
    if (this.lag - this.acceptedLag > GUARD.atRisk * this.allowed) this.acceptedLag = this.lag
    this.fallen = null
  }

  status(): GuardStatus {
    const byLag = (this.lag - this.acceptedLag) / this.allowed
    const byRatio = (this.ratio - 1) / (this.limit - 1)
    const pressure = Math.max(0, byLag, byRatio)
    if (this.fallen) return { state: 'fallen-back', ...this.fallen, pressure }

    const following = { sinceJob: null, forced: false, pressure }
    if (pressure < GUARD.atRisk) {
      const reason = 'Today is well within its limits, so the model is followed.'
      return { state: 'following', reason, ...following }
    }
    const reason =
      byLag >= byRatio
        ? `Today is behind the fallback rule by ${percent(this.lag)} of a day's result. At ${percent(this.allowed + this.acceptedLag)} that rule takes over.`
        : `The load is ${this.ratio.toFixed(1)} times its lower bound. At ${this.limit.toFixed(1)} the fallback rule takes over.`
    return { state: 'at-risk', reason, ...following }
  }

  private fall(sinceJob: number, reason: string): void {
    this.fallen ??= { reason, sinceJob, forced: false }
  }
}

export interface GuardStatus {
  state: 'following' | 'at-risk' | 'fallen-back' | 'no-model'
  reason: string
  /** The number of jobs that had been assigned when it fell back. */
  sinceJob: number | null
  forced: boolean
  /** 0 far from the threshold, 1 at it. */
  pressure: number
}

/** Tenths of a usual day, up to one and a half days. */
export const LAG_STAGES = 15
/** Today may lag this many times as far as past days did, and this much more. */
const LAG_FACTOR = 1.5
const LAG_MARGIN = 0.3
const AT_RISK = 0.7

export function lagStage(jobs: number, usualJobs: number): number {
  return Math.min(LAG_STAGES - 1, Math.floor((10 * jobs) / usualJobs))
}

/** Days differ in length, so a stage is allowed what its neighbours saw too. */
export function allowedLag(usualLag: readonly number[], stage: number): number {
  return (
    LAG_FACTOR * Math.max(...usualLag.slice(Math.max(0, Math.floor(stage / 2) - 1), stage + 3)) + LAG_MARGIN
  )
}

const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`

/** Decides when the learned weights stop being followed, and says why in plain words. */
export class Guard {
  private fallen: { reason: string; sinceJob: number; forced: boolean } | null = null
  private lag = 0
  private allowed = Infinity
  /** The lag that the operator accepted by resuming. */
  private pardoned = 0
  private ratio = 0
  private limit = Infinity

  get hasFallen(): boolean {
    return this.fallen !== null
  }

  /** The early test: how far today is behind the fallback rule, in parts of a day's result. */
  watchLag(jobs: number, lag: number, allowed: number): void {
    this.lag = lag
    this.allowed = allowed
    if (lag > allowed + this.pardoned)
      this.fall(
        jobs,
        `Today fell behind the fallback rule by ${percent(lag)} of a day's result, and the limit at this stage was ${percent(allowed + this.pardoned)}.`,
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
    // Only a lag near the limit is pardoned, or forcing and resuming would loosen the guard.
    if (this.lag - this.pardoned > AT_RISK * this.allowed) this.pardoned = this.lag
    this.fallen = null
  }

  status(): GuardStatus {
    const byLag = (this.lag - this.pardoned) / this.allowed
    const byRatio = (this.ratio - 1) / (this.limit - 1)
    const pressure = Math.max(0, byLag, byRatio)
    if (this.fallen) return { state: 'fallen-back', ...this.fallen, pressure }

    const following = { sinceJob: null, forced: false, pressure }
    if (pressure < AT_RISK) {
      const reason = 'Today is well within its limits, so the learned weights are followed.'
      return { state: 'following', reason, ...following }
    }
    const reason =
      byLag >= byRatio
        ? `Today is behind the fallback rule by ${percent(this.lag)} of a day's result. At ${percent(this.allowed + this.pardoned)} that rule takes over.`
        : `The load is ${this.ratio.toFixed(1)} times its lower bound. At ${this.limit.toFixed(1)} the fallback rule takes over.`
    return { state: 'at-risk', reason, ...following }
  }

  private fall(sinceJob: number, reason: string): void {
    this.fallen ??= { reason, sinceJob, forced: false }
  }
}

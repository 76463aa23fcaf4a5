import { setImmediate } from 'node:timers/promises'

/** Half of the ten seconds within which an idle workspace's file is up to date; the rest is for writing it. */
const IDLE_MS = 5_000
/** How long the file may lag at a desk that never pauses, and the wait after a failure. */
const LONGEST_LAG_MS = 60_000

/** Decides when the file is brought up to date, and lets only one update run at a time. */
export class UpdateSchedule {
  private idle: NodeJS.Timeout | undefined
  private overdue: NodeJS.Timeout | undefined
  private last = Promise.resolve()
  private waiting: Promise<void> | undefined
  private stopped = false

  /** `update` never rejects, and answers whether it succeeded. */
  constructor(private readonly update: () => Promise<boolean>) {}

  afterPause(): void {
    clearTimeout(this.idle)
    this.idle = setTimeout(() => void this.now(), IDLE_MS).unref()
    this.eventually()
  }

  /** Resolves when an update that began after this call has ended. */
  now(): Promise<void> {
    return (this.last = this.waiting ??= this.last.then(() => this.run()))
  }

  stop(): void {
    this.stopped = true
    this.clearTimers()
  }

  private async run(): Promise<void> {
    // The answer to the change that asked for this goes out first.
    await setImmediate()
    this.waiting = undefined
    this.clearTimers()
    if (!this.stopped && !(await this.update()) && !this.stopped) this.eventually()
  }

  private eventually(): void {
    this.overdue ??= setTimeout(() => void this.now(), LONGEST_LAG_MS).unref()
  }

  private clearTimers(): void {
    clearTimeout(this.idle)
    clearTimeout(this.overdue)
    this.overdue = undefined
  }
}

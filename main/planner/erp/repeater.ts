/** Runs some work again and again, never twice at once. Its timer does not keep the process alive. */
export class Repeater {
  private timer?: NodeJS.Timeout
  private dueAt = Infinity
  private running = Promise.resolve()
  private stopped = false

  /** `work` gives the milliseconds until it should run again, and must not reject. */
  constructor(private readonly work: () => Promise<number>) {}

  get isStopped(): boolean {
    return this.stopped
  }

  /** A run that is due sooner stays, so a stream of calls cannot put the work off. */
  runWithin(milliseconds: number): void {
    const dueAt = performance.now() + milliseconds
    if (this.stopped || dueAt >= this.dueAt) return
    clearTimeout(this.timer)
    this.dueAt = dueAt
    this.timer = setTimeout(() => void this.runNow(), milliseconds).unref()
  }

  /** Runs after any run that is under way. */
  runNow(): Promise<void> {
    return this.inTurn(async () => {
      clearTimeout(this.timer)
      this.dueAt = Infinity
      if (!this.stopped) this.runWithin(await this.work())
    })
  }

  /** Does something else between two runs. */
  inTurn(other: () => Promise<void> | void): Promise<void> {
    const turn = this.running.then(other)
    this.running = turn.catch(() => undefined)
    return turn
  }

  stop(): void {
    this.stopped = true
    clearTimeout(this.timer)
  }
}

import { call, type CallInput } from '../../shared/client'
import { messageOf } from '../../shared/message'
import type { LineJob, MovePreview, StepView } from '../types'

/** The longest line that a job can be placed in job by job. Beyond it there is only the end. */
const LONGEST_LINE = 1000

type Made = Pick<CallInput<'clock.move'>, 'quantityDone' | 'partDone'>

/** Chooses a place in a line that does not hold the moving job: 0 is the front. */
type Placer = (line: readonly LineJob[]) => number

/** The place of a job that should start at about this time. */
export function placeAt(time: number): Placer {
  return (line) => {
    const place = line.findIndex(
      ({ start, end }) => start === null || end === null || (start + end) / 2 > time,
    )
    return place < 0 ? line.length : place
  }
}

/** A move under consideration, by pointer, keys or dialog: where the job would go, and what that would cost. */
export class PendingMove {
  target = $state.raw<{ machine: string; line: readonly LineJob[]; place: number }>()
  /** Of the target. It is undefined while that is being worked out. */
  cost = $state.raw<MovePreview>()
  /** The last cost that was known, which stays in view meanwhile. */
  shown = $state.raw<MovePreview>()
  private readonly request = crypto.randomUUID()
  private readonly lines: Record<number, Promise<LineJob[]>> = {}
  private aiming = Promise.resolve()
  private isPricing = false
  private made: Made = {}

  constructor(readonly step: StepView) {}

  /** Sets the move's target. Calls are handled in order, so that quick key presses add up. */
  aim(towards: string | ((aimedAt: string) => string | undefined), placer: Placer): Promise<void> {
    return (this.aiming = this.aiming
      .then(async () => {
        const machine =
          typeof towards === 'string' ? towards : towards(this.target?.machine ?? this.step.machine ?? '')
        if (machine === undefined) return
        const line = (await this.lineOf(machine)).filter(({ job }) => job !== this.step.job)
        const place = Math.max(0, Math.min(line.length, placer(line)))
        if (machine === this.target?.machine && place === this.target.place) return
        this.target = { machine, line, place }
        this.cost = undefined
        void this.price()
      })
      .catch((failure) => void (this.cost = this.shown = { possible: false, reason: messageOf(failure) })))
  }

  /** Of a job that is under way: how much stays behind. */
  leave(made: Made): void {
    this.made = made
    this.cost = undefined
    void this.price()
  }

  /**
   * Once every call of `aim` has been handled: where it would go, or undefined if that is where it is or
   * cannot run.
   */
  async destination(): Promise<Pick<CallInput<'clock.move'>, 'job' | 'option' | 'before'> | undefined> {
    await this.aiming
    const { target, step } = this
    const option = target && this.optionOn(target.machine)
    if (!target || option === undefined) return undefined
    const isThere = (await this.lineOf(target.machine))[target.place]?.job === step.job
    return isThere ? undefined : { job: step.job, option, before: target.line[target.place]?.job ?? null }
  }

  async make(details: Pick<CallInput<'clock.move'>, 'pin' | 'reason'> = {}): Promise<void> {
    const destination = await this.destination()
    if (destination)
      await call('clock.move', { request: this.request, ...destination, ...this.made, ...details })
  }

  optionOn(machine: string): number | undefined {
    return this.step.options.find((each) => each.machine === machine)?.option
  }

  private async lineOf(machine: string): Promise<LineJob[]> {
    const option = this.optionOn(machine)
    if (option === undefined) return []
    return (this.lines[option] ??= call('clock.line', { machine, limit: LONGEST_LINE }).then(
      ({ jobs }) => jobs,
    ))
  }

  /** One question at a time, and always about the latest target, however fast the pointer goes. */
  private async price(): Promise<void> {
    if (this.isPricing) return
    this.isPricing = true
    while (this.target && !this.cost) {
      const { target, made } = this
      const cost = await this.costOf(target)
      if (target === this.target && made === this.made) this.cost = this.shown = cost
    }
    this.isPricing = false
  }

  private async costOf({ machine, line, place }: NonNullable<PendingMove['target']>): Promise<MovePreview> {
    const option = this.optionOn(machine)
    if (option === undefined) return { possible: false, reason: `${machine} cannot run ${this.step.id}.` }
    return call('clock.previewMove', {
      job: this.step.job,
      option,
      before: line[place]?.job ?? null,
      ...this.made,
    }).catch((failure) => ({ possible: false, reason: messageOf(failure) }))
  }
}

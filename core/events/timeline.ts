import type { Recorded } from './events'

/** Which of a day's events are in force. Undoing and redoing are events too, so nothing is erased. */
export class Timeline {
  private readonly done: Recorded[][] = []
  private undone: Recorded[][] = []

  constructor(records: Iterable<Recorded> = []) {
    for (const record of records) this.add(record)
  }

  add(record: Recorded): void {
    const { kind } = record.event
    if (kind === 'undone') this.undone.push(...this.done.splice(-1))
    else if (kind === 'redone') this.done.push(...this.undone.splice(-1))
    else {
      const last = this.done.at(-1)
      if (last?.[0].step === record.step) last.push(record)
      else this.done.push([record])
      this.undone = []
    }
  }

  inForce(): Recorded[] {
    return this.done.flat()
  }

  /** The step that undo would take back. What a day opened with stays. */
  toUndo(): readonly Recorded[] | undefined {
    const last = this.done.at(-1)
    return last?.[0].event.kind === 'opened' ? undefined : last
  }

  /** The step, if more events may join it: it is the last thing that was done. */
  continuing(step?: number): number | undefined {
    return this.undone.length === 0 && step === this.toUndo()?.[0].step ? step : undefined
  }

  toRedo(): readonly Recorded[] | undefined {
    return this.undone.at(-1)
  }
}

import { describeStep } from '../day/describe'
import type { Recorded } from '../day/events'
import type { Desk } from '../desk'

export interface Step {
  step: number
  what: string
}

/** What undo would take back, and what redo would do again. */
export function stepsOf({ timeline, state, setting }: Desk): { undo: Step | null; redo: Step | null } {
  const stepOf = (records?: readonly Recorded[]): Step | null =>
    records
      ? { step: records[0].step, what: describeStep(records, (number) => state.jobOf(number), setting.words) }
      : null
  return { undo: stepOf(timeline.toUndo()), redo: stepOf(timeline.toRedo()) }
}

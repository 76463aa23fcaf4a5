import type { Job } from '../problem/job'
import type { Words } from '../words/words'
import { describeStep } from './describe'
import type { Recorded } from './events'
import type { Timeline } from './timeline'

export interface Step {
  step: number
  what: string
}

/** What a desk of either kind has. */
export interface WithSteps {
  timeline: Timeline
  state: { jobOf(number: number): Job }
  setting: { words: Words }
}

/** What undo would take back, and what redo would do again. */
export function stepsOf({ timeline, state, setting }: WithSteps): { undo: Step | null; redo: Step | null } {
  const stepOf = (records?: readonly Recorded[]): Step | null =>
    records
      ? { step: records[0].step, what: describeStep(records, (number) => state.jobOf(number), setting.words) }
      : null
  return { undo: stepOf(timeline.toUndo()), redo: stepOf(timeline.toRedo()) }
}

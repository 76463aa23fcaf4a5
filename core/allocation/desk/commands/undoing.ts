import { outOfDate } from '../../../events/token'
import type { Desk } from '../desk'
import type { Decided } from '../../../events/events'
import { stepsOf } from '../../../events/steps'

/** The command names the step that was shown, so that another tab's work is never taken back unseen. */
export function undo(desk: Desk, { step }: { step: number }): Decided[] {
  const shown = stepsOf(desk).undo
  if (shown?.step !== step) throw outOfDate()
  return [{ event: { kind: 'undone', ...shown } }]
}

export function redo(desk: Desk, { step }: { step: number }): Decided[] {
  const shown = stepsOf(desk).redo
  if (shown?.step !== step) throw outOfDate()
  return [{ event: { kind: 'redone', ...shown } }]
}

import { outOfDate } from '../advice/token'
import type { Decided, Desk } from '../desk'
import { stepsOf } from '../reports/steps'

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

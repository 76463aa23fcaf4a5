import { call } from '../../../shared/client'
import type { Shell } from '../../../shared/shell'

/** Says what was just done, with a button that undoes that step and no later one. */
export async function offerUndo(shell: Shell, message: string): Promise<void> {
  const { undo } = await call('clock.view')
  const request = crypto.randomUUID()
  const action = undo && {
    label: 'Undo',
    run: () => void shell.attempt(() => call('clock.undo', { request, step: undo.step })),
  }
  shell.toast(message, { action: action ?? undefined })
}

import { call } from '../shared/client'
import type { Shell } from '../shared/shell'

/** Waits for an edit of the shop's settings, shifts or changeovers, says what it did and offers to undo it. */
export async function announceEdit(
  shell: Shell,
  saving: Promise<{ edit: number }>,
  done: string,
): Promise<void> {
  const { edit } = await saving
  const undo = (): void => void shell.attempt(() => call('data.undoShopEdit', { edit }))
  shell.toast(done, { action: { label: 'Undo', run: undo } })
}

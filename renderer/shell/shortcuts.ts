import type { MenuCommand } from '../../main/planner/protocol'
import { onMac } from '../shared/keys-label'
import { SCREENS } from './screens'

/** With a native menu, its own accelerators give the workspace's commands. */
export function commandOf(event: KeyboardEvent, hasNativeMenu: boolean): MenuCommand | undefined {
  const { altKey, shiftKey, code, target } = event
  const control = event.ctrlKey || event.metaKey
  if (altKey && !control && !shiftKey) {
    // On a Mac, Option types characters.
    if (onMac() && target instanceof Element && target.matches('input, textarea')) return undefined
    const screen = SCREENS.find((_, index) => code === `Digit${index + 1}`)
    if (screen) return `go-${screen.id}`
    // A browser keeps Ctrl+N for itself.
    return code === 'KeyN' && !hasNativeMenu ? 'new-workspace' : undefined
  }
  if (hasNativeMenu || altKey || !control) return undefined
  const key = event.key.toLowerCase()
  if (key === 'o' && !shiftKey) return 'open-workspace'
  return key === 's' && shiftKey ? 'save-copy' : undefined
}

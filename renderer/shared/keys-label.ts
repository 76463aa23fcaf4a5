export function onMac(): boolean {
  return navigator.userAgent.includes('Macintosh')
}

/** A shortcut as this system writes it. */
export function keysLabel(keys: string): string {
  return onMac() ? keys.replace('Ctrl+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧') : keys
}

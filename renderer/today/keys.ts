function isField(target: EventTarget | null): target is HTMLInputElement {
  return (
    target instanceof Element && target.matches('input:not([type=radio], [type=checkbox]), textarea, select')
  )
}

export function inDialog(): boolean {
  return document.querySelector('dialog[open]') !== null
}

/** Whether a key or a paste belongs to a dialog or a field rather than to the screen. */
export function isTaken({ target, defaultPrevented }: Event): boolean {
  return defaultPrevented || isField(target) || inDialog()
}

/** The plain key that the operator pressed as a command, in lower case. */
export function commandKey(event: KeyboardEvent): string | undefined {
  const plain = !event.ctrlKey && !event.metaKey && !event.altKey && !event.repeat
  return plain && !isTaken(event) ? event.key.toLowerCase() : undefined
}

/** A field with text in it keeps its own undo. */
export function historyKey(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  const { target, shiftKey, altKey, ctrlKey, metaKey } = event
  const busy = (isField(target) && target.value !== '') || inDialog()
  if (busy || altKey || !(ctrlKey || metaKey)) return undefined
  const key = event.key.toLowerCase()
  if (key === 'z') return shiftKey ? 'redo' : 'undo'
  return key === 'y' ? 'redo' : undefined
}

/** Runs the command for a key, if there is one. */
export function onCommands(commands: Record<string, () => unknown>): (event: KeyboardEvent) => void {
  return (event) => {
    const key = commandKey(event)
    if (key === undefined || !Object.hasOwn(commands, key)) return
    event.preventDefault()
    commands[key]()
  }
}

/** By its second click, a double click would land on the job that came next. */
export function dropSecondClick(event: MouseEvent): void {
  if (event.detail !== 2 || !(event.target instanceof Element) || !event.target.closest('button')) return
  event.preventDefault()
  event.stopPropagation()
}

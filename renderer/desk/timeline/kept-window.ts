import { onDestroy } from 'svelte'
import type { ClockView } from '../types'
import { firstWindow } from './first-window'
import type { TimeWindow } from './time-window.svelte'

/** What the planner had changed of the window when they last left the screen. */
let kept: { opening: string; length?: number; from?: number } | undefined

/** The window as it was left in this opening of the workspace. Call it while a component is being set up. */
export function keptWindow(view: ClockView, opening: string): TimeWindow {
  const window = firstWindow(view)
  const first = { length: window.length, from: window.from }
  const { length, from } = kept?.opening === opening ? kept : {}
  if (length !== undefined) {
    window.length = length
    window.goTo(view.now)
  }
  if (from !== undefined) window.pan(from - window.from)

  onDestroy(() => {
    kept = {
      opening,
      length: window.length === first.length ? undefined : window.length,
      from: window.follows || window.from === first.from ? undefined : window.from,
    }
  })
  return window
}

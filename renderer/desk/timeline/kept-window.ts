import { onDestroy } from 'svelte'
import { sum } from '../../../core/statistics/mean'
import { DAY, HOUR } from '../../shared/wall-time'
import type { ClockView } from '../types'
import { TimeWindow } from './time-window.svelte'

/** The window that suits a shop whose mean order has at least so many minutes of work. */
const LENGTHS = [
  { minutes: 24 * 60, length: 14 * DAY },
  { minutes: 5 * 60, length: 2 * DAY },
  { minutes: 0, length: 8 * HOUR },
]

/** The window around the present time, long enough to show a few orders end to end. */
function firstWindow({ now, span, machines, figures }: ClockView): TimeWindow {
  const window = new TimeWindow()
  const meanOrder = sum(machines.map(({ minutes }) => minutes)) / Math.max(1, figures.orders)
  window.length = LENGTHS.find(({ minutes }) => meanOrder >= minutes)?.length ?? window.length
  window.goTo(now)
  // In closed hours the next work may lie beyond that, which would then look like an empty plan.
  const isIdle = machines.every(({ running }) => !running)
  if (isIdle && span && span.to > window.to)
    window.fit({ from: now, to: Math.min(span.to, window.to + 3 * DAY) })
  return window
}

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

import { untrack } from 'svelte'
import type { TimeSpan } from '../types'
import { TimeWindow } from './time-window.svelte'

/** How far the sheet reaches beyond each end of the window, as a part of the window. */
const OVERHANG = 0.2
/** The most by which the sheet is stretched before it is drawn again. */
const MOST_STRETCH = 1.6

/**
 * The scale at which the blocks are laid out. Laying out hundreds at every frame is too slow, so during a gesture
 * the sheet is only shifted and stretched, until its edge would show. Make it while a component is being set up.
 */
export class TimeSheet extends TimeWindow {
  readonly transform: string

  constructor(window: TimeWindow) {
    super()
    this.transform = $derived(`translateX(${window.xOf(this.from)}px) scaleX(${this.length / window.length})`)
    $effect.pre(() => {
      const { from, to, length, width, isGliding } = window
      untrack(() => {
        const { reach } = this
        const holds = from >= reach.from && to <= reach.to && this.length < MOST_STRETCH * length
        if (!isGliding || !holds) Object.assign(this, { from, length, width })
      })
    })
  }

  private get reach(): TimeSpan {
    return { from: this.from - OVERHANG * this.length, to: this.to + OVERHANG * this.length }
  }

  override boxOf(span: TimeSpan): { left: number; width: number } {
    return super.boxOf(span, OVERHANG * this.width)
  }

  override shows({ from, to }: TimeSpan): boolean {
    return to >= this.reach.from && from <= this.reach.to
  }
}

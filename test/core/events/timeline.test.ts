import { describe, expect, it } from 'vitest'
import type { DayEvent } from '../../../core/events/events'
import { Timeline } from '../../../core/events/timeline'

/** A digit is an event of that step; u undoes and r redoes. Step 0 opens the day. */
function timeline(script: string) {
  const eventOf = (letter: string): DayEvent => {
    if (letter === 'u' || letter === 'r')
      return { kind: letter === 'u' ? 'undone' : 'redone', step: 0, what: '' }
    return letter === '0' ? { kind: 'opened' } : { kind: 'resumed' }
  }
  return new Timeline([...script].map((letter) => ({ step: Number(letter), at: '', event: eventOf(letter) })))
}

describe('Timeline', () => {
  it.each([
    ['0', '0', undefined, undefined],
    ['0122', '0122', 2, undefined],
    ['0122u', '01', 1, 2],
    ['0122uu', '0', undefined, 1],
    ['0122uur', '01', 1, 2],
    ['0122uurr', '0122', 2, undefined],
    ['0122u3', '013', 3, undefined],
  ])('after %s has %s in force', (script, inForce, undo, redo) => {
    const line = timeline(script)
    expect(
      line
        .inForce()
        .map(({ step }) => step)
        .join(''),
    ).toBe(inForce)
    expect([line.toUndo()?.[0].step, line.toRedo()?.[0].step]).toEqual([undo, redo])
  })
})

import { placeAt, type PendingMove } from '../moving/move.svelte'
import type { Selection } from '../selection.svelte'
import type { Block } from '../types'
import type { Rows } from './rows.svelte'
import type { TimeWindow } from './time-window.svelte'

export interface CursorContext {
  rows: Rows
  window: TimeWindow
  selection: Selection
  now: number
}

/** What each arrow key adds to the place along a row, and to the row. */
export const ARROWS = new Map([
  ['ArrowLeft', { along: -1, across: 0 }],
  ['ArrowRight', { along: 1, across: 0 }],
  ['ArrowUp', { along: 0, across: -1 }],
  ['ArrowDown', { along: 0, across: 1 }],
])

type Arrow = { along: number; across: number }

function nearest(blocks: readonly Block[], time: number): Block | undefined {
  const distance = ({ from, to }: Block): number => Math.max(0, from - time, time - to + 1)
  return blocks.toSorted((a, b) => distance(a) - distance(b))[0]
}

/** Selects the next job in the arrow's direction. Where none has been read, it looks further that way. */
export function stepSelection(
  { rows, window, selection, now }: CursorContext,
  { along, across }: Arrow,
): void {
  const blocksOn = (machine?: string): Block[] =>
    rows.rowOf(machine)?.blocks.filter(({ part }) => !part) ?? []
  const place = rows.placeOf(selection.machine)
  const machine =
    place < 0
      ? rows.machineAt(rows.scrolled + rows.height / 2)
      : rows.machineAt((place + across) * rows.height)
  const current = blocksOn(selection.machine).find(({ job }) => job === selection.job)
  const blocks = blocksOn(machine)
  const inView = blocks.filter((block) => window.shows(block))
  const time = current ? (current.from + current.to) / 2 : Math.max(window.from, Math.min(window.to, now))
  const next = current && along ? blocks[blocks.indexOf(current) + along] : nearest(inView, time)

  rows.reveal(machine)
  if (along && place >= 0 && !next) return window.pan((along * window.length) / 2)
  selection.choose(next?.job, machine)
  if (next && along) window.reveal(next)
}

/** Aims a move at the next place in the line, or at the next machine that can run the job. */
export function stepMove({ rows, now }: CursorContext, move: PendingMove, { along, across }: Arrow): void {
  if (along)
    return void move.aim(
      (machine) => machine,
      () => (move.target?.place ?? 0) + along,
    )
  const able = rows.machines.map(({ name }) => name).filter((name) => move.optionOn(name) !== undefined)
  void move.aim((machine) => able[able.indexOf(machine) + across], placeAt(move.step.start ?? now))
}

import { atOnce, resultOf, type Sliced } from '../../../problem/sliced'
import type { Desk } from '../desk'
import type { Decided, Now } from '../../../events/events'
import { assign } from './assigning'
import { close } from './closing'
import { cancel, finish, move } from './corrections'
import { rescue, setCapacity, setDown } from './machines'
import { setFallback, setSplitting } from './policy'
import { clearQueue, enqueue } from './queueing'
import { redo, undo } from './undoing'

const HANDLERS = {
  enqueue,
  clearQueue,
  assign,
  move,
  finish,
  cancel,
  setDown,
  setCapacity,
  rescue,
  setFallback,
  setSplitting,
  undo,
  redo,
  close,
}

type Kind = keyof typeof HANDLERS
type Fields = { [K in Kind]: Parameters<(typeof HANDLERS)[K]>[1] }

/** Something that the operator asks for, as plain data. */
export type Command<Of extends Kind = Kind> = { [K in Of]: { kind: K } & Fields[K] }[Of]

/** The events that a command leads to. It changes nothing, and refuses a command with an InputError. */
export function decide(desk: Desk, command: Command, now: Now): Decided[] {
  return atOnce(deciding(desk, command, now))
}

/** The same in slices. The desk must not change between two. */
export function deciding<K extends Kind>(desk: Desk, command: Command<K>, now: Now): Sliced<Decided[]> {
  const handlers: {
    [H in Kind]: (desk: Desk, command: Fields[H], now: Now) => Decided[] | Sliced<Decided[]>
  } = HANDLERS
  return resultOf(handlers[command.kind](desk, command, now))
}

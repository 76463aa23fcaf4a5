import { setImmediate } from 'node:timers/promises'
import { atOnce, type Sliced } from '../../core/problem/sliced'
import type { Store } from '../store/store'
import type { Context } from './context'

/** Other calls get their turn once work has run for this many milliseconds. */
export const SLICE_MS = 10
/** A write that takes in as many jobs as it can ends after so many. It is longer, since each write waits for the disk. */
export const WRITE_MS = 25
/** Work that writes have overtaken so often is done without a pause, so that a busy desk cannot starve it. */
const MOST_TRIES = 3

let lastPause: Promise<void> = Promise.resolve()
let sliceBegan: number | undefined
const lastTurns = new WeakMap<Store, Promise<unknown>>()

/** Lets other calls be answered. Paused pieces of work go on one at a time, so that their slices do not add up. */
export function pause(): Promise<void> {
  return (lastPause = lastPause.then(() => setImmediate()))
}

/** All the work between two turns of the event loop shares one slice, however many calls it is for. */
function isSliceSpent(): boolean {
  if (sliceBegan === undefined) {
    sliceBegan = performance.now()
    void setImmediate().then(() => (sliceBegan = undefined))
  }
  return performance.now() - sliceBegan > SLICE_MS
}

export async function inSlices<Result>(work: Sliced<Result>): Promise<Result> {
  for (;;) {
    while (isSliceSpent()) await pause()
    const step = work.next()
    if (step.done) return step.value
  }
}

/**
 * Runs work in slices that all see the same workspace: it is begun again if something is written between two.
 * The work may itself write in its last slice.
 */
export function undisturbed<Result>(context: Context, begin: () => Sliced<Result>): Promise<Result> {
  function* tries(): Sliced<Result> {
    for (let tried = 0; tried < MOST_TRIES; tried++) {
      const [work, { writes }] = [begin(), context.store]
      do {
        const step = work.next()
        if (step.done) return step.value
        yield
      } while (context.store.writes === writes)
    }
    return atOnce(begin())
  }
  return inSlices(tries())
}

/** Begins the work once all that took a turn before it has ended. The desks write only in a turn. */
export function inTurn<Result>({ store }: Context, work: () => Promise<Result>): Promise<Result> {
  const turn = (lastTurns.get(store) ?? Promise.resolve()).then(work)
  lastTurns.set(store, Promise.allSettled([turn]))
  return turn
}

export function* chunksOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let from = 0; from < items.length; from += size) yield items.slice(from, from + size)
}

/** Names one of the writes that a request is made in, counting from 0, so that each is made only once. */
export function partOf(request: string, write: number): string {
  return write === 0 ? request : `${request}/${write}`
}

import { setImmediate } from 'node:timers/promises'
import type { Context } from '../context'
import { atOnce, inSlices, type Sliced } from './slices'
import { lastEventId } from './stored-events'

interface Kept<Value> {
  get(context: Context): Value
  /** Reads it in slices if it has to be read, so that `get` then returns at once. */
  prepare(context: Context): Promise<void>
  forget: (context: Context) => void
}

/** Keeps a desk in memory for as long as what it was made for, given as plain data, stays the same. */
export function keptWhile<Value>(
  madeFor: (context: Context) => unknown,
  read: (context: Context) => Sliced<Value>,
): Kept<Value> {
  const slot = (): { value?: Value; signature?: string; reading?: Promise<void> } => ({})
  const signatureOf = (context: Context): string => JSON.stringify(madeFor(context))
  return {
    get(context) {
      const [held, signature] = [context.cached(slot), signatureOf(context)]
      if (!held.value || held.signature !== signature) {
        held.value = atOnce(read(context))
        held.signature = signature
      }
      return held.value
    },

    async prepare(context) {
      const [held, signature] = [context.cached(slot), signatureOf(context)]
      if (held.signature === signature) return
      const revision = lastEventId(context.store)
      held.reading ??= inSlices(read(context))
        .then((value) => {
          // What was read across a write is of no use, and `get` reads it again.
          const isWhole = revision === lastEventId(context.store) && signature === signatureOf(context)
          if (isWhole && held.signature !== signature) Object.assign(held, { value, signature })
        })
        .finally(() => (held.reading = undefined))
      await held.reading
      await setImmediate()
    },

    forget: (context) => context.forget(slot),
  }
}

import { atOnce, resultOf, type Sliced } from '../../../core/problem/sliced'
import type { Context } from '../context'
import { inSlices, inTurn, pause, undisturbed } from '../slices'
import { lastEventId } from './stored-events'

/** How a desk of one kind is had from the workspace. */
interface Keeping<Open> {
  /** Throws an InputError if the workspace has the other kind. */
  check(context: Context): void
  /** Plain data. The desk is read again when this changes. */
  madeFor(context: Context): unknown
  read(context: Context): Sliced<Open>
  /** Does the work that the next question would. The desk may change between two slices. */
  prepare(open: Open, context: Context): Sliced<void>
}

interface Kept<Open> {
  /** The desk at once, however long it takes to read. */
  open: (context: Context) => Open
  /** The same, but a long day is read and prepared in slices, between which other calls are answered. */
  ready: (context: Context) => Promise<Open>
  /** Runs work at the desk once all that came before it has ended. It may write in its last slice. */
  inTurn: <Result>(context: Context, work: (open: Open) => Result | Sliced<Result>) => Promise<Result>
  forget: (context: Context) => void
}

/** Keeps a desk in memory, so that a decision reads no stored event. */
export function keptDesk<Open>(keeping: Keeping<Open>): Kept<Open> {
  const slot = (): { value?: Open; signature?: string; reading?: Promise<void> } => ({})
  const signatureOf = (context: Context): string => JSON.stringify(keeping.madeFor(context))

  function open(context: Context): Open {
    keeping.check(context)
    const [held, signature] = [context.cached(slot), signatureOf(context)]
    if (!held.value || held.signature !== signature) {
      held.value = atOnce(keeping.read(context))
      held.signature = signature
    }
    return held.value
  }

  async function readInSlices(context: Context): Promise<void> {
    keeping.check(context)
    const [held, signature] = [context.cached(slot), signatureOf(context)]
    if (held.signature === signature) return
    const revision = lastEventId(context.store)
    held.reading ??= inSlices(keeping.read(context))
      .then((value) => {
        // What was read across a write is of no use, and `open` reads it again.
        const isWhole = revision === lastEventId(context.store) && signature === signatureOf(context)
        if (isWhole && held.signature !== signature) Object.assign(held, { value, signature })
      })
      .finally(() => (held.reading = undefined))
    await held.reading
    await pause()
  }

  async function ready(context: Context): Promise<Open> {
    await readInSlices(context)
    await inSlices(keeping.prepare(open(context), context))
    await readInSlices(context)
    return open(context)
  }

  return {
    open,
    ready,
    inTurn: (context, work) =>
      inTurn(context, async () => {
        await ready(context)
        return undisturbed(context, () => resultOf(work(open(context))))
      }),
    forget: (context) => context.forget(slot),
  }
}

import { setImmediate } from 'node:timers/promises'

/** Work that may be interrupted wherever it yields. */
export type Sliced<Result> = Generator<void, Result>

/** Other calls get their turn once work has run for this many milliseconds. */
export const SLICE_MS = 25

export function atOnce<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

export async function inSlices<Result>(work: Sliced<Result>): Promise<Result> {
  for (let since = performance.now(); ;) {
    const step = work.next()
    if (step.done) return step.value
    if (performance.now() - since < SLICE_MS) continue
    await setImmediate()
    since = performance.now()
  }
}

/** Takes all the items, with a chance to pause after each. */
export function* gathered<Item>(items: Iterable<Item>): Sliced<Item[]> {
  const all: Item[] = []
  for (const item of items) {
    all.push(item)
    yield
  }
  return all
}

export function* chunksOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let from = 0; from < items.length; from += size) yield items.slice(from, from + size)
}

/** Names one of the writes that a request is made in, counting from 0, so that each is made only once. */
export function partOf(request: string, write: number): string {
  return write === 0 ? request : `${request}/${write}`
}

/** Work that may be paused wherever it yields, so that a host can answer other calls meanwhile. */
export type Sliced<Result> = Generator<void, Result>

export function atOnce<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

/** For the outcome of a function that is cut into slices only if its work can be long. */
export function* resultOf<Result>(outcome: Result | Sliced<Result>): Sliced<Result> {
  const isSliced = Object.prototype.toString.call(outcome) === '[object Generator]'
  return isSliced ? yield* outcome as Sliced<Result> : (outcome as Result)
}

/** Maps the items, with a chance to pause after each. */
export function* mapped<Item, Result>(items: Iterable<Item>, map: (item: Item) => Result): Sliced<Result[]> {
  const results: Result[] = []
  for (const item of items) {
    results.push(map(item))
    yield
  }
  return results
}

/** Takes all the items, with a chance to pause after each. */
export function gathered<Item>(items: Iterable<Item>): Sliced<Item[]> {
  return mapped(items, (item) => item)
}

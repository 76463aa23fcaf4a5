/** Ranks that are closer than this are spread out again, long before floating point could confuse them. */
const LEAST_GAP = 1e-6

/**
 * Rising ranks for a line, given those that its jobs have now. As many as possible keep theirs, so that an event
 * stores only the jobs that really moved.
 */
export function ranksFor(present: readonly (number | undefined)[]): number[] {
  const kept = longestRising(present)
  const ranks = new Array<number>(present.length)
  let from = -1
  for (const to of [...kept, present.length]) {
    const count = to - from
    const high = present[to] ?? (from < 0 ? 0 : ranks[from]) + count
    const low = from < 0 ? high - count : ranks[from]
    if ((high - low) / count < LEAST_GAP) return present.map((_, at) => at + 1)
    for (let at = from + 1; at < to; at++) ranks[at] = low + ((high - low) * (at - from)) / count
    if (to < present.length) ranks[to] = high
    from = to
  }
  return ranks
}

/** The places of a longest strictly rising run of the values, by patience sorting. */
export function longestRising(values: readonly (number | undefined)[]): number[] {
  const tops: { value: number; at: number }[] = []
  const before = new Array<number>(values.length)
  values.forEach((value, at) => {
    if (value === undefined) return
    let [low, high] = [0, tops.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (tops[middle].value < value) low = middle + 1
      else high = middle
    }
    before[at] = low > 0 ? tops[low - 1].at : -1
    tops[low] = { value, at }
  })
  const places: number[] = []
  for (let at = tops.at(-1)?.at ?? -1; at >= 0; at = before[at]) places.push(at)
  return places.reverse()
}

interface UsualSequence<Item> {
  /** One of the sequences given, so never a blend of two variants that nobody ran. */
  sequence: Item[]
  /** The items that are at least half as frequent as the most frequent one. */
  common: Item[]
  /** How many of the sequences have no item beyond the usual and the common ones. */
  following: number
}

/**
 * The medoid of sequences without repeats: the one that has the most of the frequent items and the fewest of the
 * rare ones. Frequency counts against the most frequent item, since a log cuts off the orders at both its ends.
 */
export function usualSequence<Item>(sequences: readonly Item[][]): UsualSequence<Item> {
  const counts = new Map<Item, number>()
  for (const item of sequences.flat()) counts.set(item, (counts.get(item) ?? 0) + 1)
  const most = [...counts.values()].reduce((a, b) => Math.max(a, b), 0)
  const worth = (item: Item): number => 2 * (counts.get(item) ?? 0) - most

  let best = { sequence: [] as Item[], score: -Infinity }
  for (const sequence of sequences) {
    const score = sequence.reduce((total, item) => total + worth(item), 0)
    if (score > best.score || (score === best.score && sequence.length > best.sequence.length))
      best = { sequence, score }
  }
  const common = [...counts.keys()].filter((item) => worth(item) >= 0)
  const known = new Set([...best.sequence, ...common])
  const following = sequences.filter((sequence) => sequence.every((item) => known.has(item))).length
  return { sequence: best.sequence, common, following }
}

import { median } from '../statistics/median'

interface UsualSequence<Item> {
  /** Its items all come from one of the sequences given, so it is never a blend of two variants. */
  sequence: Item[]
  /** The items that are at least half as frequent as the most frequent one. */
  common: Item[]
  /** How many of the sequences have no item beyond the usual and the common ones. */
  following: number
}

/** An item that is less than this share as frequent as the most frequent one is an exception, such as rework. */
const RARE = 0.25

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
  // In a long medoid a rare item is an extra. In one of usual length it is more likely one of several variants.
  const isLong = best.sequence.length > median(sequences.map(({ length }) => length))
  const kept = best.sequence.filter((item) => !isLong || (counts.get(item) ?? 0) >= RARE * most)
  const common = [...counts.keys()].filter((item) => worth(item) >= 0)
  const known = new Set([...kept, ...common])
  const following = sequences.filter((sequence) => sequence.every((item) => known.has(item))).length
  return { sequence: inUsualOrder(kept, sequences), common, following }
}

/** Each item goes by how many of the others it usually follows (Copeland's method), since one order may be odd. */
function inUsualOrder<Item>(items: Item[], sequences: readonly Item[][]): Item[] {
  const leads = items.map(() => items.map(() => 0))
  for (const sequence of sequences) {
    const places = sequence.map((item) => items.indexOf(item)).filter((place) => place >= 0)
    places.forEach((later, at) => places.slice(0, at).forEach((earlier) => leads[earlier][later]++))
  }
  const ranks = new Map(items.map((item, b) => [item, leads.filter((row, a) => row[b] > leads[b][a]).length]))
  return items.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0))
}

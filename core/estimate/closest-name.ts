import { nameKey } from '../problem/names'

/** Names that share less than this share of their letter pairs have little to do with each other. */
const LEAST_LIKENESS = 0.5
/** A file of many unknown types asks once for each, so a very large table is searched only this far. */
const MOST_NAMES = 2000

/** The name that is spelled most like this one, by the Dice coefficient of their letter pairs. */
export function closestName(name: string, names: readonly string[]): string | undefined {
  // Part numbers that look alike say nothing of their parts.
  if (!/\p{L}{3}/u.test(name)) return undefined
  const own = pairsOf(name)
  let best: { name?: string; likeness: number } = { likeness: LEAST_LIKENESS }
  for (const other of names.slice(0, MOST_NAMES)) {
    const theirs = pairsOf(other)
    const likeness = (2 * [...theirs].filter((pair) => own.has(pair)).length) / (own.size + theirs.size)
    if (likeness > best.likeness) best = { name: other, likeness }
  }
  return best.name
}

function pairsOf(name: string): Set<string> {
  const key = ` ${nameKey(name)} `
  return new Set(Array.from({ length: key.length - 1 }, (_, at) => key.slice(at, at + 2)))
}

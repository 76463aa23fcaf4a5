import { nameKey } from '../../../core/problem/names'

/** The choices that hold every typed word: the exact one first, then those that start with the text. */
export function matchesOf(choices: readonly string[], text: string): string[] {
  const [whole, words] = [nameKey(text), text.split(/\s+/).map(nameKey)]
  const rank = (key: string): number => (key === whole ? 0 : key.startsWith(whole) ? 1 : 2)
  return choices
    .map((choice) => ({ choice, key: nameKey(choice) }))
    .filter(({ key }) => words.every((word) => key.includes(word)))
    .sort((a, b) => rank(a.key) - rank(b.key))
    .map(({ choice }) => choice)
}

/** Patterns with Unicode classes take about a millisecond each to compile, which most files need not wait for. */
export function isAscii(text: string): boolean {
  return !/[^ -~]/.test(text)
}

/** Lower case without accents, so that one spelling stands for all. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase()
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss')
}

/** Looks a word up in lists that are written with spaces between their words. */
export function wordIndex<Meaning>(lists: Iterable<readonly [Meaning, string]>): Map<string, Meaning> {
  const index = new Map<string, Meaning>()
  for (const [meaning, words] of lists) for (const word of words.trim().split(/\s+/)) index.set(word, meaning)
  return index
}

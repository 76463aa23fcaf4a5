const PRINTABLE_ASCII = /^[!-~]*$/

/** Names that differ only in letter case or spaces are one name. */
export function nameKey(name: string): string {
  // Most names are plain, and a long day asks for tens of thousands of keys at once.
  if (PRINTABLE_ASCII.test(name)) return name.toLowerCase()
  return name.normalize('NFKC').replace(/\s+/g, '').toLowerCase()
}

import type { TimelineRow } from '../types'

/** How many --family colours tokens.css has. */
const COLOURS = 8
/** What looks.css adds to a colour once all the plain ones are taken. */
const PATTERNS = ['', 'cornered', 'dotted', 'cornered dotted']
/** The looks are given out in these steps: the four clearest colours, all colours, and then a pattern at a time. */
const CHOICES = [4, ...PATTERNS.map((_, at) => COLOURS * (at + 1))]

export interface FamilyLook {
  colour: number
  /** Class names. */
  pattern: string
}

/**
 * Gives each family a look, and keeps to it. The look follows from the name, so it is mostly the same from
 * day to day, but no two families share one while another is free.
 */
export function familyLooks(): (family: string) => FamilyLook {
  const given = new Map<string, FamilyLook>()
  const taken = new Set<number>()
  return (family) => {
    const known = given.get(family)
    if (known) return known
    if (taken.size === CHOICES.at(-1)) taken.clear()
    const choice = CHOICES.find((count) => taken.size < count) ?? COLOURS
    let place = [...family].reduce((hash, letter) => (31 * hash + letter.charCodeAt(0)) % 9973, 0) % choice
    while (taken.has(place)) place = (place + 1) % choice
    taken.add(place)
    const look = { colour: place % COLOURS, pattern: PATTERNS[Math.floor(place / COLOURS)] }
    given.set(family, look)
    return look
  }
}

export function familiesIn(rows: readonly TimelineRow[]): string[] {
  return [...new Set(rows.flatMap(({ blocks }) => blocks.flatMap(({ family }) => family ?? [])))].sort()
}

import type { TimelineRow } from '../types'

/** How many --family colours tokens.css has, and how many of the first are the easiest to tell apart. */
const COLOURS = { all: 8, clearest: 4 }

/**
 * Gives each family a colour, and keeps to it. The colour follows from the name, so it is mostly the same from
 * day to day, but no two families share one while another is free.
 */
export function familyColours(): (family: string) => number {
  const given = new Map<string, number>()
  return (family) => {
    const known = given.get(family)
    if (known !== undefined) return known
    const taken = new Set(given.values())
    const choice = taken.size < COLOURS.clearest ? COLOURS.clearest : COLOURS.all
    let colour = [...family].reduce((hash, letter) => (31 * hash + letter.charCodeAt(0)) % 9973, 0) % choice
    while (taken.size < choice && taken.has(colour)) colour = (colour + 1) % choice
    given.set(family, colour)
    return colour
  }
}

export function familiesIn(rows: readonly TimelineRow[]): string[] {
  return [...new Set(rows.flatMap(({ blocks }) => blocks.flatMap(({ family }) => family ?? [])))].sort()
}

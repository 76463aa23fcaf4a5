/** How many --family colours tokens.css has. */
const COLOURS = 8

/**
 * Gives each family a colour, and keeps to it. The colour follows from the name, so it is mostly the same from
 * day to day, but no two families share one while another is free.
 */
export function familyColours(): (family: string) => number {
  const given = new Map<string, number>()
  return (family) => {
    const known = given.get(family)
    if (known !== undefined) return known
    let colour = [...family].reduce((hash, letter) => (31 * hash + letter.charCodeAt(0)) % 9973, 0) % COLOURS
    const taken = new Set(given.values())
    while (taken.size < COLOURS && taken.has(colour)) colour = (colour + 1) % COLOURS
    given.set(family, colour)
    return colour
  }
}

/** Uniform in [0, 1). */
export type Random = () => number

/** Stirs a value into a 32-bit hash. */
export function mixHash(hash: number, value: number): number {
  let bits = (Math.imul(hash, 0x01000193) + value + 0x9e3779b9) | 0
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad)
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
  return (bits ^ (bits >>> 15)) >>> 0
}

/** A counter run through the hash: the same seed gives the same numbers on every platform. */
export function seededRandom(seed: number): Random {
  const stream = mixHash(1, seed)
  let counter = 0
  return () => mixHash(stream, mixHash(0, counter++)) / 2 ** 32
}

export function standardNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random())
}

/** The largest exponent that `decay` takes. */
export const LARGEST_EXPONENT = 100

const STEPS = 64
const TABLE = Float64Array.from({ length: LARGEST_EXPONENT * STEPS + 1 }, (_, i) => Math.exp(-i / STEPS))

/** exp(−z) to nine digits, from a table and a cubic. With Math.exp, it would take most of a pass's time. */
export function decay(z: number): number {
  const index = (z * STEPS + 0.5) | 0
  const rest = z - index / STEPS
  return TABLE[index] * (1 - rest * (1 - rest * (0.5 - rest * (1 / 6))))
}

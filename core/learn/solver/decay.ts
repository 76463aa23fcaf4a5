/** The largest exponent that `decay` takes. */
export const DEEPEST = 100

const STEPS = 64
const TABLE = Float64Array.from({ length: DEEPEST * STEPS + 1 }, (_, i) => Math.exp(-i / STEPS))

/** exp(−z), to nine digits. Math.exp would take most of a pass. */
export function decay(z: number): number {
  const index = (z * STEPS + 0.5) | 0
  const rest = z - index / STEPS
  return TABLE[index] * (1 - rest * (1 - rest * (0.5 - rest * (1 / 6))))
}

/** Rounds away the last digits, which arithmetic leaves wrong: 0.1 + 0.2 becomes 0.3. */
export function withoutFloatNoise(value: number): number {
  return Number(value.toPrecision(12))
}

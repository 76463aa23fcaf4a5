export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}

/**
 * How much lower `ratios` are than `others` on the same days, on average, and whether that is more
 * than the days' scatter explains: two standard errors, which chance gives about one time in twenty.
 */
export function advantage(
  ratios: readonly number[],
  others: readonly number[],
): { gain: number; clear: boolean } {
  // A day that scores zero has an infinite ratio; its inverse keeps it comparable.
  const gains = ratios.map((ratio, day) => 1 / ratio - 1 / others[day])
  const gain = mean(gains)
  const error = Math.sqrt(mean(gains.map((one) => (one - gain) ** 2)) / (gains.length - 1))
  return { gain, clear: gain > 2 * error }
}

/**
 * A mode for tests, in which every result that a short cut gives is compared with the whole evaluation. A short cut
 * that is wrong would otherwise only make plans worse, unnoticed.
 */
export const checking = { isOn: false, checks: 0 }

/** Sums of many terms differ by this part with the order in which they are added. */
const TOLERANCE = 1e-7

export function withChecking<Result>(work: () => Result): Result {
  checking.isOn = true
  try {
    return work()
  } finally {
    checking.isOn = false
  }
}

/** `scale` is the size of the terms, where the result is a small difference of large ones. */
export function requireSame(what: string, shortCut: number, whole: number, scale = Math.abs(whole)): void {
  checking.checks++
  if (
    shortCut !== whole &&
    !(Math.abs(shortCut - whole) <= TOLERANCE * (100 + Math.min(scale, Number.MAX_VALUE)))
  )
    throw new Error(`${what} is ${shortCut} by the short cut, and ${whole} by the whole evaluation.`)
}

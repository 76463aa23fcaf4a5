import { InputError } from '../problem/input-error'
import { mixHash } from '../problem/random'

/** A 64-bit fingerprint of what was shown. It tells that the day has changed, and guards no secret. */
export function tokenOf(shown: unknown): string {
  const text = JSON.stringify(shown)
  let [high, low] = [1, 2]
  for (let at = 0; at < text.length; at++) {
    high = mixHash(high, text.charCodeAt(at))
    low = mixHash(low, high)
  }
  return `${high.toString(36)}-${low.toString(36)}`
}

export function outOfDate(): InputError {
  return new InputError(
    'The day has changed since this was shown, so nothing was done.',
    'Look at it again, then confirm.',
  )
}

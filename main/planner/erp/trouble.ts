import { InputError } from '../../../core/problem/input-error'
import { errorCode } from '../../store/disk'
import { explained } from '../../store/disk-fault'
import { failureOf } from '../failure'

/** What to tell the user about a fault at a path. Network shares have many codes for being out of reach. */
export function troubleAt(path: string, error: unknown): string {
  const [known, code] = [explained(path, error), errorCode(error)]
  if (known instanceof InputError || code === undefined) return failureOf(known).message
  return `${path}: It cannot be reached (${code}). Check that its drive is connected.`
}

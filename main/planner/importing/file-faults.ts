import { MOST_DAYS } from '../../../core/intake/cut-days'
import type { Understood } from '../../../core/intake/meaning/understand'
import { placeOf } from '../../../core/intake/places'
import type { Fault } from '../../../core/problem/input-error'

/** The reading, with rows that were read well and then could not become jobs counted among its bad ones. */
export function withFaults(reading: Understood, faults: Fault[]): Understood {
  const { good, bad, filtered } = reading.rows
  return {
    ...reading,
    rows: { good: good - faults.length, bad: bad + faults.length, filtered },
    faults: reading.faults.concat(faults).sort((a, b) => (a.place.row ?? 0) - (b.place.row ?? 0)),
  }
}

export function tooManyDays(reading: Understood, days: number): Understood {
  const fault = {
    place: placeOf(reading, 'day'),
    cause: `The file has ${days} different days, and at most ${MOST_DAYS} can be imported at once.`,
    remedy: 'Check that the right column gives the day.',
  }
  return { ...reading, faults: [fault], rows: { good: 0, bad: 0, filtered: 0 } }
}

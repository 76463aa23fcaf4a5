import {
  guessAvailability,
  type Availability,
  type AvailabilityGuess,
  type DaySize,
} from '../../../core/estimate/availability'
import type { Reader } from '../../store/store'

/** Which machines a work log's past days may use. */
export interface AvailabilitySetting {
  /** Null leaves it to the guess. */
  chosen: Availability | null
  /** Null while there is no work log. */
  guess: AvailabilityGuess | null
}

/** The guess is from all the logs, so it does not change with the days that are picked for training. */
export function readAvailability(reader: Reader): AvailabilitySetting {
  const days = reader.all<DaySize>(
    `SELECT day AS label, jobs, json_array_length(machines) AS machines, max(position)
     FROM day_parts JOIN batches USING (digest) WHERE kind = 'log' GROUP BY day`,
  )
  const row = reader.get<{ available: Availability | null }>('SELECT available FROM history_settings')
  return { chosen: row?.available ?? null, guess: days.length ? guessAvailability(days) : null }
}

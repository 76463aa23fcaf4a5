import type { Day } from '../problem/day'
import { InputError } from '../problem/input-error'
import { isIsoDate } from '../problem/iso-date'

/** By date if every day has one, and otherwise as given. */
export function inDateOrder(days: readonly Day[]): Day[] {
  const isDated = days.every(({ label }) => isIsoDate(label))
  return isDated ? days.toSorted((a, b) => Number(a.label > b.label) - Number(a.label < b.label)) : [...days]
}

/** Holds out the last third of the days, up to `most`. */
export function holdOut(history: readonly Day[], most: number): { earlier: Day[]; later: Day[] } {
  const days = inDateOrder(history.filter((day) => day.ids.length > 0))
  if (days.length < 2)
    throw new InputError(
      `A test on later days needs at least two days, and there ${days.length ? 'is one' : 'are none'}.`,
      'Add more past days, or a column that says which day each job belongs to.',
    )
  const later = days.splice(-Math.min(most, Math.max(1, Math.round(days.length / 3))))
  return { earlier: days, later }
}

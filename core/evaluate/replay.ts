import { Dispatcher, type DispatchSettings } from '../assign/dispatcher'
import { jobsOf, type Day } from '../problem/day'
import { InputError } from '../problem/input-error'
import type { Job, Machine } from '../problem/job'
import { nameKey } from '../problem/names'

export interface Replayed {
  value: number
  fellBack: boolean
}

/** Runs a past day through a policy, or through `decide` where that gives an option. */
export function replayDay(
  day: Day,
  settings: DispatchSettings,
  decide?: (job: Job) => number | undefined,
): Replayed {
  const dispatcher = new Dispatcher({ ...settings, machines: asInBound(day, settings.machines ?? []) })
  for (const job of jobsOf(day)) dispatcher.record(job, decide?.(job) ?? dispatcher.choose(job).shares)
  return { value: dispatcher.value(), fellBack: dispatcher.guard().state === 'fallen-back' }
}

/** The day's bound does not divide the load of a machine that a list leaves out, so neither may a replay. */
function asInBound(day: Day, listed: Machine[]): Machine[] {
  const names = new Set(listed.map(({ name }) => nameKey(name)))
  const unlisted = listed.length ? day.machines.filter((name) => !names.has(nameKey(name))) : []
  return [...listed, ...unlisted.map((name) => ({ name, capacity: 1, backlog: 0 }))]
}

/** Holds out the last third of the days, up to `most`. Days go by date if all have one, else as given. */
export function holdOut(history: readonly Day[], most: number): { earlier: Day[]; later: Day[] } {
  const days = history.filter((day) => day.ids.length > 0)
  if (days.length < 2)
    throw new InputError(
      `A test on later days needs at least two days, and there ${days.length ? 'is one' : 'are none'}.`,
      'Add more past days, or a column that says which day each job belongs to.',
    )
  if (days.every(({ label }) => /^\d{4}-\d\d-\d\d$/.test(label)))
    days.sort((a, b) => Number(a.label > b.label) - Number(a.label < b.label))
  const later = days.splice(-Math.min(most, Math.max(1, Math.round(days.length / 3))))
  return { earlier: days, later }
}

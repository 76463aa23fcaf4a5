import { usualCapacityOf } from '../../problem/capacity'
import { Allocator, type AllocatorSettings } from './allocator'
import { jobsOf, type Day } from '../../problem/day'
import type { Job, Machine } from '../../problem/job'
import { nameKey } from '../../problem/names'

interface Replayed {
  value: number
  fellBack: boolean
}

/** Runs a past day through a policy, or through `decide` where that gives an option. */
export function replayDay(
  day: Day,
  settings: AllocatorSettings,
  decide?: (job: Job) => number | undefined,
): Replayed {
  const allocator = new Allocator({ ...settings, machines: asInBound(day, settings.machines ?? []) })
  for (const job of jobsOf(day)) allocator.record(job, decide?.(job) ?? allocator.choose(job).shares)
  return { value: allocator.value(), fellBack: allocator.guard().state === 'fallen-back' }
}

/**
 * The list of machines, completed with those that only the day names. They get the usual capacity, as they do
 * when the day's bound is worked out. Otherwise a replay would use the capacities that the model was trained
 * with, and its result could not be compared with that bound.
 */
function asInBound(day: Day, listed: Machine[]): Machine[] {
  const names = new Set(listed.map(({ name }) => nameKey(name)))
  const unlisted = listed.length ? day.machines.filter((name) => !names.has(nameKey(name))) : []
  return [...listed, ...unlisted.map((name) => ({ name, capacity: usualCapacityOf(listed), backlog: 0 }))]
}

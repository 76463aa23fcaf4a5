import type { Job, Option } from '../../../problem/job'
import { nameKey } from '../../../problem/names'
import { retiredKeys } from '../day/setting'
import type { Desk } from '../desk'

/** Tells whether an option of a job keeps clear of machines that are down or retired. */
export function usableOptions({ state, setting }: Desk): (option: Option) => boolean {
  const out = new Set([...state.down.keys(), ...retiredKeys(setting)])
  if (out.size === 0) return () => true
  const bySpelling = new Map<string, boolean>()
  return ({ amounts }) =>
    amounts.every(({ machine }) => {
      if (!bySpelling.has(machine)) bySpelling.set(machine, !out.has(nameKey(machine)))
      return bySpelling.get(machine)
    })
}

/** The queued jobs that can go somewhere, with their numbers, in order of arrival. */
export function* readyJobs(desk: Desk): Generator<[number, Job]> {
  const usable = usableOptions(desk)
  for (const entry of desk.state.queue) if (entry[1].options.some(usable)) yield entry
}

import { InputError } from '../../../problem/input-error'
import type { Job } from '../../../problem/job'
import { nameKey } from '../../../problem/names'
import type { Now } from '../../../events/events'
import type { Placed } from '../day/placed'
import type { Desk } from '../desk'

export function queuedJob({ state, setting: { words } }: Desk, number: number): Job {
  const job = state.queue.get(number)
  if (job) return job
  throw new InputError(`That ${words.job} is no longer in the queue.`, 'Look at the queue again.')
}

export function unfinishedJob({ state, setting: { words } }: Desk, number: number): Placed {
  const placed = state.placed.get(number)
  if (!placed) throw new InputError(`That ${words.job} is no longer assigned.`, 'Look it up in the log.')
  if (placed.done)
    throw new InputError(`${placed.job.id} is already done.`, 'Undo that first, if it was a mistake.')
  return placed
}

/** The name of one of today's machines, as the desk spells it. */
export function knownMachine({ scheduler, state, setting: { words } }: Desk, name: string, now: Now): string {
  const known = scheduler
    .status(state, now)
    .machines.find((machine) => nameKey(machine.name) === nameKey(name))
  if (known) return known.name
  throw new InputError(`There is no ${words.machine} "${name}".`, 'Add it on the Data screen.')
}

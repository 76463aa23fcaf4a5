import { InputError } from '../../../problem/input-error'
import { nameKey } from '../../../problem/names'
import type { Sliced } from '../../../problem/sliced'
import { knownMachine } from '../advice/lookup'
import { planRescue } from '../advice/rescue'
import { outOfDate } from '../../../events/token'
import type { Desk } from '../desk'
import type { Decided, Now } from '../../../events/events'

export function setDown(
  desk: Desk,
  command: { machine: string; down: boolean; reason?: string },
  now: Now,
): Decided[] {
  const machine = knownMachine(desk, command.machine, now)
  if (desk.state.down.has(nameKey(machine)) === command.down) return []
  return [
    { event: command.down ? { kind: 'down', machine, reason: command.reason } : { kind: 'up', machine } },
  ]
}

export function setCapacity(
  desk: Desk,
  { machine, capacity }: { machine: string; capacity: number },
  now: Now,
): Decided[] {
  if (!(capacity > 0 && capacity < Infinity))
    throw new InputError(`The capacity of ${machine} is ${capacity}.`, 'Give a number above zero.')
  return [{ event: { kind: 'capacity', machine: knownMachine(desk, machine, now), capacity } }]
}

/** Makes the moves of the plan that was shown, but for the jobs to `keep` where they are. */
export function* rescue(
  desk: Desk,
  { machine, token, keep }: { machine: string; token: string; keep: readonly number[] },
  now: Now,
): Sliced<Decided[]> {
  const plan = yield* planRescue(desk, machine, now)
  if (plan.token !== token) throw outOfDate()
  const kept = new Set(keep)
  const reason = `${knownMachine(desk, machine, now)} is not available`
  return plan.moves
    .filter(({ job }) => !kept.has(job))
    .map(({ job, from, choice }) => ({ event: { kind: 'moved', job, from, choice, reason } }))
}

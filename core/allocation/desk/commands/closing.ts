import { InputError } from '../../../problem/input-error'
import { outOfDate } from '../../../events/token'
import type { Desk } from '../desk'
import type { DayEvent, Decided, Now } from '../../../events/events'
import type { LookBack } from '../reports/look-back'
import { summaryOf } from '../reports/summary'

interface Close {
  revision: number
  carryOver: boolean
  /** The day in hindsight, which can take too long to work out here. */
  hindsight: LookBack
  /** The next day's. */
  seed: number
}

/** The next day starts with the queue, the machines that are down and, if wanted, the unfinished jobs. */
export function close(desk: Desk, { revision, carryOver, hindsight, seed }: Close, now: Now): Decided[] {
  const { state } = desk
  if (revision !== desk.revision) throw outOfDate()
  if (state.placed.size === 0)
    throw new InputError(
      `Today has no ${desk.setting.words.jobs} yet.`,
      'Assign one before you close the day.',
    )

  const events: DayEvent[] = [
    { kind: 'closed', summary: summaryOf(desk, hindsight, now) },
    { kind: 'opened', seed },
  ]
  if (state.splitting) events.push({ kind: 'splitting', allowed: true })
  for (const { name, reason } of state.down.values()) events.push({ kind: 'down', machine: name, reason })
  for (const { number, choice, done } of state.placed.values())
    if (carryOver && !done) events.push({ kind: 'carried', job: number, choice })
  for (const job of state.queue.keys()) events.push({ kind: 'queued', job })
  return events.map((event) => ({ event }))
}

import { InputError } from '../../../problem/input-error'
import { usableOptions } from '../advice/availability'
import { unfinishedJob } from '../advice/lookup'
import { outOfDate } from '../../../events/token'
import type { Desk } from '../desk'
import type { Decided } from '../../../events/events'

export function move(desk: Desk, command: { job: number; option: number; reason?: string }): Decided[] {
  const { job, choice: from } = unfinishedJob(desk, command.job)
  const option = job.options[command.option]
  if (!option || !usableOptions(desk)(option) || from === command.option) throw outOfDate()
  return [
    { event: { kind: 'moved', job: command.job, from, choice: command.option, reason: command.reason } },
  ]
}

/** `amount` is what the job really took. */
export function finish(desk: Desk, { job: number, amount }: { job: number; amount?: number }): Decided[] {
  const { job, choice } = unfinishedJob(desk, number)
  if (amount !== undefined && (typeof choice !== 'number' || job.options[choice].amounts.length > 1))
    throw new InputError(
      `${job.id} is on several ${desk.setting.words.machines}.`,
      'Mark it done without a real time.',
    )
  return [{ event: { kind: 'finished', job: number, choice, amount } }]
}

export function cancel(desk: Desk, { job, reason }: { job: number; reason?: string }): Decided[] {
  const choice = desk.state.queue.has(job) ? undefined : unfinishedJob(desk, job).choice
  return [{ event: { kind: 'cancelled', job, choice, reason } }]
}

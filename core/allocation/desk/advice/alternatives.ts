import { optionLabel } from '../../../problem/job'
import type { Sliced } from '../../../problem/sliced'
import type { Now } from '../../../events/events'
import type { Desk } from '../desk'
import { usableOptions } from './availability'
import { unfinishedJob } from './lookup'

interface Alternative {
  option: number
  label: string
  amount: number
  loadAfter: number
}

/** Where else a job could go, best first. */
export function* alternativesFor(desk: Desk, number: number, now: Now): Sliced<Alternative[]> {
  const placed = unfinishedJob(desk, number)
  const { job, choice } = placed
  if (!job.options.some(usableOptions(desk))) return []
  const candidates = yield* desk.scheduler.rank(desk.state, placed, now)
  return candidates
    .filter(({ option }) => option !== choice)
    .map(({ option, amount, loadAfter }) => ({
      option,
      label: optionLabel(job.options[option]),
      amount,
      loadAfter,
    }))
}

import { InputError } from '../../problem/input-error'
import { nameKey } from '../../problem/names'
import { outOfDate } from '../../events/token'
import type { ClockDesk } from '../desk'
import type { Draft } from '../drafting/draft'
import { endAt } from '../drafting/runs'
import { isReported } from '../drafting/taking-back'
import { cancelledPrint } from '../floor/order-names'
import { orderId, ordersById, workOf } from '../floor/orders'
import { hasStarted, runsOf, type Work } from '../floor/work'
import { queueOf } from '../reports/queue'
import { jobFinder, type JobName } from './finished-work'

/** Cancels the orders of these jobs, or the jobs `alone`. The work that was done on them stays on the floor. */
export function cancel(
  draft: Draft,
  { jobs, reason, alone }: { jobs: readonly number[]; reason?: string; alone?: boolean },
): void {
  const { schedule } = draft
  const works = Array.from(new Set(jobs), (number) => workOf(draft.floor, number))
  const orders = new Set(works.map((work) => (alone ? [work] : schedule.orderWith(work))))
  for (const order of orders) {
    if (order[order.length - 1].run?.endReported)
      throw new InputError(
        `${orderId(order[0].job)} is already done.`,
        'Undo that first, if it was a mistake.',
      )
    for (const work of order) {
      withdraw(draft, work)
      draft.log({ kind: 'cancelled', job: work.number, choice: work.option, reason })
    }
  }
}

/** Cancels orders and remembers them, both as they came and as they are, so that no export brings them back. */
export function cancelForGood(draft: Draft, command: Parameters<typeof cancel>[1], desk: ClockDesk): void {
  const { schedule, floor, now } = draft
  const orders = command.alone ? [] : command.jobs.map((job) => schedule.orderWith(workOf(floor, job)))
  const prints = orders.flatMap((order) =>
    [order.map(({ job }) => job), order.map(({ number }) => desk.state.jobOf(number))].map(cancelledPrint),
  )
  cancel(draft, command)
  if (prints.length > 0)
    draft.change({ finished: [...floor.finished, { at: now, prints: [...new Set(prints)] }] })
}

/** Cancels an order that is named, and otherwise only the job that is. Gives how many of the names were open. */
export function cancelNamed(
  draft: Draft,
  { names, reason }: { names: readonly JobName[]; reason: string },
): number {
  const [orders, find] = [ordersById(draft.floor), jobFinder(draft.schedule.orders.values())]
  return names.filter(({ id, step, order }) => {
    const found = find(id, step, order)
    const work = found && draft.floor.jobs.get(found.number)
    if (!work || work.cancelled || work.run?.endReported) return false
    const isJob = !orders.has(nameKey(id)) && nameKey(work.job.id) === nameKey(id)
    cancel(draft, { jobs: [work.number], reason, alone: isJob || step !== undefined })
    return true
  }).length
}

/** A step that is only assumed to be running is taken never to have begun. */
function withdraw(draft: Draft, work: Work): void {
  if (hasStarted(work) && !work.run.ended && isReported(work.run))
    return endAt(draft, { ...work, cancelled: true }, draft.now)
  const ended = runsOf(work).filter((run) => run.ended)
  const run = ended.pop()
  if (run)
    draft.put({
      ...work,
      option: run.option,
      run,
      parts: ended.length > 0 ? ended : undefined,
      cancelled: true,
    })
  else draft.remove(work)
}

export function clearQueue(draft: Draft, { revision }: { revision: number }, desk: ClockDesk): void {
  if (revision !== desk.revision) throw outOfDate()
  const { arrived, expected } = queueOf(draft.schedule)
  cancel(draft, { jobs: [...arrived, ...expected].map(([{ number }]) => number) })
}

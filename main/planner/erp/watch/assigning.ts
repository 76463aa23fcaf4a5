import type { Context } from '../../context'
import type { DeskLink } from '../desk/link'
import { linkTo } from '../desk/link-to'
import { latestWithOrders, saveEntry } from './ledger'

/** Assigns the whole queue, and gives the next arrival that is still to come, on the shop's wall clock. */
export async function assignQueue(link: DeskLink): Promise<number | undefined> {
  while ((await link.assignSome()) > 0);
  const desk = await link.read()
  const now = desk.zone.wallOf(desk.now)
  const next = desk
    .orders()
    .flatMap(({ status, steps }) => (status === 'queued' ? (steps[0].job.arrival ?? []) : []))
    .reduce((first, arrival) => (arrival > now ? Math.min(first, arrival) : first), Infinity)
  return next < Infinity ? next : undefined
}

/** Assigns the queue again once an order that was still expected at the last file has arrived. */
export async function assignArrivals(context: Context): Promise<void> {
  const entry = latestWithOrders(context.store)
  if (entry?.receipt.nextArrival === undefined) return
  const link = linkTo(context, 'folder')
  const { zone, now } = await link.read()
  if (zone.wallOf(now) < entry.receipt.nextArrival) return
  const receipt = { ...entry.receipt, nextArrival: await assignQueue(link) }
  context.store.write((transaction) => saveEntry(transaction, { ...entry, receipt }))
}

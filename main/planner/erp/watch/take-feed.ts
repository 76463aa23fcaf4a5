import { tokenOf } from '../../../../core/events/token'
import { asOrders } from '../../../../core/desk/commands/updating'
import { orderId } from '../../../../core/desk/floor/orders'
import { stepId, type Job } from '../../../../core/problem/job'
import { gathered } from '../../../../core/problem/sliced'
import { formatCount } from '../../../../core/words/format'
import { unpacked } from '../../importing/unpacked'
import { inSlices } from '../../slices'
import { CANCELLED_BY_EXPORT, type Feed } from '../../desk/read-feed'
import type { DeskLink } from '../desk/link'
import type { Receipt } from './ledger'

const NOTES_KEPT = 5

/** Orders without ids are named by the file and their place in it, so that reading it again doubles nothing. */
export async function ordersIn(
  { days, named }: Feed,
  stem: string,
): Promise<{ orders: Job[][]; unnamed: boolean }> {
  const given = await inSlices(gathered(asOrders(await inSlices(unpacked(days)), named)))
  const orders = given.map((jobs, place) => {
    if (orderId(jobs[0])) return jobs
    const id = `${stem}-${place + 1}`
    return jobs.map((job, at) =>
      job.order === undefined ? { ...job, id } : { ...job, order: id, id: stepId(id, job.step ?? at + 1) },
    )
  })
  return { orders, unnamed: given.some(([job]) => !orderId(job)) }
}

export function lastOrderOf(jobs: readonly Job[]): NonNullable<Receipt['lastOrder']> {
  return {
    id: orderId(jobs[0]),
    print: tokenOf(jobs.map(({ options, ...record }) => [record, record.type ?? options])),
  }
}

/** Every step goes by id, so after a kill the whole of it can simply be done again. */
export async function takeFeed(
  link: DeskLink,
  feed: Feed,
  orders: readonly Job[][],
): Promise<Pick<Receipt, 'summary' | 'notes' | 'unmatched'> & { added: number }> {
  const { reports, cancelled: names, unclear = [] } = await link.withFloorSteps(feed)
  const outcomes = await link.loadReports(reports)
  const cancelled =
    names.length > 0 ? await link.write((writer) => writer.cancelNamed(names, CANCELLED_BY_EXPORT)) : 0
  const loaded = orders.length > 0 ? await link.loadOrders(orders) : undefined

  const count = (wanted: string): number => outcomes.filter(({ outcome }) => outcome === wanted).length
  const { added = 0, changed = 0, same = 0, kept } = loaded ?? {}
  const counts = {
    added,
    changed,
    'partly done': count('started'),
    finished: count('finished'),
    cancelled,
    unchanged: same + count('known'),
  }
  const refused = [...unclear, ...outcomes.flatMap(({ id, reason }) => (reason ? { id, what: reason } : []))]
  const listed = [...refused, ...(kept?.first ?? [])].slice(0, NOTES_KEPT)
  const unlisted = refused.length + (kept?.count ?? 0) - listed.length
  const unmatched = feed.isLog ? count('unknown') : 0
  return {
    added,
    summary:
      Object.entries(counts)
        .flatMap(([what, many]) => (many > 0 ? `${many} ${what}` : []))
        .join(', ') || 'Nothing new',
    notes: [
      ...listed.map(({ id, what }) => `${id}: ${what}`),
      ...(unlisted > 0 ? [`${unlisted} more could not be applied.`] : []),
      ...(unmatched > 0 ? [`The desk has no order for ${formatCount(unmatched, 'report')}.`] : []),
      ...feed.warnings.slice(0, NOTES_KEPT),
    ],
    unmatched: unmatched > 0 || undefined,
  }
}

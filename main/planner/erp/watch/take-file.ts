import { asOrders } from '../../../../core/desk/commands/updating'
import { orderId } from '../../../../core/desk/floor/orders'
import { tokenOf } from '../../../../core/events/token'
import { describeFault } from '../../../../core/problem/input-error'
import { stepId, type Job } from '../../../../core/problem/job'
import { gathered } from '../../../../core/problem/sliced'
import type { Choices } from '../../../../core/tables/choices'
import type { Question } from '../../../../core/tables/reading'
import { formatCount, formatList } from '../../../../core/words/format'
import type { Context } from '../../context'
import { readHistory } from '../../data/history'
import { CANCELLED_BY_EXPORT, type Feed } from '../../desk/read-feed'
import { stemOf } from '../../importing/file-stem'
import { readRequest } from '../../importing/import-file'
import { rememberMapping } from '../../importing/mappings'
import { unpacked } from '../../importing/unpacked'
import { inSlices } from '../../slices'
import type { DeskLink } from '../desk/link'
import { linkTo } from '../desk/link-to'
import { isPublishedPlan } from '../publish/plan-csv'
import { assignQueue } from './assigning'
import { endingOf } from './ending'
import {
  entryNamed,
  entryWithHash,
  hashOf,
  latestWithOrders,
  recallEarlyReports,
  saveEntry,
  type Receipt,
} from './ledger'

/** What a person has said about the present version of a file. */
export interface Ruling {
  choices?: Choices
  skipBadRows?: boolean
  /** Read it although it seems cut short, or has come before. */
  asItIs?: boolean
  ignore?: boolean
}

/** Why a file waits for a person. */
export interface WaitReason {
  reason: 'question' | 'bad-rows' | 'cut-short' | 'unknown-types' | 'other'
  message: string
  question?: Pick<Question, 'about' | 'answers'>
}

/** `again` names other files, which are now to be read again. */
export type Taken = { hold: WaitReason } | { again: string[] }

const TYPES_NAMED = 5

/** Takes in one version of a file, and notes that last of all: a kill before then only has it read again. */
export async function takeFile(
  context: Context,
  { modified, ...file }: { name: string; bytes: Buffer; modified: number },
  { assign, ...ruling }: Ruling & { assign: boolean },
): Promise<Taken> {
  const { store } = context
  const { name, bytes } = file
  const [hash, earlier, ending] = [hashOf(bytes), entryNamed(store, name), endingOf(bytes)]
  const isSame = earlier?.hash === hash
  const latest = latestWithOrders(store)
  const entry = {
    name,
    hash,
    size: bytes.length,
    at: isSame && !ruling.asItIs ? earlier.at : context.now().getTime(),
  }
  const pass = (summary: string): Taken => {
    const receipt: Receipt = {
      ...earlier?.receipt,
      summary,
      notes: [],
      ignored: true,
      again: undefined,
      unmatched: undefined,
      lastOrder: undefined,
    }
    store.write((transaction) => saveEntry(transaction, { ...entry, receipt }))
    return { again: [] }
  }
  if (isPublishedPlan(bytes) || (isSame && !earlier.receipt.again && !ruling.asItIs)) return { again: [] }
  if (ruling.ignore) return pass('Ignored')
  if (!isSame && !ruling.asItIs) {
    const twin = entryWithHash(store, hash)
    // An export may go back to what an earlier one said. So a list of orders with ids counts as a copy only
    // if it equals the latest list.
    const isCopy =
      twin && (twin.receipt.listedAt === undefined || twin.receipt.unnamed || latest?.hash === hash)
    if (isCopy) return pass(`The same as ${twin.name}`)
    if (ending === 'mid-row')
      return held(
        'cut-short',
        'It ends in the middle of a row. It will be read as soon as the rest is written.',
      )
  }

  const choices = {
    ...(earlier?.receipt.sheet !== undefined && { sheet: earlier.receipt.sheet }),
    ...ruling.choices,
  }
  const read = await context.runTask('watch.read', {
    ...readRequest(context, file, { choices }),
    history: readHistory(store, []),
    skipBadRows: ruling.skipBadRows ?? false,
  })
  if (read.kind === 'empty') return pass('No rows')
  if (read.kind === 'question') {
    const { cause, about, answers, remedy } = read.question
    return {
      hold: {
        reason: 'question',
        message: answers.length > 0 ? cause : `${cause} ${remedy}`,
        question: { about, answers },
      },
    }
  }
  if (read.kind === 'bad-rows') {
    const first = describeFault({ ...read.first, place: { ...read.first.place, file: undefined } })
    return held('bad-rows', `${formatCount(read.count, 'row')} cannot be read. The first is ${first}`)
  }
  const { feed } = read
  if (feed.unknownTypes.length > 0) return held('unknown-types', untimed(feed.unknownTypes))

  const { orders, unnamed } = await ordersIn(feed, stemOf(name))
  const hasGrown =
    earlier !== undefined &&
    !earlier.receipt.ignored &&
    hashOf(bytes.subarray(0, earlier.size)) === earlier.hash
  if (unnamed && earlier?.receipt.unnamed && !hasGrown)
    return held(
      'other',
      'It has changed, and its rows have no ids, so there is no telling which of them are new. Export a column of ids, or give each file a name of its own.',
    )

  const link = linkTo(context, 'folder')
  const desk = await link.read()
  const retimed = orders.find(
    ([job]) => job.type === undefined && desk.order(orderId(job))?.type !== undefined,
  )
  if (retimed)
    return held(
      'other',
      `It gives machines and times for ${orderId(retimed[0])}, which may be finished work or a new plan. For finished work, export a status or an end as well.`,
    )
  const cut = hasGrown ? earlier.receipt.lastOrder : undefined
  const rest = cut && orders.find(([job]) => orderId(job) === cut.id)
  const wasCut = cut !== undefined && (!rest || lastOrderOf(rest).print !== cut.print)
  if (wasCut)
    await link.write((writer) =>
      writer.cancelNamed([{ id: cut.id }], 'Its row had been read before it was whole.'),
    )
  const last = ending === 'open' && orders.length > 0 ? lastOrderOf(orders[orders.length - 1]) : undefined
  const isLastNew = last !== undefined && !(await link.read()).order(last.id)

  // A file that has waited must not undo a newer one, so it only adds what the desk lacks.
  const newer =
    !ruling.asItIs && latest && latest.name !== name && (latest.receipt.listedAt ?? 0) > modified
      ? latest
      : undefined
  const wanted = newer ? orders.filter(([job]) => !desk.order(orderId(job))) : orders
  const { added, notes, ...outcome } = await takeFeed(
    link,
    newer && orders.length > 0 ? { ...feed, cancelled: [] } : feed,
    wanted,
  )
  if (newer && wanted.length < orders.length)
    notes.unshift(
      `${newer.name} is newer, so ${formatCount(orders.length - wanted.length, 'order')} on the desk did not change.`,
    )
  const nextArrival = assign && wanted.length > 0 ? await assignQueue(link) : undefined

  const receipt: Receipt = {
    ...outcome,
    notes: read.skipped > 0 ? [`${formatCount(read.skipped, 'bad row')} left out.`, ...notes] : notes,
    sheet: choices.sheet,
    listedAt: orders.length > 0 ? modified : undefined,
    nextArrival,
    unnamed: unnamed || undefined,
    lastOrder: isLastNew ? last : undefined,
  }
  return store.write((transaction) => {
    if (ruling.choices) rememberMapping(transaction, read.headers, read.choices)
    saveEntry(transaction, { ...entry, receipt })
    if (added === 0) return { again: [] }
    // The newer file may mark as done or cancelled what has just been added.
    if (newer) saveEntry(transaction, { ...newer, receipt: { ...newer.receipt, again: true } })
    return { again: [...recallEarlyReports(transaction, entry.at), ...(newer ? [newer.name] : [])] }
  })
}

function held(reason: WaitReason['reason'], message: string): Taken {
  return { hold: { reason, message } }
}

function untimed(types: readonly string[]): string {
  const named = types.slice(0, TYPES_NAMED).map((type) => `"${type}"`)
  if (types.length > named.length) named.push(`${types.length - named.length} more`)
  return `No machine has a run time for ${formatList(named)}. The file will be read as soon as the times are given.`
}

const NOTES_KEPT = 5

/** Orders without ids are named by the file and their place in it, so that reading it again doubles nothing. */
async function ordersIn({ days, named }: Feed, stem: string): Promise<{ orders: Job[][]; unnamed: boolean }> {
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

function lastOrderOf(jobs: readonly Job[]): NonNullable<Receipt['lastOrder']> {
  return {
    id: orderId(jobs[0]),
    print: tokenOf(jobs.map(({ options, ...record }) => [record, record.type ?? options])),
  }
}

/** Every step goes by id, so after a kill the whole of it can simply be done again. */
async function takeFeed(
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

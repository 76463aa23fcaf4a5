import { InputError } from '../../problem/input-error'
import { lineId } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Sliced } from '../../problem/sliced'
import type { Draft } from '../drafting/draft'
import { runAsPlanned } from '../drafting/passing'
import { lineKeys } from '../floor/order-names'
import { orderKey, workOf, type Order } from '../floor/orders'
import { hasStarted, isPlaced, machineAt, type Work } from '../floor/work'
import { assignTogether } from './assigning'
import { finish, start } from './reporting'

/** Word from another system that a job has begun or is done. Times are on the wall clock. */
export interface WorkReport {
  /** A job's id, or an order's. Without a step, an order stands for its last one. */
  id: string
  step?: number
  /** Given where `step` was counted from the rows of a file. */
  signs?: StepSigns
  /** The customer's order, where `id` is one of its lines. */
  order?: string
  machine?: string
  start?: number
  /** Now, unless given. Null for a job that has only begun. */
  end?: number | null
  /** It ended at some earlier time that is not known, so an end that was assumed can stand. */
  untimed?: true
  /** It did not run all the time from its start to its end. */
  unmeasured?: true
  /** How many have been made so far. Fewer than the job's leave it open. */
  quantity?: number
}

export type JobName = Pick<WorkReport, 'id' | 'step' | 'order' | 'signs'>

export interface ReportOutcome {
  id: string
  /** `known` had been reported so before, and `unknown` is not on the floor. */
  outcome: 'finished' | 'started' | 'known' | 'unknown' | 'refused'
  reason?: string
}

/** Finds a job by its own id, or by its order's id and its step. */
export function jobFinder({
  schedule,
}: Draft): (id: string, step?: number, order?: string) => Work | undefined {
  const byKey = new Map<string, Work>()
  for (const order of schedule.orders.values()) {
    const key = orderKey(order[0].job)
    for (const work of order) byKey.set(`${key} ${work.job.step}`, work).set(nameKey(work.job.id), work)
    for (const name of [key, ...lineKeys(order[0].job)]) byKey.set(name, order[order.length - 1])
  }
  return (id, step, order) => {
    const line = order === undefined ? undefined : byKey.get(nameKey(lineId(order, id)))
    const named = line ?? byKey.get(nameKey(id))
    if (step === undefined) return named
    return byKey.get(`${nameKey(id)} ${step}`) ?? ((named?.job.step ?? step) === step ? named : undefined)
  }
}

/** Takes in each report by itself, so that one which is refused loses no other. Sending one again changes nothing. */
export function* reportWork(
  draft: Draft,
  { reports }: { reports: readonly WorkReport[] },
): Sliced<ReportOutcome[]> {
  const find = jobFinder(draft)
  const outcomes: ReportOutcome[] = []
  for (const report of reports) {
    yield
    const found = find(report.id, report.step, report.order)
    outcomes.push(
      found
        ? yield* reportOn(draft, workOf(draft.floor, found.number), report)
        : { id: report.id, outcome: 'unknown' },
    )
  }
  return outcomes
}

function* reportOn(draft: Draft, work: Work, report: WorkReport): Sliced<ReportOutcome> {
  const { id } = work.job
  if (isKnown(draft, work, report)) return { id, outcome: 'known' }
  const trial = draft.fork()
  try {
    yield* takeIn(trial, work, report)
  } catch (error) {
    if (error instanceof InputError) return { id, outcome: 'refused', reason: error.fault.cause }
    throw error
  }
  draft.adopt(trial)
  return { id, outcome: report.end === null || isPartial(work, report) ? 'started' : 'finished' }
}

function isPartial({ job }: Work, { quantity }: WorkReport): boolean {
  return quantity !== undefined && quantity < (job.quantity ?? 0)
}

function isKnown({ schedule }: Draft, work: Work, report: WorkReport): boolean {
  const [{ run }, { start, end, untimed }] = [work, report]
  if (!run) return false
  const isAt = (wall: number | undefined, instant: number): boolean =>
    wall === undefined || Math.abs(schedule.wall(instant) - wall) <= 1
  if (isPartial(work, report))
    return run.endReported ?? (run.confirmed === true && (end ?? 0) <= schedule.wall(run.since) + 1)
  if (untimed) return run.endReported === true
  if (end !== null) return run.endReported === true && isAt(end, run.ended?.at ?? 0)
  if (run.endReported) return true
  if (run.paused) return start !== undefined && isAt(start, run.start)
  const wasResumedThen = run.confirmed === true && isAt(start, run.since)
  return wasResumedThen || (run.startReported === true && isAt(start, run.start))
}

function* takeIn(draft: Draft, work: Work, report: WorkReport): Sliced<void> {
  const { number: job } = work
  const named = nameKey(report.machine ?? '')
  const isNamed = (option: number): boolean => nameKey(machineAt(work, option)) === named
  const option = [work.option ?? 0, ...work.job.options.keys()].find(isNamed)
  if (named && option === undefined)
    throw new InputError(`${work.job.id} has no run time on ${report.machine}.`, 'Check the machine.')
  if (!isPlaced(work))
    yield* assignTogether(
      draft,
      draft.schedule.orderWith(work),
      'Work on it was reported while it was in the queue.',
    )
  // The start in a report of a paused job's end is its first one, and does not resume it.
  if (report.end === null || (report.start !== undefined && !work.run?.paused))
    start(draft, { job, at: report.start, option })
  yield
  if (report.end !== null) takeInEnd(draft, workOf(draft.floor, job), report, option)
  yield
  runAsPlanned(draft, draft.now)
}

function takeInEnd(draft: Draft, work: Work, report: WorkReport, option = work.option): void {
  const [{ number: job, run }, at] = [work, report.end ?? undefined]
  if (isPartial(work, report)) return finish(draft, { job, at, option, quantityDone: report.quantity })
  if (report.untimed && run?.ended && option === work.option)
    draft.log({ kind: 'finished', job, choice: run.option, time: draft.schedule.wall(run.ended.at) })
  else finish(draft, { job, at, option, untimed: report.untimed })
  const ended = workOf(draft.floor, job)
  if ((report.untimed ?? report.unmeasured) && hasStarted(ended))
    draft.put({ ...ended, run: { ...ended.run, endReported: true, unmeasured: true } })
}

/** What else a row says of a step whose number is only its place among the `listed` steps of its order. */
interface StepSigns {
  listed: number
  job?: string
  type?: string
  machine?: string
}

/** The number that such a step has on the floor. Undefined where the signs fit no step, or several. */
export function stepOnFloor(order: Order, place: number, signs: StepSigns): number | undefined {
  const { listed, job: id = '', type, machine } = signs
  const own = order.find(({ job }) => nameKey(job.id) === nameKey(id) && !job.id.endsWith(`/${job.step}`))
  if (own && nameKey(own.job.id) !== orderKey(own.job)) return own.job.step
  const fits = ({ job }: Work): boolean =>
    (!type || [job.type ?? type, job.family ?? ''].some((name) => nameKey(name) === nameKey(type))) &&
    (!machine || job.options.some(({ amounts }) => nameKey(amounts[0].machine) === nameKey(machine)))
  const unlisted = Math.max(0, (order[order.length - 1].job.step ?? 0) - listed)
  // With every step listed no number has slipped, though this step may never have been on the floor.
  if (unlisted === 0 && order.every((work) => work.job.step !== place || fits(work))) return place
  const likely = order.filter((work) => {
    const slip = (work.job.step ?? 0) - place
    return slip >= 0 && slip <= unlisted && fits(work)
  })
  return likely.length === 1 ? likely[0].job.step : undefined
}

import { InputError } from '../../problem/input-error'
import { lineId } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Sliced } from '../../problem/sliced'
import type { Run } from '../../events/standing'
import { placedWork } from '../advice/moving'
import type { ClockDesk } from '../desk'
import type { Draft } from '../drafting/draft'
import { nextStopId, runAsPlanned } from '../drafting/passing'
import type { Departed } from '../floor/leaving'
import { lineKeys } from '../floor/order-names'
import { orderKey, workOf, type Order } from '../floor/orders'
import { hasStarted, isPlaced, machineAt, runsOf, type PlacedWork, type Work } from '../floor/work'
import { assignTogether } from './assigning'
import { knownMachine } from './downtime'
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
  /** `known` had been reported so before, and `unknown` is neither on the floor nor in a closed day. */
  outcome: 'finished' | 'started' | 'known' | 'unknown' | 'refused'
  reason?: string
}

/** Finds a job by its own id, or by its order's id and its step. */
export function jobFinder(
  orders: Iterable<Order>,
): (id: string, step?: number, order?: string) => Work | undefined {
  const byKey = new Map<string, Work>()
  for (const order of orders) {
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

/** The job of a closed day that a report is about, if it has left the floor. */
export function* departedJob(
  desk: ClockDesk,
  { id, step, order }: JobName,
): Sliced<{ work: Work; departed: Departed } | undefined> {
  for (const name of order === undefined ? [id] : [lineId(order, id), id]) {
    const departed = yield* desk.departed(nameKey(name))
    const work = departed && jobFinder([departed.order])(id, step, order)
    if (work) return { work, departed }
  }
  return undefined
}

/** Puts an order that left with a closed day back on the floor, so that a report can correct it as any other. */
function recall(draft: Draft, { order, stops: known }: Departed): void {
  // Its promise was checked as it left, if its end had been reported.
  const wasChecked = order[order.length - 1].run?.endReported
  for (const work of order)
    draft.put({ ...work, carried: true, counted: true, said: wasChecked ? undefined : work.said })
  const [stops, from] = [[...draft.floor.stops], Math.min(...order.flatMap(runsOf).map(({ start }) => start))]
  for (const stop of known) {
    const isKept = stops.some((each) => each.machine === stop.machine && each.from === stop.from)
    const wasOver = stop.to !== null && stop.to > from && stop.to <= draft.floor.openedAt
    if (wasOver && !isKept) stops.push({ ...stop, id: nextStopId(stops) })
  }
  if (stops.length > draft.floor.stops.length) draft.change({ stops })
}

function* assignIfQueued(draft: Draft, job: number): Sliced<void> {
  const work = workOf(draft.floor, job)
  if (!isPlaced(work))
    yield* assignTogether(
      draft,
      draft.schedule.orderWith(work),
      'Work on it was reported while it was in the queue.',
    )
}

/** Lets a report that names its job by number be about one in the queue, or one that left with a closed day. */
export function onAnyJob<Command extends { job: number }>(
  report: (draft: Draft, command: Command) => void,
): (draft: Draft, command: Command, desk: ClockDesk) => Sliced<void> {
  return function* (draft, command, desk) {
    const departed = draft.floor.jobs.has(command.job) ? undefined : yield* desk.departed(command.job)
    if (departed) recall(draft, departed)
    yield* assignIfQueued(draft, command.job)
    report(draft, command)
  }
}

/** Takes in each report by itself, so that one which is refused loses no other. Sending one again changes nothing. */
export function* reportWork(
  draft: Draft,
  { reports }: { reports: readonly WorkReport[] },
  desk: ClockDesk,
): Sliced<ReportOutcome[]> {
  let find = jobFinder(draft.schedule.orders.values())
  const outcomes: ReportOutcome[] = []
  for (const report of reports) {
    yield
    const onFloor = find(report.id, report.step, report.order)
    const found = onFloor ? { work: workOf(draft.floor, onFloor.number) } : yield* departedJob(desk, report)
    const { nextJob } = draft
    outcomes.push(found ? yield* reportOn(draft, found, report) : { id: report.id, outcome: 'unknown' })
    if ((found && !onFloor) || draft.nextJob > nextJob) find = jobFinder(draft.schedule.orders.values())
  }
  return outcomes
}

function* reportOn(
  draft: Draft,
  { work, departed }: { work: Work; departed?: Departed },
  report: WorkReport,
): Sliced<ReportOutcome> {
  const { id } = work.job
  if (isKnown(draft, work, report)) return { id, outcome: 'known' }
  const trial = draft.fork()
  try {
    if (departed) recall(trial, departed)
    yield* takeIn(trial, workOf(trial.floor, work.number), report)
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

/** Whether a report tells nothing that has not been reported before. */
export function isKnown({ schedule }: Draft, work: Work, report: WorkReport): boolean {
  const [{ run }, { start, end, untimed, machine }] = [work, report]
  const isAt = (wall: number | undefined, instant: number): boolean =>
    wall === undefined || Math.abs(schedule.wall(instant) - wall) <= 1
  const isOn = ({ option }: Run): boolean => !machine || nameKey(machineAt(work, option)) === nameKey(machine)
  const isStart = (each: Run): boolean => each.startReported === true && isAt(start, each.start)
  if (end === null && start !== undefined && work.parts?.some((part) => isStart(part) && isOn(part)))
    return true
  if (!run) return false
  if (isPartial(work, report))
    return run.endReported ?? (run.confirmed === true && (end ?? 0) <= schedule.wall(run.since) + 1)
  if (untimed) return run.endReported === true
  const knowsStart = start === undefined || runsOf(work).some(isStart)
  if (end !== null)
    return run.endReported === true && isAt(end, run.ended?.at ?? 0) && knowsStart && isOn(run)
  // A start that gives no time cannot be placed once the job has ended.
  if (run.endReported) return knowsStart && (start === undefined || isOn(run))
  if (run.paused) return start !== undefined && isAt(start, run.start)
  return isOn(run) && (isStart(run) || (run.confirmed === true && isAt(start, run.since)))
}

function* takeIn(draft: Draft, given: Work, report: WorkReport): Sliced<void> {
  yield* assignIfQueued(draft, given.number)
  const { work, option } = withMachine(draft, placedWork(draft, given.number), report.machine)
  const { number: job, run } = work
  if (report.end === null) start(draft, { job, at: report.start, option })
  else {
    const ends = (): void => takeInEnd(draft, workOf(draft.floor, job), report, option)
    // A correction of both times may begin after the end that it replaces.
    const endsFirst = run?.ended && run.endReported && (report.start ?? 0) > draft.schedule.wall(run.ended.at)
    if (endsFirst) ends()
    // The start in a report of a paused job's end is its first one, and does not resume it.
    const isNews =
      report.start !== undefined &&
      !run?.paused &&
      !isKnown(draft, work, { ...report, quantity: undefined, untimed: undefined, end: null })
    if (isNews) start(draft, { job, at: report.start, option })
    yield
    if (!endsFirst) ends()
  }
  yield
  runAsPlanned(draft, draft.now)
}

/**
 * The job's option on the machine that a report names. Stored jobs never change, so one that ran on a machine for
 * which it had no run time is stored anew, with its planned time there.
 */
function withMachine(draft: Draft, work: PlacedWork, name?: string): { work: PlacedWork; option?: number } {
  if (!name) return { work }
  const isNamed = (option: number): boolean => nameKey(machineAt(work, option)) === nameKey(name)
  const option = [work.option, ...work.job.options.keys()].find(isNamed)
  if (option !== undefined) return { work, option }
  const machine = knownMachine(draft.setting, name)
  const { options } = work.job
  const job = {
    ...work.job,
    options: [...options, { amounts: [{ ...options[work.option].amounts[0], machine }] }],
  }
  const anew = { ...work, number: draft.nextJob++, revision: undefined, job }
  draft.remove(work)
  draft.put(anew)
  draft.log(
    { kind: 'changed', job: anew.number, what: `it ran on ${machine}, for which it had no run time` },
    { newJob: job },
  )
  return { work: anew, option: options.length }
}

function takeInEnd(draft: Draft, work: Work, report: WorkReport, option?: number): void {
  const [{ number: job, run }, at] = [work, report.end ?? undefined]
  if (isPartial(work, report)) return finish(draft, { job, at, option, quantityDone: report.quantity })
  if (report.untimed && run?.ended && (option ?? work.option) === work.option)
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

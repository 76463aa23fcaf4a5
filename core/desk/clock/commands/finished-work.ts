import { InputError } from '../../../problem/input-error'
import { nameKey } from '../../../problem/names'
import type { Draft } from '../drafting/draft'
import { runAsPlanned } from '../drafting/passing'
import { keysOf, workOf } from '../floor/orders'
import { isPlaced, machineAt, type Work } from '../floor/work'
import { assignTogether } from './assigning'
import { finish } from './finishing'
import { start } from './starting'

/** Word from another system that a job has begun or is done. Times are on the wall clock. */
export interface WorkReport {
  /** A job's id, or an order's. Without a step, an order stands for its last one. */
  id: string
  step?: number
  machine?: string
  start?: number
  /** Now, unless given. Null for a job that has only begun. */
  end?: number | null
  /** It ended at some earlier time that is not known, so an end that was assumed can stand. */
  untimed?: true
}

export interface ReportOutcome {
  id: string
  /** `known` had been reported so before, and `unknown` is not on the floor. */
  outcome: 'finished' | 'started' | 'known' | 'unknown' | 'refused'
  reason?: string
}

/** Finds a job by its own id, or by its order's id and its step. */
export function jobFinder({ schedule }: Draft): (id: string, step?: number) => Work | undefined {
  const byKey = new Map<string, Work>()
  for (const order of schedule.orders.values()) {
    const key = keysOf(order[0].job).order
    for (const work of order) byKey.set(`${key} ${work.job.step}`, work).set(keysOf(work.job).job, work)
    byKey.set(key, order[order.length - 1])
  }
  return (id, step) => {
    const named = byKey.get(nameKey(id))
    if (step === undefined) return named
    return byKey.get(`${nameKey(id)} ${step}`) ?? ((named?.job.step ?? step) === step ? named : undefined)
  }
}

/** Takes in each report by itself, so that one which is refused loses no other. Sending one again changes nothing. */
export function reportWork(draft: Draft, { reports }: { reports: readonly WorkReport[] }): ReportOutcome[] {
  const find = jobFinder(draft)
  return reports.map((report): ReportOutcome => {
    const found = find(report.id, report.step)
    if (!found) return { id: report.id, outcome: 'unknown' }
    const work = workOf(draft.floor, found.number)
    const { id } = work.job
    if (isKnown(draft, work, report)) return { id, outcome: 'known' }
    const trial = draft.fork()
    try {
      takeIn(trial, work, report)
    } catch (error) {
      if (error instanceof InputError) return { id, outcome: 'refused', reason: error.fault.cause }
      throw error
    }
    draft.adopt(trial)
    return { id, outcome: report.end === null ? 'started' : 'finished' }
  })
}

function isKnown({ schedule }: Draft, { run }: Work, { start, end, untimed }: WorkReport): boolean {
  if (!run) return false
  if (untimed) return run.ended !== undefined
  const isAt = (wall: number | undefined, instant: number): boolean =>
    wall === undefined || Math.abs(schedule.wall(instant) - wall) <= 1
  if (end === null) return run.endReported ?? (run.startReported === true && isAt(start, run.start))
  return run.endReported === true && isAt(end, run.ended?.at ?? 0)
}

function takeIn(draft: Draft, work: Work, report: WorkReport): void {
  const { number: job } = work
  const named = nameKey(report.machine ?? '')
  const isNamed = (option: number): boolean => nameKey(machineAt(work, option)) === named
  const option = [work.option ?? 0, ...work.job.options.keys()].find(isNamed)
  if (named && option === undefined)
    throw new InputError(`${work.job.id} has no run time on ${report.machine}.`, 'Check the machine.')
  if (!isPlaced(work))
    assignTogether(
      draft,
      draft.schedule.orderWith(work),
      'Work on it was reported while it was in the queue.',
    )
  if (report.start !== undefined || report.end === null) start(draft, { job, at: report.start, option })
  if (report.end !== null) finish(draft, { job, at: report.end, option })
  runAsPlanned(draft, draft.now)
}

import { stepId, type Job } from '../../problem/job'
import { detailsOf } from '../../problem/job-fields'
import { nameKey } from '../../problem/names'
import type { Draft } from '../drafting/draft'
import { orderId, workOf, type Order } from '../floor/orders'
import { isDone, isPlaced, isTouched, type Work } from '../floor/work'
import { uncorrected } from '../measuring/correcting'
import { differences, revise } from './changing'

/** Run times that differ by less than this part are the same. */
const SAME_TIME = 1e-9

export function queued(draft: Draft, work: Work, exported = false): Work {
  draft.log({ kind: 'queued', job: work.number }, { newJob: work.job })
  if (exported) draft.put({ ...work, exported })
  return workOf(draft.floor, work.number)
}

/** Gives the order's jobs as they are afterwards. What has started keeps its quantity and its times. A `partial` list drops no step. */
export function updateOrder(
  draft: Draft,
  order: Order,
  jobs: readonly Job[],
  partial = false,
): { works: Work[]; what: string[]; kept?: string } {
  const [was, [given]] = [order[0].job, jobs]
  const arrival = order.some(isPlaced) ? was.arrival : (given.arrival ?? was.arrival)
  const shared = { arrival, due: given.due ?? was.due, priority: given.priority ?? was.priority }
  const isFinished = order.every(isDone)
  const what = new Set(differences(was, { ...was, ...shared }))
  const [works, refused] = [[] as Work[], [] as string[]]
  const { pairs, unlisted } = matchSteps(order, jobs)
  const keep = (work: Work, details = work.job, loads?: number[]): void => {
    const wanted = { ...details, ...shared }
    if (loads ?? differences(work.job, wanted).length > 0)
      revise(draft, loads ? { ...work, corrected: undefined } : work, wanted, loads)
    works.push(workOf(draft.floor, work.number))
  }

  for (const [job, work] of pairs) {
    const details = work && { ...work.job, ...detailsOf({ ...job, order: work.job.order }), ...shared }
    const own = work && details ? differences({ ...work.job, ...shared }, details) : []
    const loads = work && loadsOn(work.job, job)
    const entered = work && uncorrected(draft.setting, work).options
    const isRetimed =
      !loads ||
      !entered ||
      loads.some((load, k) => Math.abs(load - entered[k].amounts[0].load) > SAME_TIME * load)
    if (work && own.length === 0 && (!isRetimed || isTouched(work))) keep(work)
    else if (work ? isTouched(work) : isFinished) {
      refused.push(
        work
          ? `${work.job.id} has started, so ${own.join(', ')} was not applied.`
          : `It is done, so ${job.id} was not added.`,
      )
      if (work) keep(work)
    } else {
      for (const phrase of own.length > 0 ? own : [work ? 'run times' : `${job.id} added`]) what.add(phrase)
      if (work && loads) keep(work, details, loads)
      else {
        if (work) drop(draft, work)
        const added = draft.add(
          { ...(details ?? job), ...shared, order: job.order && orderId(was), options: job.options },
          order[0].order,
        )
        works.push(queued(draft, added))
      }
    }
  }
  // An ERP stops listing a step once it is done, so only a step that has not begun is dropped with it.
  for (const work of unlisted)
    if (isTouched(work)) keep(work)
    else if (partial) {
      keep(work)
      refused.push(`${work.job.id} is not listed, and stays in the order.`)
    } else {
      drop(draft, work)
      what.add(`${work.job.id} dropped`)
    }
  return { works, what: [...what], kept: refused.join(' ') || undefined }
}

function drop(draft: Draft, work: Work): void {
  draft.remove(work)
  draft.log({ kind: 'cancelled', job: work.number, choice: work.option, reason: 'Its order has changed.' })
}

/** The new job's run times in the order of the old one's options. Undefined if they are for other machines. */
function loadsOn(old: Job, job: Job): number[] | undefined {
  const given = new Map(job.options.map(({ amounts: [{ machine, load }] }) => [machine, load]))
  const machines = old.options.map(({ amounts }) => amounts[0].machine)
  const isSame = new Set(machines).size === given.size && machines.every((machine) => given.has(machine))
  return isSame ? machines.map((machine) => given.get(machine) ?? 0) : undefined
}

/** Whether a job's id was made from its place in the list, and so says nothing of which job it is. */
function isNamedByPlace(job: Job, at: number): boolean {
  return job.order === undefined || job.id === job.order || job.id.endsWith(`/${job.step ?? at + 1}`)
}

/** Larger the more two jobs share. Each sign outweighs all that follow it. */
function likeness(old: Job, job: Job, at: number): number {
  const machines = ({ options }: Job): string =>
    String(options.map(({ amounts }) => amounts[0].machine).sort())
  const loads = ({ options }: Job): string => String(options.map(({ amounts }) => amounts[0].load).sort())
  return [
    !isNamedByPlace(job, at) && nameKey(old.id) === nameKey(job.id),
    old.type === job.type,
    machines(old) === machines(job),
    loads(old) === loads(job),
  ].reduce((sum, isShared) => 2 * sum + Number(isShared), 0)
}

/**
 * Steps that have only names are numbered from 1 as they are listed, so their numbers slip once an export leaves out
 * the finished ones. This gives them the numbers under which they are most like the steps on the floor.
 */
function renumbered(order: Order, jobs: readonly Job[]): readonly Job[] {
  const first = jobs[0].step ?? 1
  const isCounted = jobs.every(({ step }, at) => step === first + at)
  if (!isCounted || !order.every(({ job }) => job.step !== undefined)) return jobs
  const byStep = new Map(order.map(({ job }) => [job.step, job]))
  // Rows that are done or cancelled are counted too, so the first open one may have the number of a closed step.
  const followsClosed =
    byStep.has(first + 1) && order.every((work) => work.job.step !== first || isDone(work))
  if (first !== 1 && !followsClosed) return jobs
  const fit = (slip: number): number =>
    jobs.reduce((sum, job, at) => {
      const old = byStep.get(first + at + slip)
      return sum + (old ? likeness(old, job, at) : 0)
    }, 0)
  const slip = order
    .map(({ job: { step = 1 } }) => Math.max(0, step - first))
    .reduce((best, each) => (fit(each) > fit(best) ? each : best), 0)
  if (slip === 0) return jobs
  return jobs.map((job, at) => {
    const step = first + at + slip
    return { ...job, step, id: isNamedByPlace(job, at) ? stepId(orderId(job), step) : job.id }
  })
}

/** Pairs each listed job with the one on the floor that it is, if any. `unlisted` are the order's other jobs. */
function matchSteps(order: Order, listed: readonly Job[]): { pairs: [Job, Work?][]; unlisted: Work[] } {
  const jobs = renumbered(order, listed)
  const free = new Set(order)
  const pairs = jobs.map((job): [Job, Work?] => [job])
  const pairUp = (isSame: (old: Job, job: Job, at: number) => boolean): void =>
    pairs.forEach((pair, at) => {
      if (pair[1]) return
      const [job] = pair
      const likely = [...free].filter((work) => isSame(work.job, job, at))
      if (likely.length > 1) likely.sort((a, b) => likeness(b.job, job, at) - likeness(a.job, job, at))
      pair[1] = likely.at(0)
      free.delete(likely[0])
    })
  pairUp((old, job, at) => !isNamedByPlace(job, at) && nameKey(old.id) === nameKey(job.id))
  pairUp(
    (old, job, at) =>
      old.step === job.step && (job.step !== undefined || isNamedByPlace(job, at) || old.order === undefined),
  )
  return { pairs, unlisted: [...free] }
}

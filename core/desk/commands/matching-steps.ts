import { stepId, type Job } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { orderId, type Order } from '../floor/orders'
import { isDone, type Work } from '../floor/work'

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
export function matchSteps(
  order: Order,
  listed: readonly Job[],
): { pairs: [Job, Work?][]; unlisted: Work[] } {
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

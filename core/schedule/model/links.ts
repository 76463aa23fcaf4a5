import { namesIn } from '../../problem/after'
import { groupBy } from '../../problem/group-by'
import { InputError } from '../../problem/input-error'
import type { JobRecord } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { closeOrder, inLinkOrder, NO_JOBS, type Problem } from './problem'

const NAMES_SHOWN = 8

/** Each order's jobs by their place in the list, lowest step first. Jobs of one step keep the list's order. */
export function ordersOf(
  jobs: readonly Pick<JobRecord, 'order' | 'step'>[],
  keyOf: (job: number) => unknown = (j) => (jobs[j].order ? nameKey(jobs[j].order) : j),
): number[][] {
  const orders = [...groupBy(jobs.keys(), keyOf).values()]
  for (const steps of orders)
    if (steps.length > 1) steps.sort((a, b) => (jobs[a].step ?? 0) - (jobs[b].step ?? 0))
  return orders
}

/** Writes what each job waits for. A job in `after` that `isDone` knows may be missing from the list. */
export function linkJobs(
  problem: Problem,
  jobs: readonly JobRecord[],
  orders: readonly (readonly number[])[],
  isDone: (name: string, job: number) => boolean = () => false,
): void {
  const { before, after } = problem
  const hasLists = jobs.some((job) => job.after)
  const byId = groupBy(hasLists ? jobs.keys() : [], (j) => nameKey(jobs[j].id))
  for (const steps of orders)
    steps.forEach((job, at) => {
      const list = jobs[job].after
      before[job] = list
        ? [...new Set(namesIn(list).flatMap((name) => jobsNamed(name, job, steps)))]
        : stepBefore(jobs, steps, at)
      for (const earlier of before[job])
        if (after[earlier] === NO_JOBS) after[earlier] = [job]
        else (after[earlier] as number[]).push(job)
    })
  if (hasLists) requireNoCircle(problem, jobs)
  for (const steps of orders) closeOrder(problem, steps)

  function jobsNamed(name: string, job: number, steps: readonly number[]): readonly number[] {
    const namesakes = byId.get(nameKey(name)) ?? []
    const inOrder = namesakes.filter((j) => steps.includes(j))
    const ofStep = steps.filter((j) => jobs[j].step === Number(name))
    if (inOrder.length + ofStep.length > 0) return inOrder.length > 0 ? inOrder : ofStep
    if (namesakes.length > 1)
      throw new InputError(
        `${jobs[job].id} is to come after "${name}", and ${namesakes.length} jobs have that id.`,
        'Give each of them an id of its own.',
      )
    if (namesakes.length === 1 || isDone(name, job)) return namesakes
    throw new InputError(
      `${jobs[job].id} is to come after "${name}", which is neither a job nor a step of its order.`,
      'Correct its cell in "after", or take the name out if that job is done.',
    )
  }
}

/** The job before this one in its order. Where that ends a step whose jobs are not in a chain, the others too. */
function stepBefore(jobs: readonly JobRecord[], steps: readonly number[], at: number): readonly number[] {
  if (at === 0) return NO_JOBS
  const found = [steps[at - 1]]
  const { step } = jobs[found[0]]
  if (step === jobs[steps[at]].step) return found
  for (let k = at - 2; k >= 0 && jobs[steps[k]].step === step; k--)
    if (jobs[steps[k + 1]].after) found.push(steps[k])
  return found
}

function requireNoCircle(problem: Problem, jobs: readonly JobRecord[]): void {
  const sorted = inLinkOrder(problem, jobs.keys())
  const place = new Int32Array(jobs.length)
  sorted.forEach((job, at) => (place[job] = at))
  for (const job of sorted) {
    // Only a link that closes a circle can point forward.
    const closing = problem.before[job].find((earlier) => place[earlier] >= place[job])
    if (closing === undefined) continue
    const ids = wayBack(problem, closing, job).map((j) => jobs[j].id)
    const shown =
      ids.length > NAMES_SHOWN ? [...ids.slice(0, NAMES_SHOWN - 2), '…', ids[ids.length - 1]] : ids
    throw new InputError(
      ids.length === 1
        ? `${ids[0]} waits for itself.`
        : `These jobs wait for each other, so none can start: ${[...shown, ids[0]].join(', which waits for ').replace(', which', '')}.`,
      'Correct the column "after". A job with an empty cell there waits for the step before it, and "-" means none.',
    )
  }
}

/** The shortest chain in which `from` waits for `to`, with both. */
function wayBack({ before }: Problem, from: number, to: number): number[] {
  const reachedFrom = new Map([[from, from]])
  for (const job of reachedFrom.keys())
    for (const earlier of before[job]) if (!reachedFrom.has(earlier)) reachedFrom.set(earlier, job)
  const way = [to]
  while (way[way.length - 1] !== from) way.push(reachedFrom.get(way[way.length - 1]) as number)
  return way.reverse()
}

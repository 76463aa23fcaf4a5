import { afterText, namesIn } from '../problem/after'
import { groupBy } from '../problem/group-by'
import type { JobRecord } from '../problem/job'
import { nameKey } from '../problem/names'

// Reading renames jobs, numbers steps and sorts jobs into days. What `after` names must stay the same through that.

export interface Linked extends JobRecord {
  day?: string
  /** The file's own word for its step, such as "Cutting" or "Op 20". */
  stepName?: string
}

/** "0020" and "20" are one step. */
const stepKey = (name: string | number): string => `step ${Number(name) || nameKey(String(name))}`

/** Finds what a name in `after` stands for: a job of the same order, else a step of it, else any job. */
export class Links<Job extends Linked> {
  private readonly byKey = new Map<string, Job[]>()

  constructor(jobs: Iterable<Job>) {
    for (const job of jobs) {
      const { id, order, step, stepName } = job
      const keys = new Set([nameKey(id)])
      if (order !== undefined) {
        const own = `${nameKey(order)}\n`
        // Steps that all bear their order's name are told apart by their numbers alone.
        if (id !== order || step === undefined) keys.add(`${own}${nameKey(id)}`)
        for (const name of [step, stepName]) if (name !== undefined) keys.add(`${own}${stepKey(name)}`)
      }
      for (const key of keys) if (!this.byKey.get(key)?.push(job)) this.byKey.set(key, [job])
    }
  }

  /** Names may be given out again each day, so the job's own day comes first, and then the latest before it. */
  find(job: Linked, name: string): { jobs: Job[]; isStep: boolean } {
    const own = job.order === undefined ? undefined : `${nameKey(job.order)}\n`
    const [byId, byStep] = [nameKey(name), stepKey(name)].map((key) => own && this.byKey.get(`${own}${key}`))
    const days = groupBy(byId || byStep || this.byKey.get(nameKey(name)) || [], ({ day = '' }) => day)
    const labels = [...days.keys()].sort()
    const label = labels.findLast((day) => day <= (job.day ?? '')) ?? labels[0]
    return { jobs: days.get(label) ?? [], isStep: !byId && Boolean(byStep) }
  }

  /**
   * The job's `after` under the ids that `idsOf` gives. A name for several steps stands for the last of them. One
   * that is unknown, or could mean jobs of several orders, stays as it is, for the planner to refuse.
   */
  renamed(job: Linked, idsOf: (target: Job, isStep: boolean) => string[]): string | undefined {
    if (job.after === undefined) return undefined
    return afterText(
      namesIn(job.after).flatMap((name) => {
        const { jobs, isStep } = this.find(job, name)
        if (new Set(jobs.map(({ order = '' }) => nameKey(order))).size !== 1) return name
        return lastSteps(jobs).flatMap((target) => idsOf(target, isStep))
      }),
    )
  }
}

/** The steps of one order that no other of them waits for. All the rest have ended when these have. */
export function lastSteps<Job extends JobRecord>(steps: readonly Job[]): Job[] {
  return steps.filter(({ step }) => {
    if (step === undefined) return true
    const next = Math.min(
      ...steps.flatMap((other) => ((other.step ?? step) > step ? (other.step ?? []) : [])),
    )
    return !steps.some(({ step: later, after }) =>
      after === undefined ? later === next : namesIn(after).includes(String(step)),
    )
  })
}

/** For each job, the place of the first one that it is tied to, by its order on its day or through `after`. */
export function linkedGroups(jobs: readonly Linked[]): number[] {
  const placed = jobs.map((job, place) => ({ ...job, place }))
  const parents = placed.map(({ place }) => place)
  const rootOf = (place: number): number => {
    while (parents[place] !== place) {
      parents[place] = parents[parents[place]]
      place = parents[place]
    }
    return place
  }
  const join = (one: number, other: number): void => {
    const [a, b] = [rootOf(one), rootOf(other)]
    parents[Math.max(a, b)] = Math.min(a, b)
  }
  const orders = groupBy(placed, ({ day, order, place }) => (order ? `${day}\n${nameKey(order)}` : place))
  for (const own of orders.values()) for (const { place } of own) join(place, own[0].place)
  const links = new Links(placed)
  for (const job of placed)
    for (const name of namesIn(job.after))
      for (const { place } of links.find(job, name).jobs) join(job.place, place)
  return placed.map(({ place }) => rootOf(place))
}

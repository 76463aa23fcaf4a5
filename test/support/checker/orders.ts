import type { Job } from '../../../core/problem/job'
import { ORIGIN } from '../clock-shops'

const minutesAt = (wall: number) => (wall - ORIGIN) / 60

export const isOutside = (job: Job) => job.options.length === 0

/** The wait that follows a job's end. That of an outside step lies before its end. */
export const waitAfter = (job: Job) => (isOutside(job) ? 0 : (job.wait ?? 0))

/** What each job waits for, and what each order costs. */
export class Orders {
  /** The time before which a job may not start, whatever the other jobs do. */
  readonly release = new Map<Job, number>()
  readonly before = new Map<Job, Job[]>()
  private readonly orders: { steps: Job[]; arrival: number; due: number; priority: number }[] = []

  constructor(jobs: readonly Job[]) {
    const byId = new Map(jobs.map((job) => [job.id, job]))
    const byOrder = new Map<string | Job, Job[]>()
    for (const job of jobs.toSorted((a, b) => (a.step ?? 0) - (b.step ?? 0)))
      byOrder.set(job.order ?? job, [...(byOrder.get(job.order ?? job) ?? []), job])

    for (const steps of byOrder.values()) {
      const given = (field: 'arrival' | 'due' | 'priority') => steps.flatMap((job) => job[field] ?? [])
      const arrival = given('arrival').length > 0 ? Math.min(...given('arrival')) : ORIGIN
      this.orders.push({
        steps,
        arrival: minutesAt(arrival),
        due: minutesAt(given('due').at(-1) ?? Infinity),
        priority: given('priority').at(-1) ?? 1,
      })
      const jobsNamed = (name: string): Job[] => {
        const found = [
          steps.filter(({ id }) => id === name),
          steps.filter(({ step }) => step === Number(name)),
          byId.has(name) ? [byId.get(name)!] : [],
        ].find((some) => some.length > 0)
        if (!found) throw new Error(`There is no job or step ${name} to wait for.`)
        return found
      }
      steps.forEach((job, k) => {
        this.release.set(job, minutesAt(Math.max(job.arrival ?? arrival, job.earliest ?? arrival)))
        const names = job.after?.split(';').map((name) => name.trim())
        const named = names?.filter((name) => name !== '' && name !== '-').flatMap(jobsNamed)
        this.before.set(job, job.after ? named! : steps.slice(Math.max(0, k - 1), k))
      })
    }
  }

  values(endOf: (job: Job) => number) {
    let [first, last, flow, tardiness] = [Infinity, -Infinity, 0, 0]
    for (const { steps, arrival, due, priority } of this.orders) {
      const ready = Math.max(...steps.map((job) => endOf(job) + waitAfter(job)))
      first = Math.min(first, arrival)
      last = Math.max(last, ready)
      flow += priority * Math.max(0, ready - arrival)
      tardiness += ready > due ? priority * (ready - due) : 0
    }
    return { makespan: last - first, flow, tardiness }
  }
}

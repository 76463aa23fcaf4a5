import type { JobDetails } from '../problem/job-fields'
import { nameKey } from '../problem/names'

export type DatedJob = JobDetails & { day: string }

/**
 * The day of each job, once the later steps of an order have joined its first. Each day is planned by itself,
 * so a step left behind would not wait for the one before it. The jobs come in order of their days. An order's
 * name that starts again from its first step on another day is that of another order.
 */
export function orderLabels(jobs: readonly DatedJob[]): string[] {
  const { labels, names, reused } = joinSteps(jobs, () => true)
  if (reused === 0) return labels
  // Where names are given out again, a higher step proves nothing: the new order's route may just begin later.
  const areNamesDaily = reused > names / 2
  return joinSteps(jobs, (first, { arrival }) =>
    arrival === undefined || first.arrival === undefined ? !areNamesDaily : arrival === first.arrival,
  ).labels
}

/** `mayContinue` says whether a higher step on a later day belongs to the order that began with `first`. */
function joinSteps(
  jobs: readonly DatedJob[],
  mayContinue: (first: DatedJob, later: DatedJob) => boolean,
): { labels: string[]; names: number; reused: number } {
  const opened = new Map<string, { first: DatedJob; firstStep: number }>()
  const reused = new Set<string>()
  const labels = jobs.map((job) => {
    const { day, order, step } = job
    if (order === undefined || step === undefined) return day
    const name = nameKey(order)
    const open = opened.get(name)
    if (open && (open.first.day === day || (step > open.firstStep && mayContinue(open.first, job)))) {
      open.firstStep = Math.min(open.firstStep, step)
      return open.first.day
    }
    if (open) reused.add(name)
    opened.set(name, { first: job, firstStep: step })
    return day
  })
  return { labels, names: opened.size, reused: reused.size }
}

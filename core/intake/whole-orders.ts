import { dayOf, inOrderOfDate, jobsOf, type Day } from '../problem/day'
import { groupBy } from '../problem/group-by'
import type { JobDetails } from '../problem/job-fields'

/**
 * The day of each job, once the later steps of an order have joined its first. Each day is planned by itself,
 * so a step left behind would not wait for the one before it. The jobs come in order of their days. An order's
 * name that starts again from its first step on another day is that of another order.
 */
export function orderLabels(jobs: readonly (JobDetails & { day: string })[]): string[] {
  const opened = new Map<string, { day: string; firstStep: number }>()
  return jobs.map(({ day, order, step }) => {
    if (order === undefined || step === undefined) return day
    const first = opened.get(order)
    if (first && (first.day === day || step > first.firstStep)) {
      first.firstStep = Math.min(first.firstStep, step)
      return first.day
    }
    opened.set(order, { day, firstStep: step })
    return day
  })
}

/** The same jobs, with all the steps of an order in one day. */
export function wholeOrderDays(days: readonly Day[]): readonly Day[] {
  if (days.length < 2 || days.every(({ details }) => details.step.length === 0)) return days
  const inTime = inOrderOfDate(days.map((day) => [day.label, day])).map(([, day]) => day)
  const steps = inTime.flatMap(({ label, ids, details }) =>
    ids.map((_, t) => ({ day: label, order: details.order[t], step: details.step[t] })),
  )
  const labels = orderLabels(steps)
  if (labels.every((label, t) => label === steps[t].day)) return days
  const jobs = inTime.flatMap((day) => [...jobsOf(day)])
  return Array.from(
    groupBy(jobs.keys(), (t) => labels[t]),
    ([label, places]) =>
      dayOf(
        label,
        places.map((t) => jobs[t]),
      ),
  )
}

import { orderLabels, type DatedJob } from '../estimate/order-labels'
import { dayOf, inOrderOfDate, jobsOf, type Day } from '../problem/day'
import { groupBy } from '../problem/group-by'
import { isIsoDate } from '../problem/iso-date'
import { recordOf, type JobRecord } from '../problem/job'
import { nameKey } from '../problem/names'
import { linkedGroups } from '../tables/links'

/**
 * As `orderLabels`, where the days are only the dates of arrivals. A step may then be on a later day than those after it, for
 * its own arrival, or on the file's first day for want of one. So unless some order has a step on two days, which
 * shows that names are given out again, each order is on the day of its first arrival.
 */
function labelsByArrival(jobs: readonly DatedJob[]): string[] {
  const orders = groupBy(jobs, (job) =>
    job.order === undefined || job.step === undefined ? job : nameKey(job.order),
  )
  const dayOfJob = new Map<DatedJob, string>()
  for (const own of orders.values()) {
    const steps = [...groupBy(own, ({ step }) => step).values()]
    if (steps.some((same) => same.some(({ day }) => day !== same[0].day))) return orderLabels(jobs)
    const { day } = own.find(({ arrival }) => arrival !== undefined) ?? own[0]
    for (const job of own) dayOfJob.set(job, day)
  }
  return jobs.map((job) => dayOfJob.get(job) ?? job.day)
}

/** The same once the jobs that `after` ties together have joined the earliest of them. */
export function linkedLabels(jobs: readonly JobRecord[], labels: readonly string[]): readonly string[] {
  if (jobs.every(({ after }) => after === undefined)) return labels
  const groups = linkedGroups(jobs.map((job, t) => ({ ...recordOf(job), day: labels[t] })))
  const joined = [...labels]
  for (const places of groupBy(jobs.keys(), (t) => groups[t]).values()) {
    const days = inOrderOfDate(groupBy(places, (t) => labels[t]))
    for (const t of places) joined[t] = days[0][0]
  }
  return joined
}

/** The same jobs, with all the steps of an order, and all that wait for one another, in one day. */
export function wholeOrderDays(days: readonly Day[], areByArrival = false): readonly Day[] {
  const hasLinks = days.some(({ details }) => details.after.length > 0)
  if (days.length < 2 || (!hasLinks && days.every(({ details }) => details.step.length === 0))) return days
  const inTime = inOrderOfDate(days.map((day) => [day.label, day])).map(([, day]) => day)
  const steps = inTime.flatMap(({ label, ids, details }) =>
    ids.map((_, t) => ({
      day: label,
      order: details.order[t],
      step: details.step[t],
      arrival: details.arrival[t],
    })),
  )
  const isAsItWas = (labels: readonly string[]): boolean => labels.every((label, t) => label === steps[t].day)
  const ofOrders = areByArrival ? labelsByArrival(steps) : orderLabels(steps)
  if (!hasLinks && isAsItWas(ofOrders)) return days
  const jobs = inTime.flatMap((day) => [...jobsOf(day)])
  const labels = linkedLabels(jobs, ofOrders)
  if (isAsItWas(labels)) return days
  // An order without an arrival comes when its date begins, which must not change with the day that it has joined.
  for (const own of groupBy(jobs.keys(), (t) =>
    jobs[t].order ? `${ofOrders[t]} ${jobs[t].order}` : t,
  ).values()) {
    const [date, label] = [ofOrders[own[0]], labels[own[0]]]
    if (date !== label && isIsoDate(date) && own.every((t) => jobs[t].arrival === undefined))
      for (const t of own) jobs[t].arrival = Date.parse(date) / 1000
  }
  return Array.from(inOrderOfDate(groupBy(jobs.keys(), (t) => labels[t])), ([label, places]) =>
    dayOf(
      label,
      places.map((t) => jobs[t]),
    ),
  )
}

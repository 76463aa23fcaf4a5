import type { Job } from '../../../core/problem/job'
import type { ClockShop } from '../clock-shops'
import { countAt, endOfWork } from './hours'
import { hasBatches } from './links'
import { isOutside, Orders, waitAfter } from './orders'
import { fits, Resources } from './resources'
import { changeoverOf, familyOf, unitsOf, type Unit } from './units'
import { waysOf, type Holding, type Way } from './ways'

interface Placed {
  job: Job
  start: number
  setupEnd: number
  end: number
  unit?: Unit
  holding?: Holding
}

const OBJECTIVES = ['makespan', 'flow', 'tardiness'] as const

/** The jobs, each behind all that it waits for. */
function inWaitingOrder(jobs: readonly Job[], orders: Orders): Job[] {
  const sorted: Job[] = []
  while (sorted.length < jobs.length) {
    const next = jobs.find(
      (job) => !sorted.includes(job) && orders.before.get(job)!.every((other) => sorted.includes(other)),
    )
    if (!next) throw new Error('Jobs wait for each other.')
    sorted.push(next)
  }
  return sorted
}

/**
 * The least value of each objective. Some best plan starts each job when it is ready or when something that it
 * needs is let go, so it is enough to try those plans, with their jobs in the order of their starts. What the jobs
 * placed so far hold then only falls, and a job that fits at its start fits throughout.
 */
export function optimumOf(given: ClockShop) {
  const { shop } = given
  const [orders, resources] = [new Orders(given.jobs), new Resources(shop)]
  const jobs = inWaitingOrder(given.jobs, orders)
  const ways = new Map(jobs.map((job) => [job, waysOf(shop, job)]))
  const allWays = [...ways.values()].flat()
  if (jobs.some((job) => orders.before.get(job)!.some(hasBatches)))
    throw new Error('The optimum does not cover transfer batches.')
  if (allWays.some(({ holding }) => [...holding.setup.keys()].some((name) => resources.isCrew(name))))
    throw new Error('The optimum does not cover resources with shifts.')

  const machines = [...new Set(allWays.map(({ machine }) => machine))]
  const units = new Map(machines.map((machine) => [machine, unitsOf(given, machine)]))
  const best = { makespan: Infinity, flow: Infinity, tardiness: Infinity }
  const placed: Placed[] = []
  const ends = new Map<Job, number>()

  const readyAt = (job: Job, known: Map<Job, number>) =>
    Math.max(orders.release.get(job)!, ...orders.before.get(job)!.map((j) => known.get(j)! + waitAfter(j)))

  const heldAt = (name: string, time: number) =>
    placed.reduce(
      (sum, { holding, setupEnd, end }) =>
        sum + (time < end ? (holding?.[time < setupEnd ? 'setup' : 'run'].get(name) ?? 0) : 0),
      0,
    )

  function place(job: Job, way: Way, unit: Unit, now: number): Placed[] {
    const changeover = changeoverOf(shop, unit, job)
    const [setup, minutes] = [changeover + way.setup, changeover + way.load]
    const holding = minutes > 0 ? way.holding : undefined
    const amounts = [...(holding?.[setup > 0 ? 'setup' : 'run'] ?? [])]
    const ready = Math.max(unit.free, readyAt(job, ends))
    const rivals = placed.filter((other) => amounts.some(([name]) => other.holding?.setup.has(name)))
    const start = [ready, ...rivals.flatMap(({ setupEnd, end }) => [setupEnd, end])]
      .filter((time) => time >= Math.max(ready, now))
      .sort((a, b) => a - b)
      .find((time) =>
        amounts.every(([name, amount]) =>
          fits(amount + heldAt(name, time), countAt(resources.hoursOf(name), time)),
        ),
      )
    if (start === undefined) return []
    const setupEnd = setup > 0 ? endOfWork(unit.hours, start, setup) : start
    return [{ job, start, setupEnd, end: endOfWork(unit.hours, start, minutes), unit, holding }]
  }

  function choices(job: Job, now: number): Placed[] {
    if (!isOutside(job))
      return ways
        .get(job)!
        .flatMap((way) => units.get(way.machine)!.flatMap((unit) => place(job, way, unit, now)))
    const start = readyAt(job, ends)
    return start < now ? [] : [{ job, start, setupEnd: start, end: start + job.wait! }]
  }

  /** The values if the remaining jobs were never in each other's way. */
  function bound(now: number) {
    const least = new Map(ends)
    for (const job of jobs) {
      if (ends.has(job)) continue
      const ready = Math.max(now, readyAt(job, least))
      let end = isOutside(job) ? ready + job.wait! : Infinity
      for (const { machine, load } of ways.get(job)!)
        for (const { hours, free } of units.get(machine)!)
          end = Math.min(end, endOfWork(hours, Math.max(ready, free), load))
      least.set(job, end)
    }
    return orders.values((job) => least.get(job)!)
  }

  function extend(last?: Placed): void {
    const now = last?.start ?? -Infinity
    const values = bound(now)
    if (OBJECTIVES.every((name) => values[name] >= best[name])) return
    if (placed.length === jobs.length)
      for (const name of OBJECTIVES) best[name] = Math.min(best[name], values[name])
    const open = jobs.filter((job) => !ends.has(job) && orders.before.get(job)!.every((j) => ends.has(j)))
    for (const next of open.flatMap((job) => choices(job, now)).sort((a, b) => a.end - b.end)) {
      const { job, unit, start, end } = next
      // Jobs that start together, and take some time, need to be tried in only one order.
      if (last && start === now && last.end > now && jobs.indexOf(job) < jobs.indexOf(last.job)) continue
      const before = { ...unit }
      if (unit) Object.assign(unit, { free: end, family: familyOf(job) })
      placed.push(next)
      ends.set(job, end)
      extend(next)
      ends.delete(job)
      placed.pop()
      if (unit) Object.assign(unit, before)
    }
  }

  extend()
  if (best.makespan === Infinity) throw new Error('The shop has no plan.')
  return best
}

import { Clock } from '../../../core/calendar/clock'
import type { Job } from '../../../core/problem/job'
import { standardNormal, type Random } from '../../../core/problem/random'
import { firstComeFirstServed } from '../../../core/schedule/live/first-come'
import { buildProblem } from '../../../core/schedule/problem/build'
import { planOf } from '../../../core/schedule/problem/timing'
import { CHANGEOVERS, PACES, SHIFTS } from './clock-catalogue'
import type { Order } from './clock-orders'

export interface DoneStep {
  /** The order's place in the list. */
  order: number
  step: number
  machine: string
  /** The wall time at which it ran, after its changeover. */
  start: number
  minutes: number
}

/** How far, in minutes, a dispatcher misjudges when a job would end. */
const MISJUDGEMENT = 25
/** How far a job's real time strays from its usual one, as a fraction of it. */
const SCATTER = 0.05

/** The orders as a dispatcher would have run them, who judges by eye where each step would end first. */
export function workedByEye(random: Random, orders: readonly Order[]): DoneStep[] {
  const steps = orders.flatMap(({ product }, order) =>
    product.route.map((operation, at) => ({ order, step: 10 * (at + 1), operation })),
  )
  const jobs = steps.map(({ order, step, operation }): Job => {
    const { product, quantity, arrival } = orders[order]
    const options = operation.machines.map((machine) => {
      const usual = operation.setup + PACES[machine] * operation.piece * quantity
      return { amounts: [{ machine, load: Math.round(usual * (1 + SCATTER * standardNormal(random))) }] }
    })
    return { id: `${order}/${step}`, order: String(order), step, arrival, family: product.family, options }
  })
  const shop = { zone: 'UTC', shifts: SHIFTS, changeovers: CHANGEOVERS }
  const clock = Clock.from(shop.zone, orders[0].arrival)
  const problem = buildProblem(jobs, { objective: 'flow', shop, clock })
  const lines = firstComeFirstServed(problem, ({ end }) => end + MISJUDGEMENT * standardNormal(random))
  const plan = planOf(problem, lines)
  return steps.map(({ order, step }, j) => {
    const machine = plan.machine[j]
    const calendar = problem.calendars[machine]
    return {
      order,
      step,
      machine: problem.machines[machine],
      start: clock.wallAt(calendar.nextOpen(calendar.after(plan.start[j], plan.changeover[j]))),
      minutes: problem.minutes[j * problem.machineCount + machine],
    }
  })
}

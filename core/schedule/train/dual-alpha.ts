import { solveWeights } from '../../learn/solve'
import { parseObjective } from '../../problem/objective'
import { Packer } from '../../problem/packed'
import { mean, sum } from '../../statistics/mean'
import type { PastDay } from './history'

/** α only starts a fit, so a rough solution will do. */
const GAP = 0.02
/** The dual gives 0 to a machine with room to spare on average, but on the clock even that one makes jobs wait. */
const LEAST_ALPHA = 0.1
/** A day's working time is counted until this long after its last arrival. */
const RUN_OUT_MINUTES = 60

/** The paper's α for the pooled days, as the price of one working minute of each machine, with a mean of 1. */
export function dualAlpha(days: readonly PastDay[]): number[] {
  const { machines } = days[0].emptyShop
  const workingMinutes = machines.map((_, i) =>
    sum(
      days.map(({ orders, emptyShop: { calendars } }) => {
        const [first, last] = [orders[0].minute, orders[orders.length - 1].minute]
        // A machine that is closed while the orders come still takes some, and runs them later.
        return Math.max(
          RUN_OUT_MINUTES,
          calendars[i].workBy(last + RUN_OUT_MINUTES) - calendars[i].workBy(first),
        )
      }),
    ),
  )
  const packer = new Packer()
  for (const { orders } of days)
    for (const { steps } of orders)
      for (const step of steps) {
        step.machines.forEach((i, k) => {
          packer.addAmount(i, step.minutes[k] / workingMinutes[i])
          packer.endOption()
        })
        packer.endJob()
      }
  const instance = { ...packer.view(), machines, start: new Float64Array(machines.length) }
  const { alpha } = solveWeights(instance, parseObjective('makespan'), { gap: GAP })
  const prices = machines.map((_, i) => alpha[i] / workingMinutes[i])
  const usual = mean(prices)
  return prices.map((price) => (usual > 0 ? Math.max(LEAST_ALPHA, price / usual) : 1))
}

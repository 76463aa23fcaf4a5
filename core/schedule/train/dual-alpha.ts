import { solveWeights } from '../../learn/solve'
import { parseObjective } from '../../problem/objective'
import { Packer } from '../../problem/packed'
import { sum } from '../../statistics/mean'
import { minutesBy, minutesHeld } from '../bound/prices'
import type { Outlook } from '../cost/prices'
import type { ReplayDay } from './history'

/** α only starts a fit, so a rough solution will do. */
const GAP = 0.02
/** The dual gives 0 to a machine with room to spare on average, but on the clock even that one makes jobs wait. */
const LEAST_ALPHA = 0.1
/** A day's working time is counted until this long after its last arrival. */
const RUN_OUT_MINUTES = 60

/**
 * The paper's α for the pooled days, as the price of one working minute of each machine, person and tool. All there is
 * of them together is worth as much as the machines would be at 1.
 */
export function dualAlpha(
  days: readonly ReplayDay[],
): Record<keyof Pick<Outlook, 'alpha' | 'resourceAlpha'>, number[]> {
  const { machineCount, supplies, holds, outside } = days[0].emptyShop
  const counts = [...new Array<number>(machineCount).fill(1), ...supplies.map(({ count }) => count)]
  const workingMinutes = counts.map((_, priced) =>
    sum(
      days.map(({ orders, emptyShop }) => {
        const [first, last] = [orders[0].minute, orders[orders.length - 1].minute]
        // A machine that is closed while the orders come still takes some, and runs them later.
        return Math.max(
          RUN_OUT_MINUTES,
          minutesBy(emptyShop, priced, last + RUN_OUT_MINUTES) - minutesBy(emptyShop, priced, first),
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
          for (const hold of holds[step.holds?.[k] ?? 0]) {
            const priced = machineCount + hold.resource
            packer.addAmount(
              priced,
              minutesHeld(hold, step.minutes[k], step.setups?.[k] ?? 0) / workingMinutes[priced],
            )
          }
          packer.endOption()
        })
        packer.endJob()
      }
  const instance = {
    ...packer.view(),
    machines: Array.from(counts.keys(), String),
    start: new Float64Array(counts.length),
  }
  const { alpha } = solveWeights(instance, parseObjective('makespan'), { gap: GAP })
  const prices = workingMinutes.map((minutes, priced) => alpha[priced] / minutes)
  const usual =
    sum(prices.map((price, priced) => price * counts[priced])) / (machineCount - Number(outside >= 0))
  const weights = prices.map((price, priced) =>
    usual > 0
      ? Math.max(priced < machineCount ? LEAST_ALPHA : 0, price / usual)
      : Number(priced < machineCount),
  )
  return { alpha: weights.slice(0, machineCount), resourceAlpha: weights.slice(machineCount) }
}

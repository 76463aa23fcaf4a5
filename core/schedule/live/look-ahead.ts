import type { Random } from '../../problem/random'
import type { Scenarios } from '../past/scenarios'
import { LOOK_AHEAD } from './parameters'
import type { Outlook } from './prices'
import type { Rival } from './rivals'
import type { Rollouts } from './rollouts'

/** No single scenario may count for more than this many mean jobs, or one stuck job would decide alone. */
const LARGEST_DIFFERENCE = 50

/**
 * Tries each rival against the first choice on the same scenarios, and gives the one that is expected to gain most,
 * if any is. The expectation is a mean of the prices' verdict and the scenarios'.
 */
export function bestRival(
  rivals: readonly Rival[],
  { rollouts, scenarios, outlook }: { rollouts: Rollouts; scenarios: Scenarios; outlook: Outlook },
  { minute, orders, random }: { minute: number; orders: number; random: Random },
): Rival | undefined {
  const { pricesWorth, round, dropAt } = LOOK_AHEAD
  const largest = LARGEST_DIFFERENCE * outlook.profile.jobMinutes * outlook.profile.priority
  const workLimit = rollouts.work + LOOK_AHEAD.work
  let racing = rivals.map((rival) => ({ rival, sum: 0, squares: 0 }))
  let played = 0
  type Runner = (typeof racing)[number]
  const expected = ({ rival, sum }: Runner): number =>
    (sum + pricesWorth * rival.gap) / (played + pricesWorth)
  const error = ({ sum, squares }: Runner): number =>
    Math.sqrt(Math.max(0, squares - sum ** 2 / played)) / played

  while (racing.length > 0 && played < LOOK_AHEAD.scenarios && rollouts.work < workLimit) {
    const scenario = scenarios.draw(minute, orders, random)
    rollouts.load(scenario, scenario.length < orders)
    const first = rollouts.play()
    for (const runner of racing) {
      const added = Math.max(-largest, Math.min(largest, rollouts.play(runner.rival) - first))
      runner.sum += added
      runner.squares += added ** 2
    }
    if (++played % round === 0) racing = racing.filter((runner) => expected(runner) < dropAt * error(runner))
  }
  const [best] = racing.sort((a, b) => expected(a) - expected(b))
  return played >= round && best && expected(best) < -1e-9 ? best.rival : undefined
}

import { STEERING_PARAMETERS } from '../../core/allocation/assign/steering/parameters'
import type { Tuning } from '../../core/allocation/assign/chooser'
import { WEIGHTS_PARAMETERS } from '../../core/allocation/assign/weights-rule'
import { FORECAST_PARAMETERS } from '../../core/allocation/forecast/parameters'
import type { Parameter, ParameterTable } from '../../core/problem/parameters'
import { seededRandom } from '../../core/problem/random'
import { scoreOf, type Shop } from './shop'

/** The forecast serves both policies, and is fitted with the one that depends on it most. */
const TABLES: Record<'steered' | 'weights', Partial<Record<keyof Tuning, ParameterTable>>> = {
  steered: { steering: STEERING_PARAMETERS, forecast: FORECAST_PARAMETERS },
  weights: { weights: WEIGHTS_PARAMETERS },
}

/** A trial moves each parameter by this part of the logarithm of its range. */
const TRIAL_STEP = 0.1
/** A trial that wins by 0.04, a usual difference on one day, moves the parameters by 1.6% of a trial step. */
const LEARNING_RATE = 0.4
/** A day that one huge job decides must not throw the search off. */
const LARGEST_DIFFERENCE = 0.15

export type FittedPolicy = keyof typeof TABLES

function valueAt({ value, range: [least, most] }: Parameter, steps: number): number {
  return Math.min(most, Math.max(least, value * (most / least) ** (TRIAL_STEP * steps)))
}

/**
 * Simultaneous perturbation (SPSA): each round plays one new day twice, with all the fitted parameters moved
 * at random one way and then the other, and steps toward the winner. The result is the mean of the second half.
 */
export function fit(
  policy: FittedPolicy,
  shops: Shop[],
  rounds: number,
  report: (tuning: Tuning) => void,
): Tuning {
  const free = Object.entries(TABLES[policy]).flatMap(([table, parameters]) =>
    Object.entries(parameters)
      .filter(([, { origin }]) => origin === 'fitted')
      .map(([name, parameter]) => ({ table, name, parameter })),
  )
  const tuningAt = (steps: number[]): Tuning => {
    const tuning: Record<string, Record<string, number>> = {}
    free.forEach(
      ({ table, name, parameter }, p) => ((tuning[table] ??= {})[name] = valueAt(parameter, steps[p])),
    )
    return tuning
  }

  const random = seededRandom(rounds)
  let position = free.map(() => 0)
  let average = position
  for (let round = 0; round < rounds; round++) {
    const shop = shops[round % shops.length]
    const day = shop.laterDay(round)
    const signs = free.map(() => (random() < 0.5 ? -1 : 1))
    const [ahead, behind] = [1, -1].map((way) =>
      scoreOf(day, {
        model: shop.model,
        policy,
        tuning: tuningAt(position.map((steps, p) => steps + way * signs[p])),
      }),
    )
    const difference = Math.max(-LARGEST_DIFFERENCE, Math.min(LARGEST_DIFFERENCE, ahead - behind))
    position = position.map((steps, p) => steps - LEARNING_RATE * difference * signs[p])
    const averaged = Math.max(1, round + 1 - Math.floor(rounds / 2))
    average = average.map((steps, p) => steps + (position[p] - steps) / averaged)
    if ((round + 1) % Math.ceil(rounds / 10) === 0) report(tuningAt(average))
  }
  return tuningAt(average)
}

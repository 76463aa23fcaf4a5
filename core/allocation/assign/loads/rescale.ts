import type { Model } from '../../model/model'

/** α for today's capacities: a minute on a machine keeps the price that it had in training. */
export function alphaFor({ alpha, capacities }: Model, today: readonly number[]): number[] {
  return alpha.map((weight, i) => (weight * today[i]) / capacities[i])
}

/** The factor by which today's capacities change the model's loads. */
export function loadFactor({ alpha, capacities }: Model, today: readonly number[]): number {
  let [then, now] = [0, 0]
  for (let i = 0; i < alpha.length; i++) {
    then += alpha[i]
    now += (alpha[i] * today[i]) / capacities[i]
  }
  return then / now || 1
}

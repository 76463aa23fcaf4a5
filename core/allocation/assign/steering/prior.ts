import { mean } from '../../../statistics/mean'
import { meanPrices, type Scenario } from './scenario'

/** The weights that scenarios lean toward: α at first, then the prices of today's longest scenarios. */
export interface Prior {
  /** With a mean near 1. A machine beyond the end has 1. */
  weights: readonly number[]
  /** The jobs that had been seen when it last moved. */
  seen: number
}

export function priorOf(alpha: readonly number[]): Prior {
  const usual = mean(alpha)
  return { weights: alpha.map((weight) => (usual > 0 ? weight / usual : 1)), seen: 0 }
}

export function logWeights({ weights }: Prior, machines: number, least: number): number[] {
  const logs: number[] = []
  for (let i = 0; i < machines; i++) logs.push(Math.log(Math.max(least, weights[i] ?? 1)))
  return logs
}

/** An exponential moving average, which forgets by a factor of e in `memory` jobs. */
export function movedToward(
  prior: Prior,
  scenarios: readonly Scenario[],
  seen: number,
  memory: number,
): Prior {
  const rate = -Math.expm1((prior.seen - seen) / memory)
  const weights = meanPrices(scenarios).map((price, i, { length }) => {
    const weight = prior.weights[i] ?? 1
    return weight + rate * (price * length - weight)
  })
  return { weights, seen }
}

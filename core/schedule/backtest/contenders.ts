import type { ClockModel, Layer } from '../dispatch/learned'

/** What the log and the backtest call each layer. The last two are also values of `--policy`. */
export const LAYER_POLICIES = {
  plain: 'insertion',
  weights: 'weights',
  'look-ahead': 'steered',
} as const satisfies Record<Layer, string>

export const LAYER_NAMES: Record<Layer, string> = {
  plain: 'nothing learned',
  weights: 'α',
  'look-ahead': 'α with looking ahead',
}

/**
 * From the simplest rule up to the highest layer. The first three learn nothing. `equal-weights` is `weights`
 * with every machine's α at 1 and none for people and tools, so that α is not credited with what the rest of the learned pricing brings.
 */
export const CLOCK_CONTENDERS = [
  'earliest-finish',
  'fastest',
  'insertion',
  'equal-weights',
  'weights',
  'steered',
] as const
export type ClockContender = (typeof CLOCK_CONTENDERS)[number]

/** Whether the kept layer had the least cost in its trial. If not, the days were too few to tell it from that one. */
export function keptCheapest({ layer, ladder }: Pick<ClockModel, 'layer' | 'ladder'>): boolean {
  const kept = ladder.find((rung) => rung.layer === layer)
  return ladder.every(({ cost }) => !kept || cost >= kept.cost)
}

import type { ClockObjective } from '../../problem/clock-objective'
import type { Shop } from '../../problem/shop'
import type { ArrivalProfile } from '../past/arrival-profile'
import type { Past } from '../past/past'
import type { Pricing } from './pricing'

/** Each adds to the one before: nothing learned, α, and α with looking ahead. */
export const LAYERS = ['plain', 'weights', 'look-ahead'] as const
export type Layer = (typeof LAYERS)[number]

/** All that is learned from past days on the clock. Plain JSON. */
export interface ClockModel {
  objective: ClockObjective
  /** Whether a job may change its machine until it starts. */
  moves: boolean
  shop: Shop
  days: number
  jobs: number
  /** Whether the history had only starts, so that each order's first start stood in for its arrival. */
  arrivalsFromStarts: boolean
  /** What a minute of each machine is worth to later jobs, against the mean machine. */
  machines: string[]
  alpha: number[]
  pricing: Pricing
  profile: ArrivalProfile
  /** The latest days' orders, for looking ahead. They number the machines as above. */
  past: Past
  /** The highest layer that proved itself. */
  layer: Layer
  /** Each layer's mean cost on the held-out days. Empty where the history was too short to hold any out. */
  ladder: { layer: Layer; cost: number }[]
  /** A mean past day's cost, and the most by which a replayed day was ever behind the plain rule. */
  usualCost: number
  usualLag: number
}

import { replayDay } from '../../core/assign/replay'
import type { DispatchSettings } from '../../core/assign/dispatcher'
import { hindsightBound } from '../../core/evaluate/optimum'
import type { Model } from '../../core/learn/model'
import { parseObjective, ratioToBound } from '../../core/problem/objective'
import { mixHash, seededRandom } from '../../core/problem/random'
import { train } from '../../core/train/train'
import { daysFrom } from '../support/shops'
import type { ShopKind } from './kinds'

const PAST_DAYS = 16

/** One generated shop, with the model that its past days gave. */
export class Shop {
  readonly model: Model
  private readonly later: ReturnType<ShopKind['make']>['later']

  constructor(
    kind: ShopKind,
    private readonly seed: number,
  ) {
    const { past, later } = kind.make(seededRandom(seed))
    this.later = later
    this.model = train(daysFrom(PAST_DAYS, mixHash(seed, -1), past), {
      objective: kind.objective,
      layer: 'steered',
    })
  }

  /** Draws a later day, and returns a function that scores settings on it against its bound. */
  day(index: number): (settings: Partial<DispatchSettings>) => number {
    const [day] = daysFrom(1, mixHash(this.seed, index), this.later)
    const objective = parseObjective(this.model.objective)
    const bound = hindsightBound(day, objective)
    return (settings) =>
      ratioToBound(objective, replayDay(day, { model: this.model, ...settings }).value, bound)
  }
}

import { Allocator, type AllocatorSettings } from '../../core/allocation/assign/allocator'
import { hindsightBound } from '../../core/allocation/evaluate/optimum'
import type { Model } from '../../core/allocation/model/model'
import { dayOf } from '../../core/problem/day'
import type { Job } from '../../core/problem/job'
import { parseObjective, ratioToBound } from '../../core/problem/objective'
import { mixHash, seededRandom } from '../../core/problem/random'
import { mean } from '../../core/statistics/mean'
import { train } from '../../core/allocation/train/train'
import { daysFrom } from '../support/shops'
import { dayLength, type ShopKind } from './kinds'

const PAST_DAYS = 16
/** No rule knows when the day will end, so one run can be scored at many endings. That evens out their luck. */
const ENDINGS = 12

/** A day's jobs, with the numbers of jobs after which it might have ended, rising, and the bound for each. */
export interface TestDay {
  jobs: Job[]
  endings: { length: number; bound: number }[]
}

/** One generated shop, with the model that its past days gave. */
export class Shop {
  readonly model: Model
  private readonly later: ReturnType<ShopKind['make']>['later']

  constructor(
    private readonly kind: ShopKind,
    private readonly seed: number,
  ) {
    const { past, later } = kind.make(seededRandom(seed))
    const history = daysFrom(PAST_DAYS, mixHash(seed, -1), (random) => past(random, dayLength(kind, random)))
    this.later = later
    this.model = train(history, { objective: kind.objective, layer: 'steered' })
  }

  laterDay(index: number): TestDay {
    const { isOrdered, growth, objective } = this.kind
    const random = seededRandom(mixHash(this.seed, index))
    const drawn = Array.from({ length: isOrdered ? 1 : ENDINGS }, () => dayLength(this.kind, random, growth))
    const lengths = [...new Set(drawn)].sort((a, b) => a - b)
    const jobs = this.later(random, Math.max(...lengths))
    const boundAt = (length: number) =>
      hindsightBound(dayOf('', jobs.slice(0, length)), parseObjective(objective))
    return { jobs, endings: lengths.map((length) => ({ length, bound: boundAt(length) })) }
  }
}

/** The result against the bound, averaged over the day's endings. */
export function scoreOf({ jobs, endings }: TestDay, settings: AllocatorSettings & { model: Model }): number {
  const objective = parseObjective(settings.model.objective)
  const allocator = new Allocator(settings)
  return mean(
    endings.map(({ length, bound }, index) => {
      for (const job of jobs.slice(endings[index - 1]?.length ?? 0, length))
        allocator.record(job, allocator.choose(job).shares)
      return ratioToBound(objective, allocator.value(), bound)
    }),
  )
}

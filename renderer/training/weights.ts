import type { ModelSummary } from '../../main/planner/training/packed-model'
import { formatNumber } from '../shared/format'
import type { Words } from '../shared/words'

export interface Weight {
  name: string
  /** α over its mean. */
  weight: number
  expectedLoad: number
  isBottleneck: boolean
}

/** How far above the mean a weight must be to stand out. */
const BOTTLENECK = 1.15
const MOST_NAMED = 4

/** Heaviest first. */
export function weightsOf({
  machines,
  alpha,
  expectedLoads,
}: Pick<ModelSummary, 'machines' | 'alpha' | 'expectedLoads'>): Weight[] {
  const mean = alpha.reduce((sum, weight) => sum + weight, 0) / alpha.length
  return machines
    .map((name, i) => {
      const weight = mean > 0 ? alpha[i] / mean : 1
      return { name, weight, expectedLoad: expectedLoads[i], isBottleneck: weight >= BOTTLENECK }
    })
    .sort((a, b) => b.weight - a.weight)
}

export function describeBottlenecks(weights: Weight[], words: Words): { title: string; text: string } {
  const names = weights.filter(({ isBottleneck }) => isBottleneck).map(({ name }) => name)
  const sharing = words.kind === 'share'
  if (names.length === 0)
    return {
      title: sharing
        ? 'Nobody is much harder to serve than the others'
        : `No ${words.machine} stands out as a bottleneck`,
      text: `No weight is ${Math.round(100 * (BOTTLENECK - 1))}% or more above the average.`,
    }

  const shown =
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`]
      : names
  const list = new Intl.ListFormat('en-GB').format(shown)
  const times = `${formatNumber(weights[0].weight, 2)} times the average`
  return sharing
    ? {
        title: `Hardest to serve: ${list}`,
        text: `Value for ${names[0]} counts ${times}, so close calls go that way.`,
      }
    : {
        title: `${names.length === 1 ? 'Bottleneck' : 'Bottlenecks'}: ${list}`,
        text: `More ${words.capacity} would help most there. ${names[0]} weighs ${times}, so it is kept for the ${words.jobs} that need it.`,
      }
}

import { mean, sum } from '../../core/statistics/mean'
import type { ModelSummary } from '../../main/planner/training/packed-model'
import { formatPercent } from '../shared/format'
import type { Words } from '../shared/words'

interface Weight {
  name: string
  /** α over its mean. */
  weight: number
  expectedLoad: number
  isBottleneck: boolean
}

const MOST_BOTTLENECKS = 3
/** Bottlenecks hold at least this part of all the weight... */
const LEAST_PART = 0.5
/** ...and each weighs at least this many times as much as any other machine. */
const LEAST_LEAD = 1.5

/** Heaviest first. */
export function weightsOf({
  machines,
  alpha,
  expectedLoads,
}: Pick<ModelSummary, 'machines' | 'alpha' | 'expectedLoads'>): Weight[] {
  const usual = mean(alpha)
  const sorted = machines
    .map((name, i) => ({ name, weight: usual > 0 ? alpha[i] / usual : 1, expectedLoad: expectedLoads[i] }))
    .sort((a, b) => b.weight - a.weight)
  const count = countBottlenecks(sorted.map(({ weight }) => weight))
  return sorted.map((machine, rank) => ({ ...machine, isBottleneck: rank < count }))
}

/**
 * A machine's part of all the weight is its part in deciding the day's result. Being above the mean is not
 * enough: where many machines are idle, every busy one is.
 */
export function countBottlenecks(falling: number[]): number {
  for (let count = 1; count <= Math.min(MOST_BOTTLENECKS, falling.length / 2); count++) {
    const decides = sum(falling.slice(0, count)) >= LEAST_PART * sum(falling)
    if (decides && falling[count - 1] >= LEAST_LEAD * falling[count]) return count
  }
  return 0
}

export function describeBottlenecks(weights: Weight[], words: Words): { title: string; text: string } {
  const bottlenecks = weights.filter(({ isBottleneck }) => isBottleneck)
  const sharing = words.kind === 'share'
  if (bottlenecks.length === 0)
    return {
      title: sharing
        ? 'Nobody is much harder to serve than the others'
        : `No ${words.machine} stands out as a bottleneck`,
      text: `The weight is spread over several ${words.machines}.`,
    }

  const list = new Intl.ListFormat('en-GB').format(bottlenecks.map(({ name }) => name))
  const part = formatPercent(sum(bottlenecks.map(({ weight }) => weight)) / weights.length, 0)
  const holds = `${bottlenecks.length === 1 ? 'That is' : 'Together that is'} ${part} of all the weight`
  return sharing
    ? { title: `Hardest to serve: ${list}`, text: `${holds}, so close calls go that way.` }
    : {
        title: `${bottlenecks.length === 1 ? 'Bottleneck' : 'Bottlenecks'}: ${list}`,
        text: `${holds}, so more ${words.capacity} would help most there.`,
      }
}

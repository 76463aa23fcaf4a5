import type { ClockObjective } from '../../problem/clock-objective'
import type { Layer } from '../../schedule/live/model'
import { testGains } from '../../statistics/advantage'
import { mean } from '../../statistics/mean'
import { FEWEST_DAYS_TO_TRY } from '../../train/clock/train'
import { CLOCK_OBJECTIVE_WORDS } from '../../words/clock-words'
import { formatCount, formatMinutes } from '../../words/format'
import { LAYER_POLICIES, type ClockContender } from './contenders'

interface Facts {
  objective: ClockObjective
  layer: Layer
  trainedOn: number
  estimated: boolean
  arrivalsFromStarts: boolean
}

/** With fewer later days than this, a lead may be one day's luck, whatever a test says. */
const FEWEST_TEST_DAYS = 4
/** A smaller gain is not worth a change of habit. */
const LEAST_GAIN = 0.005

/** What the backtest shows, in sentences. Each gain is credited to the layer that brought it. */
export function clockVerdict(
  valuesOf: (policy: ClockContender) => number[],
  { objective, layer, trainedOn, estimated, arrivalsFromStarts }: Facts,
): { learningHelps: boolean; verdict: string } {
  const days = valuesOf('insertion').length
  if (days < FEWEST_TEST_DAYS || trainedOn < FEWEST_DAYS_TO_TRY)
    return {
      learningHelps: false,
      verdict: `It is too soon to tell whether learning helps: there ${days === 1 ? 'is' : 'are'} only ${formatCount(days, 'later day')} to test on. Add days until there are ${3 * FEWEST_TEST_DAYS} in all.`,
    }

  const average = (policy: ClockContender): number => mean(valuesOf(policy))
  const plain = (['earliest-finish', 'fastest', 'insertion'] as const).reduce((a, b) =>
    average(b) < average(a) ? b : a,
  )
  const kept = LAYER_POLICIES[layer]
  const gains = valuesOf(plain).map((value, day) => value - valuesOf(kept)[day])
  const gain = 1 - average(kept) / average(plain)
  const isGain = layer !== 'plain' && gain > LEAST_GAIN
  const learningHelps = isGain && testGains(gains).clear

  const change = (from: ClockContender, to: ClockContender): string => {
    if (average(to) === Infinity) return 'ran out of shifts'
    if (average(from) === Infinity) return 'got all work into the shifts'
    if (average(from) === 0)
      return average(to) === 0 ? 'changed nothing' : `raised it to ${formatMinutes(average(to))}`
    const percent = 100 * (1 - average(to) / average(from))
    if (Math.abs(percent) < 0.05) return 'changed nothing'
    return `${percent > 0 ? 'took off' : 'added'} ${Math.abs(percent).toFixed(1)}%`
  }
  const first = average('earliest-finish')
  const sentences = [
    learningHelps
      ? 'Learning helps.'
      : isGain
        ? 'It is not clear that learning helps: its lead may be chance.'
        : 'Learning does not help on these days.',
    `Over ${formatCount(days, 'later day')}, "whoever finishes first" ${first < Infinity ? `gave a ${CLOCK_OBJECTIVE_WORDS[objective].value} of ${formatMinutes(first)} a day` : 'ran out of shifts'}.`,
    `Insertion, which learns nothing, ${change('earliest-finish', 'insertion')}; α then ${change('insertion', 'weights')}; and looking ahead ${change('weights', 'steered')}.`,
    KEPT[layer],
    estimated &&
      'Run times are estimated from the work log, so these figures compare the rules with each other, and claim no saving on how the work was really done.',
    arrivalsFromStarts &&
      "The log does not say when orders arrived, so each order's first start stands in. That flatters every rule: the wait before it is not counted, and work seems to come just as a machine is free.",
  ]
  return { learningHelps, verdict: sentences.filter(Boolean).join(' ') }
}

const KEPT: Record<Layer, string> = {
  plain: 'Training on the earlier days kept neither, so insertion decides.',
  weights: 'Training on the earlier days kept α, without looking ahead.',
  'look-ahead': 'Training on the earlier days kept both.',
}

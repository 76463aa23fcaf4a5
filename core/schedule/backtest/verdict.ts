import type { ClockObjective } from '../../problem/clock-objective'
import type { Layer } from '../dispatch/learned'
import { improvement } from '../../statistics/advantage'
import { mean } from '../../statistics/mean'
import { CLOCK_OBJECTIVE_WORDS } from '../../words/clock-words'
import { formatCount, formatMinutes, formatPercent } from '../../words/format'
import { LEAST_GAIN } from '../../allocation/evaluate/finding'
import type { RecordCheck } from '../../allocation/evaluate/record-check'
import {
  explainMiss,
  FEWEST_TEST_DAYS,
  tooFewDays,
  verdictOf,
  type Verdict,
} from '../../allocation/evaluate/verdict'
import { LAYER_POLICIES, type ClockContender } from './contenders'

interface Facts {
  objective: ClockObjective
  /** What training on the earlier days kept. */
  layer: Layer
  estimated: boolean
  record: RecordCheck | null
  arrivalsFromStarts: boolean
}

type ValuesOf = (policy: ClockContender) => number[]

const PLAIN_RULES = ['earliest-finish', 'fastest', 'insertion'] as const

const KEPT: Record<Layer, string> = {
  plain: 'Training on the earlier days kept neither α nor looking ahead, so insertion places new orders.',
  weights: 'Training on the earlier days kept α, without looking ahead.',
  'look-ahead': 'Training on the earlier days kept α and looking ahead.',
}

const ESTIMATED =
  'Run times are estimated from the work log, so these figures compare the rules with each other, and claim no saving on how the work was really done.'
const STARTS_STAND_IN =
  "The log does not say when orders arrived, so each order's first start stands in. That flatters every rule: the wait before it is not counted, and work seems to come just as a machine is free."

/** What the backtest shows. Each gain is credited to the layer that brought it. */
export function clockVerdict(valuesOf: ValuesOf, facts: Facts): Verdict {
  const { layer, record, estimated, arrivalsFromStarts } = facts
  const days = valuesOf('insertion').length
  const standIn = arrivalsFromStarts ? [STARTS_STAND_IN] : []
  if (record && !record.trusted) return verdictOf('misses-record', ...explainMiss(record), ...standIn)
  if (days < FEWEST_TEST_DAYS) return verdictOf('too-few-days', tooFewDays(days), ...standIn)

  const plain = PLAIN_RULES.reduce((a, b) => (mean(valuesOf(b)) < mean(valuesOf(a)) ? b : a))
  const leadOf = (policy: ClockContender): ReturnType<typeof improvement> =>
    improvement(valuesOf(policy), valuesOf(plain), false)
  const reasons = [
    ...ladderSentences(valuesOf, facts),
    KEPT[layer],
    ...(estimated ? [ESTIMATED] : []),
    ...standIn,
  ]
  const kept = leadOf(LAYER_POLICIES[layer])
  if (layer !== 'plain' && kept.gain > LEAST_GAIN && kept.clear) return verdictOf('helps', ...reasons)
  if (Math.max(leadOf('weights').gain, leadOf('steered').gain) > LEAST_GAIN)
    return verdictOf('may-be-chance', 'So far its lead may be chance. More days would tell.', ...reasons)
  const rival =
    plain === 'insertion' ? [] : [`The rule "${plain}", which learns nothing, did at least as well.`]
  return verdictOf('no-gain', ...rival, ...reasons)
}

function ladderSentences(valuesOf: ValuesOf, { objective }: Facts): string[] {
  const change = (from: ClockContender, to: ClockContender): string => {
    const [before, after] = [mean(valuesOf(from)), mean(valuesOf(to))]
    if (after === Infinity) return 'ran out of shifts'
    if (before === Infinity) return 'got all work into the shifts'
    if (Math.abs(after - before) <= LEAST_GAIN * before) return 'changed nothing'
    if (before === 0) return `raised it to ${formatMinutes(after)}`
    return `${after < before ? 'took off' : 'added'} ${formatPercent(Math.abs(1 - after / before))}`
  }
  const values = valuesOf('earliest-finish')
  const first =
    mean(values) < Infinity
      ? `gave a ${CLOCK_OBJECTIVE_WORDS[objective].value} of ${formatMinutes(mean(values))} a day`
      : 'ran out of shifts'
  return [
    `Over ${formatCount(values.length, 'later day')}, "whoever finishes first" ${first}.`,
    `Insertion, which learns nothing, ${change('earliest-finish', 'insertion')}.`,
    `Learning when and how much work arrives then ${change('insertion', 'equal-weights')}; giving each machine its own α ${change('equal-weights', 'weights')}; and looking ahead ${change('weights', 'steered')}.`,
  ]
}

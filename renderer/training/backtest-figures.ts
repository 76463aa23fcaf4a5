import type { Backtest, Result } from '../../core/allocation/evaluate/backtest'
import { canCompare, LEAST_GAIN, type Finding } from '../../core/allocation/evaluate/finding'
import type { LayerGain } from '../../core/allocation/model/ladder'
import { parseObjective } from '../../core/problem/objective'
import { divides } from '../../core/problem/policy'
import { formatCount, formatNumber, formatPercent } from '../shared/format'
import type { Tone } from '../shared/tone'
import { policyName, scoreName, type Words } from '../shared/words'

export const VERDICT_TONES: Record<Finding, Tone> = {
  helps: 'good',
  'may-be-chance': 'info',
  'no-gain': 'warn',
  'too-few-days': 'info',
  'misses-record': 'warn',
}

export function describeBacktest(backtest: Backtest | undefined, words: Words): string {
  if (!backtest)
    return 'A backtest trains on the earlier days and replays the later ones, beside plain rules.'
  const { trainedOn, days, objective } = backtest
  return `Trained on the first ${formatCount(trainedOn, 'day')}, then tried on ${formatCount(days.length, 'later day')}. Figures are the average ${scoreName(objective, words)}.`
}

/** The figures beside the verdict. They claim no more than it does: only "helps" has anything "better". */
export function headlineFigures(
  backtest: Backtest,
  words: Words,
): { label: string; value: string; note: string }[] {
  const { finding, record, averages, ladder, layer, objective } = backtest
  const figure = (
    label: string,
    value: number,
    note: string,
  ): ReturnType<typeof headlineFigures>[number] => ({
    label,
    value: words.formatLoad(value),
    note,
  })
  const logged = record
    ? [
        figure('As recorded', record.recorded, 'By the log’s own times'),
        figure('As it was done, estimated', record.replayed, describeMiss(record.miss)),
      ]
    : []
  if (!canCompare(finding)) return logged

  const [plain, learned] = [ladder.plain, layer].map((policy) => resultOf(averages, policy)?.value ?? NaN)
  const lead = `${formatGap(gain(objective, learned, plain), words)} better than that rule`
  return [
    ...logged,
    figure('Best plain rule', plain, policyName(ladder.plain, words)),
    figure('With learning', learned, finding === 'helps' ? lead : policyName(layer, words)),
    figure('Bound', backtest.bound, 'No plan could beat it'),
  ]
}

function describeMiss(miss: number): string {
  if (miss > 1) return `${formatNumber(1 + miss)} times the record`
  const percent = formatPercent(Math.abs(miss), 0)
  return Math.abs(miss) < 0.005
    ? 'Matches the record'
    : `${percent} ${miss > 0 ? 'above' : 'below'} the record`
}

export function describeStep({ gain, clear }: LayerGain): string {
  if (Math.abs(gain) <= LEAST_GAIN) return 'Nothing'
  if (gain < 0) return `Loses ${formatPercent(-gain)}`
  return `Gains ${formatPercent(gain)}${clear ? '' : ', which may be chance'}`
}

export function contenderName(policy: string, words: Words): string {
  if (divides(policy)) return `${policyName(policy, words)} (if ${words.jobs} could be divided)`
  return policyName(policy, words) + (policy === 'as-done' ? ' (estimate)' : '')
}

export function resultOf(results: Result[], policy: string): Result | undefined {
  return results.find((result) => result.policy === policy)
}

/** How far a result ended from its bound, as a part of it. JSON turns an infinite ratio into null. */
export function distanceOf(result: { ratio: number | null } | undefined): number {
  return (result?.ratio ?? Infinity) - 1
}

/** How much better the first value is than the second. */
export function gain(objective: string, value: number, other: number): number {
  return parseObjective(objective).maximise ? value - other : other - value
}

/** A difference of loads. One of congestions is in points, so that it is not taken for a percentage. */
export function formatGap(gap: number, words: Words): string {
  return words.kind === 'network' ? `${formatNumber(100 * gap, 1)} points` : words.formatLoad(gap)
}

import type { Backtest, Contender, Result } from '../../core/allocation/evaluate/backtest'
import { asShown, canCompare } from '../../core/allocation/evaluate/finding'
import type { LayerGain } from '../../core/allocation/model/ladder'
import { powerOf } from '../../core/problem/policy'
import { formatCount, formatPercent } from '../../core/words/format'
import { figure, printTable, ratioText } from './output'

export function printBacktest(result: Backtest): void {
  const { objective, trainedOn, record, verdict } = result
  console.log(
    `Learned from ${formatCount(trainedOn, 'earlier day')}. Each figure is ${objective} against the day's bound.`,
  )
  console.log('1.000 is the best that whole jobs could reach. A policy that divides them can pass it.\n')
  printDays(result)
  console.log()
  printLadder(result)
  if (record)
    console.log(
      `\nThe log recorded a ${objective} of ${figure(record.recorded, 4)} on a mean day. The same choices on the estimated times give ${figure(record.replayed, 4)}.`,
    )
  console.log(`\n${verdict}`)
}

/** Of the power rules only the best is shown, or the table would not fit a terminal. */
function printDays({ days, averages, bound, layer }: Backtest): void {
  const [bestPower] = averages.filter(({ policy }) => powerOf(policy)).sort((a, b) => a.ratio - b.ratio)
  const shown = (results: Result[]): Result[] =>
    results.filter(({ policy }) => !powerOf(policy) || policy === bestPower.policy)
  const ratios = (results: Result[]): string[] => shown(results).map(({ ratio }) => ratioText(ratio))
  printTable([
    ['day', 'jobs', 'bound', ...shown(averages).map(({ policy }) => policy), ''],
    ...days.map((day) => [
      day.day || '-',
      String(day.jobs),
      figure(day.bound, 4),
      ...ratios(day.results),
      day.fellBack ? `${layer} fell back` : '',
    ]),
    ['average', '', figure(bound, 4), ...ratios(averages), ''],
  ])
}

function printLadder(result: Backtest): void {
  const { averages, objective, kept, finding } = result
  const ladder = asShown(result.ladder)
  const showsGains = canCompare(finding)
  const gainText = ({ gain, clear }: LayerGain): string =>
    `${formatPercent(gain)}${gain > 0 && !clear ? ' (may be chance)' : ''}`
  const row = (layer: string, policy: Contender, step?: LayerGain): string[] => {
    const { value = NaN, ratio = NaN } = averages.find((average) => average.policy === policy) ?? {}
    return [layer, policy, figure(value, 4), ratioText(ratio), step && showsGains ? gainText(step) : '']
  }
  printTable([
    ['layer', 'policy', `mean ${objective}`, 'against the bound', showsGains ? 'gain' : ''],
    row('nothing learned', ladder.plain),
    row('α', 'weights', ladder.weights),
    row('α, looking ahead', 'steered', ladder.steered),
  ])
  console.log(`Training on the earlier days kept ${kept}.`)
}

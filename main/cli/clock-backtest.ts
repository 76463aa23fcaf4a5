import type { ClockBacktest, ClockResult } from '../../core/schedule/backtest/backtest'
import { formatCount } from '../../core/words/format'
import { figure, printTable, ratioText } from './output'

export function printClockBacktest({ objective, trainedOn, days, averages, verdict }: ClockBacktest): void {
  const ratios = (results: ClockResult[]): string[] => results.map(({ ratio }) => ratioText(ratio))
  const hasBound = objective === 'makespan'
  const reference = hasBound
    ? 'a bound that no plan can beat'
    : 'the best plan that a search found in hindsight, which is not a bound'
  console.log(
    `Learned from ${formatCount(trainedOn, 'earlier day')}. Each figure is ${objective} over ${reference}.\n`,
  )
  const boundCell = (cell: string): string[] => (hasBound ? [cell] : [])
  printTable([
    ['day', 'jobs', ...boundCell('bound'), 'best plan', ...averages.map(({ policy }) => policy), ''],
    ...days.map(({ day, jobs, bound, bestPlan, results, fellBack }) => [
      day || '-',
      String(jobs),
      ...boundCell(figure(bound ?? NaN, 4)),
      figure(bestPlan, 4),
      ...ratios(results),
      fellBack ? 'fell back' : '',
    ]),
    ['all days', '', ...boundCell(''), '', ...ratios(averages), ''],
  ])
  console.log(`\n${verdict}`)
}

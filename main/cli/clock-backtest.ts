import type { ClockBacktest, ClockResult } from '../../core/schedule/backtest/backtest'
import type { PromiseBacktest } from '../../core/schedule/backtest/promises'
import { PROMISE_NAMES } from '../../core/schedule/backtest/reports'
import { formatCount, formatPercent, formatLeadTime } from '../../core/words/format'
import { printWeeks } from './clock-train'
import { figure, printTable, ratioText } from './output'

export function printClockBacktest(backtest: ClockBacktest): void {
  const { objective, trainedOn, days, averages, verdict, weeks, promises } = backtest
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
  console.log(`\n${weeks ? 'On single days that start empty and run exactly to time: ' : ''}${verdict}`)
  if (weeks) printWeeks(weeks, backtest, true)
  printPromises(promises)
}

function printPromises({ figures, headline, reasons }: PromiseBacktest): void {
  if (figures) {
    console.log()
    printTable([
      ['against the recorded ends', 'kept', 'median lead time'],
      ...figures.ways.map(({ way, kept, medianLeadTime }) => [
        PROMISE_NAMES[way],
        formatPercent(kept / figures.orders, 0),
        formatLeadTime(medianLeadTime),
      ]),
      ['What it really took', '', formatLeadTime(figures.took.median)],
    ])
  }
  console.log(`\n${[headline, ...reasons].join(' ')}`)
}

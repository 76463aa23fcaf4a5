import { backtest, type Backtest, type Result } from '../../core/evaluate/backtest'
import { learningCurve } from '../../core/evaluate/learning-curve'
import { parseObjective } from '../../core/problem/objective'
import { formatCount } from '../../core/words/format'
import { figure, printTable, withProgress } from './output'
import { readInput } from './reading'
import type { TrainFlags } from './train'

interface BacktestFlags extends TrainFlags {
  learningCurve?: boolean
  json?: boolean
}

const ratioText = (ratio: number): string => (Number.isFinite(ratio) ? ratio.toFixed(3) : '-')

export async function run(files: string[], flags: BacktestFlags): Promise<void> {
  parseObjective(flags.objective)
  const { days, machines } = await readInput(files, flags)
  const settings = { ...flags, machines }
  const result = withProgress((onProgress) => backtest(days, settings, onProgress))
  const curve = flags.learningCurve
    ? withProgress((onProgress) => learningCurve(days, settings, onProgress))
    : undefined
  if (flags.json) return console.log(JSON.stringify({ ...result, learningCurve: curve }))

  print(result)
  if (!curve) return
  console.log()
  printTable([
    ['days learned', 'steered'],
    ...curve.points.map(({ days, ratio }) => [String(days), ratioText(ratio)]),
  ])
  console.log(`\n${curve.verdict}`)
}

function print({ objective, trainedOn, days, averages, verdict }: Backtest): void {
  const ratios = (results: Result[]): string[] => results.map(({ ratio }) => ratioText(ratio))
  console.log(
    `Learned from ${formatCount(trainedOn, 'earlier day')}. Each figure is ${objective} against the day's bound.`,
  )
  console.log('1.000 is the best that whole jobs could reach. A policy that divides them can pass it.\n')
  printTable([
    ['day', 'jobs', 'bound', ...averages.map(({ policy }) => policy), ''],
    ...days.map(({ day, jobs, bound, results, fellBack }) => [
      day || '-',
      String(jobs),
      figure(bound, 4),
      ...ratios(results),
      fellBack ? 'steered fell back' : '',
    ]),
    ['average', '', '', ...ratios(averages), ''],
  ])
  console.log(`\n${verdict}`)
}

import { backtest } from '../../core/evaluate/backtest'
import { learningCurve } from '../../core/evaluate/learning-curve'
import { parseObjective } from '../../core/problem/objective'
import { printBacktest, ratioText } from './backtest-report'
import { printTable, withProgress } from './output'
import { readInput } from './reading'
import type { TrainFlags } from './train'

interface BacktestFlags extends TrainFlags {
  learningCurve?: boolean
  json?: boolean
}

export async function run(files: string[], flags: BacktestFlags): Promise<void> {
  parseObjective(flags.objective)
  const { days, machines } = await readInput(files, flags)
  const settings = { ...flags, machines }
  const result = withProgress((onProgress) => backtest(days, settings, onProgress))
  const curve = flags.learningCurve
    ? withProgress((onProgress) => learningCurve(days, { ...settings, layer: result.layer }, onProgress))
    : undefined
  if (flags.json) return console.log(JSON.stringify({ ...result, learningCurve: curve }))

  printBacktest(result)
  if (!curve) return
  console.log()
  printTable([
    ['days learned', result.layer],
    ...curve.points.map(({ days, ratio }) => [String(days), ratioText(ratio)]),
  ])
  console.log(`\n${curve.verdict}`)
}

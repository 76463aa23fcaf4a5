import { backtest } from '../../core/allocation/evaluate/backtest'
import { learningCurve } from '../../core/allocation/evaluate/learning-curve'
import { backtestClock } from '../../core/schedule/backtest/backtest'
import { printBacktest } from './backtest-report'
import { printClockBacktest } from './clock-backtest'
import { readHistory } from './clock-request'
import { printTable, ratioText, withProgress } from './output'
import { loadDays } from './reading'
import type { TrainFlags } from './train'

interface BacktestFlags extends TrainFlags {
  learningCurve?: boolean
  json?: boolean
}

export async function run(files: string[], flags: BacktestFlags): Promise<void> {
  const { days: read, machines, clock } = await readHistory(files, flags)
  if (clock) {
    if (flags.learningCurve) console.error('There is no learning curve on the clock.')
    const result = withProgress((onProgress) => backtestClock(read, { ...clock, machines }, onProgress))
    return flags.json ? console.log(JSON.stringify(result)) : printClockBacktest(result)
  }
  const days = loadDays(read)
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

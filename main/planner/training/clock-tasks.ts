import { backtestClock, type ClockBacktest } from '../../../core/schedule/backtest/backtest'
import type { OnProgress } from '../../../core/problem/progress'
import { trainClock, type ClockSettings } from '../../../core/schedule/train/train'
import { train } from '../../../core/allocation/train/train'
import type { History } from '../data/history'
import { daysOfHistory } from '../data/history-days'
import { packModel, type PackedModel } from './packed-model'

interface ClockLesson {
  history: History
  settings: ClockSettings
}

export const clockTrainingTasks = {
  /** The weights for the loads alone go with it, and serve if the clock is switched off. */
  'training.trainClock': ({ history, settings }: ClockLesson, onProgress: OnProgress): PackedModel => {
    const days = daysOfHistory(history, true)
    const clock = trainClock(days, settings, onProgress)
    return packModel(
      train(days, { objective: 'makespan', machines: history.machines, layer: 'weights' }),
      clock,
    )
  },

  /** Today's backlogs and set-ups say nothing of past days, so the machines are left out. */
  'training.checkClock': ({ history, settings }: ClockLesson, onProgress: OnProgress): ClockBacktest =>
    backtestClock(daysOfHistory(history, true), settings, onProgress),
}

import { backtest, type Backtest } from '../../../core/allocation/evaluate/backtest'
import { learningCurve, type LearningCurve } from '../../../core/allocation/evaluate/learning-curve'
import { train } from '../../../core/allocation/train/train'
import type { OnProgress } from '../../../core/problem/progress'
import type { History } from '../data/history'
import { daysOfHistory } from '../data/history-days'
import { clockTrainingTasks } from './clock-tasks'
import { packModel, type PackedModel } from './packed-model'
import type { Recipe } from './recipe'

interface Lesson {
  history: History
  settings: Omit<Recipe, 'days'>
}

export interface Checks {
  backtest: Backtest
  curve: LearningCurve
}

export const trainingTasks = {
  ...clockTrainingTasks,

  'training.train': ({ history, settings }: Lesson, onProgress: OnProgress): PackedModel =>
    packModel(train(daysOfHistory(history), { ...settings, machines: history.machines }, onProgress)),

  'training.check': ({ history, settings }: Lesson, onProgress: OnProgress): Checks => {
    const days = daysOfHistory(history)
    const full = { ...settings, machines: history.machines }
    const tested = backtest(days, full, (fraction, step) => onProgress(fraction / 2, step))
    const curve = learningCurve(days, { ...full, layer: tested.layer }, (fraction, step) =>
      onProgress(0.5 + fraction / 2, step),
    )
    return { backtest: tested, curve }
  },
}

declare module '../task' {
  interface TasksByRoom {
    training: typeof trainingTasks
  }
}

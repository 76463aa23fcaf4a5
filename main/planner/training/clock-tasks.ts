import { backtestClock, type ClockBacktest } from '../../../core/schedule/backtest/backtest'
import type { OnProgress } from '../../../core/problem/progress'
import { trainClock, type ClockSettings } from '../../../core/schedule/train/train'
import { train } from '../../../core/allocation/train/train'
import { reportedVariation } from '../../../core/estimate/variation'
import { logRowsOf } from '../../../core/intake/day-content'
import { DayContents } from '../data/day-contents'
import type { History } from '../data/history'
import { daysOfHistory } from '../data/history-days'
import { packModel, type PackedModel } from './packed-model'

interface ClockLesson {
  history: History
  settings: ClockSettings
}

/** The latest so many days that were closed at the desk tell how its reported times vary. */
const MOST_CLOSED_DAYS = 30

/** Adds what the history shows of how times vary. */
function withMeasures(settings: ClockSettings, history: History): ClockSettings {
  if (settings.quick) return settings
  const contents = new DayContents(history)
  const logged = history.days.filter((day) => contents.shown(day)[0]?.kind === 'log')
  const closed = history.days.filter(({ parts }) => parts.some(({ importId }) => importId === null))
  const reported = closed.slice(-MOST_CLOSED_DAYS).map((day) => contents.of(day))
  return {
    ...settings,
    rates: history.rates,
    log: logRowsOf(logged.map((day) => [day.label, contents.of(day)])),
    variation: reportedVariation(
      reported.flatMap((content) => (content.kind === 'options' ? content.day : [])),
    ),
  }
}

export const clockTrainingTasks = {
  /** The weights for the loads alone go with it, and serve if the clock is switched off. */
  'training.trainClock': ({ history, settings }: ClockLesson, onProgress: OnProgress): PackedModel => {
    const days = daysOfHistory(history, true)
    const clock = trainClock(days, withMeasures(settings, history), onProgress)
    return packModel(
      train(days, { objective: 'makespan', machines: history.machines, layer: 'weights' }),
      clock,
    )
  },

  /** Today's backlogs and set-ups say nothing of past days, so the machines are left out. */
  'training.checkClock': ({ history, settings }: ClockLesson, onProgress: OnProgress): ClockBacktest =>
    backtestClock(daysOfHistory(history, true), withMeasures(settings, history), onProgress),
}

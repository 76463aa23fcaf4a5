import type { ClockBacktest } from '../../../core/schedule/backtest/backtest'
import { totalCongestion } from '../../../core/schedule/backtest/congestion'
import type { Reader } from '../../store/store'
import { machineNamer } from '../data/machines'
import { listPastDays, type PastDay } from '../data/past-days'
import { withPresentMachines } from '../data/shop-settings'
import { activeModelId, storedModel, type StoredModel } from './models'
import type { Recipe } from './recipe'
import type { Checks } from './tasks'

export interface ModelEntry {
  id: number
  trainedAt: string
  objective: string
  days: number
}

export interface TrainingOverview {
  /** Those that are not excluded, earliest first. */
  days: PastDay[]
  /** The labels of those that come from a work log. Their `jobs` are its rows, several of which may book one job. */
  logDays: string[]
  /** Newest first. */
  models: ModelEntry[]
  /** `newDays` counts the past days that come after the last one that it learned from. */
  active: { id: number; recipe: Recipe; newDays: number } | null
}

export interface ModelView extends StoredModel {
  /** A model that was trained on the clock has only `clockChecks`, in which an endless value is null. */
  checks: Checks | null
  clockChecks: ClockBacktest | null
}

export function trainingOverview(reader: Reader): TrainingOverview {
  const days = listPastDays(reader).filter(({ excluded }) => !excluded)
  const models = reader.all<ModelEntry>(
    `SELECT id, trained_at AS trainedAt, summary ->> 'days' AS days,
       coalesce(summary ->> '$.clock.objective', summary ->> 'objective') AS objective
     FROM models ORDER BY id DESC`,
  )
  const logDays = reader
    .all<{ day: string }>(`SELECT DISTINCT day FROM day_parts JOIN batches USING (digest) WHERE kind = 'log'`)
    .map(({ day }) => day)
  const id = activeModelId(reader)
  if (id === null) return { days, logDays, models, active: null }
  const { recipe } = storedModel(reader, id)
  const learned = new Set(recipe.days)
  const newDays = days.length - 1 - days.findLastIndex(({ label }) => learned.has(label))
  return { days, logDays, models, active: { id, recipe, newDays } }
}

export function modelView(reader: Reader, id: number): ModelView {
  const row = reader.get<{ checks: string }>('SELECT checks FROM model_checks WHERE model = ?', [id])
  const [model, checks] = [storedModel(reader, id), row ? JSON.parse(row.checks) : null]
  if (model.summary.clock && checks)
    checks.congestion = totalCongestion(withPresentMachines(checks.congestion, machineNamer(reader)))
  return model.summary.clock
    ? { ...model, checks: null, clockChecks: checks }
    : { ...model, checks, clockChecks: null }
}

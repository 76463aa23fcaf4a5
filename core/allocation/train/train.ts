import type { Model } from '../model/model'
import type { Day } from '../../problem/day'
import { InputError } from '../../problem/input-error'
import type { Machine } from '../../problem/job'
import { parseObjective } from '../../problem/objective'
import type { OnProgress } from '../../problem/progress'
import { learnModel } from './learn-model'
import { tryLayers } from './trial'
import { measureUsualLag } from './usual-lag'

export interface TrainSettings {
  objective: string
  machines?: Machine[]
  /** Balances the jobs and snaps α to the paper's grid, at a loss of at most this fraction. */
  epsilon?: number
  lambda?: number
  /** Keeps this layer, and saves trying them all on held-out days. */
  layer?: 'weights' | 'steered'
}

const DEFAULT_LAMBDA = 0.1

/** Learns α from past days, measures what the guard should expect, and keeps the layer that does best. */
export function train(history: readonly Day[], settings: TrainSettings, onProgress?: OnProgress): Model {
  const { machines = [], epsilon = null, lambda = DEFAULT_LAMBDA, layer } = settings
  const objective = parseObjective(settings.objective)
  if (!(lambda >= 0 && lambda <= 1))
    throw new InputError(`λ is ${lambda}.`, `Give a number from 0 to 1, such as ${DEFAULT_LAMBDA}.`)
  const days = history.filter((day) => day.ids.length > 0)
  if (days.length === 0)
    throw new InputError('There are no past jobs to learn from.', 'Import at least one day.')
  const progressFrom =
    (start: number, end: number): OnProgress =>
    (fraction, step) =>
      onProgress?.(start + (end - start) * fraction, step)

  const learned = learnModel(days, { objective, machines, epsilon, lambda }, progressFrom(0, 0.3))
  const usualLag = measureUsualLag(learned, days, progressFrom(0.3, 0.45))
  if (layer) return { ...learned, usualLag, policy: layer }

  // The grid of ε matters to the paper's rule alone, which is no layer.
  const learn = (some: readonly Day[], listed: Machine[]): Model => ({
    ...learnModel(some, { objective, machines: listed, epsilon: null, lambda }),
    usualLag,
  })
  const kept = tryLayers({ days, machines, maximise: objective.maximise, learn }, progressFrom(0.45, 1))
  return { ...learned, usualLag, policy: 'steered', ...kept }
}

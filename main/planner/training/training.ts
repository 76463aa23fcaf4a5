import { InputError } from '../../../core/problem/input-error'
import { parseObjective } from '../../../core/problem/objective'
import type { Context } from '../context'
import { readHistory } from '../data/history'
import { isOnClock } from '../data/shop-settings'
import { clockSettingsOf, followModel } from './clock-recipe'
import { addModel, storedModel } from './models'
import type { Recipe } from './recipe'

/** Trains on a worker, and gives the number of the new model, which is then the active one. */
export async function trainModel(context: Context, { days, ...settings }: Recipe): Promise<number> {
  const clock = isOnClock(context.store) ? clockSettingsOf(context.store, settings) : undefined
  if (!clock) requireSuitable(context, settings.objective)
  const history = readHistory(context.store, days)
  if (history.days.length === 0)
    throw new InputError('There are no past days to learn from.', 'Import some, or choose other days.')

  const packed = await (clock
    ? context.runTask('training.trainClock', { history, settings: clock })
    : context.runTask('training.train', { history, settings }))
  const recipe = { ...settings, moves: clock?.moves, days: history.days.map(({ label }) => label) }
  const id = context.store.write((transaction) => {
    const added = addModel(transaction, packed, recipe, context.now())
    followModel(transaction, added, context.now())
    return added
  })
  context.notify('training')
  return id
}

function requireSuitable({ kind }: Context, objective: string): void {
  const { name, maximise } = parseObjective(objective)
  if (maximise !== (kind === 'share'))
    throw new InputError(
      `The objective "${name}" does not suit this workspace.`,
      maximise ? 'Use makespan or norm:P.' : 'Use maxmin, nash or mean:P.',
    )
}

/** Backtests a model's settings on its days. Without the clock, it also draws their learning curve. */
export async function checkModel(context: Context, id: number): Promise<void> {
  const { recipe, summary } = storedModel(context.store, id)
  const { days, ...settings } = recipe
  const history = readHistory(context.store, days)
  const checks = await (summary.clock
    ? context.runTask('training.checkClock', { history, settings: clockSettingsOf(context.store, settings) })
    : context.runTask('training.check', { history, settings }))
  // The model may have been deleted meanwhile.
  context.store.write((transaction) =>
    transaction.run('REPLACE INTO model_checks SELECT id, ? FROM models WHERE id = ?', [
      JSON.stringify(checks),
      id,
    ]),
  )
  context.notify('training')
}

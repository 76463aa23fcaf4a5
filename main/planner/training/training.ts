import { InputError } from '../../../core/problem/input-error'
import { parseObjective } from '../../../core/problem/objective'
import type { Context } from '../context'
import { readHistory } from '../data/history'
import { addModel, storedModel } from './models'
import type { Recipe } from './recipe'

/** Trains on a worker, and gives the number of the new model, which is then the active one. */
export async function trainModel(context: Context, { days, ...settings }: Recipe): Promise<number> {
  const { name, maximise } = parseObjective(settings.objective)
  if (maximise !== (context.kind === 'share'))
    throw new InputError(
      `The objective "${name}" does not suit this workspace.`,
      maximise ? 'Use makespan or norm:P.' : 'Use maxmin, nash or mean:P.',
    )
  const history = readHistory(context.store, days)
  if (history.days.length === 0)
    throw new InputError('There are no past days to learn from.', 'Import some, or choose other days.')

  const packed = await context.runTask('training.train', { history, settings })
  const recipe = { ...settings, days: history.days.map(({ label }) => label) }
  const id = context.store.write((transaction) => addModel(transaction, packed, recipe, context.now()))
  context.notify('training')
  return id
}

/** Backtests a model's settings on its days, and draws their learning curve. */
export async function checkModel(context: Context, id: number): Promise<void> {
  const { days, ...settings } = storedModel(context.store, id).recipe
  const checks = await context.runTask('training.check', {
    history: readHistory(context.store, days),
    settings,
  })
  // The model may have been deleted meanwhile.
  context.store.write((transaction) =>
    transaction.run('REPLACE INTO model_checks SELECT id, ? FROM models WHERE id = ?', [
      JSON.stringify(checks),
      id,
    ]),
  )
  context.notify('training')
}

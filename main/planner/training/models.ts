import { InputError } from '../../../core/problem/input-error'
import type { Sliced } from '../../../core/problem/sliced'
import type { ModelFile } from '../../files/model-file'
import type { Reader, Transaction } from '../../store/store'
import type { Context } from '../context'
import { distinctPresentNames } from '../data/machines'
import { unpackModel, type ModelSummary, type PackedModel } from './packed-model'
import type { Recipe } from './recipe'

export interface StoredModel {
  id: number
  trainedAt: string
  recipe: Recipe
  summary: ModelSummary
}

function gone(id: number): InputError {
  return new InputError(`Model ${id} has been deleted.`, 'Choose another, or train again.')
}

function withPresentNames<Named extends { machines: string[] }>(reader: Reader, model: Named): Named {
  return { ...model, machines: distinctPresentNames(reader, model.machines) }
}

export function storedModel(reader: Reader, id: number): StoredModel {
  const row = reader.get<{ trained_at: string; recipe: string; summary: string }>(
    'SELECT trained_at, recipe, summary FROM models WHERE id = ?',
    [id],
  )
  if (!row) throw gone(id)
  const summary = withPresentNames<ModelSummary>(reader, JSON.parse(row.summary))
  summary.clock &&= withPresentNames(reader, summary.clock)
  return { id, trainedAt: row.trained_at, recipe: JSON.parse(row.recipe), summary }
}

function lastUnpacked(): { id?: number; file?: ModelFile } {
  return {}
}

/** The whole model, under its machines' present names. */
export function* loadModel({ store, cached }: Context, id: number): Sliced<Omit<ModelFile, 'runTimes'>> {
  const last = cached(lastUnpacked)
  if (last.id !== id || !last.file) {
    const row = store.get<{ bytes: Uint8Array }>('SELECT bytes FROM model_files WHERE model = ?', [id])
    if (!row) throw gone(id)
    last.file = yield* unpackModel(row.bytes, `Model ${id}`)
    last.id = id
  }
  const { model, clock } = last.file
  return { model: withPresentNames(store, model), clock: clock && withPresentNames(store, clock) }
}

export function activeModelId(reader: Reader): number | null {
  return reader.get<{ model: number }>('SELECT model FROM active_model')?.model ?? null
}

/** The model that today's decisions follow. */
export function* activeModel(
  context: Context,
): Sliced<({ id: number } & Omit<ModelFile, 'runTimes'>) | null> {
  const id = activeModelId(context.store)
  return id === null ? null : { id, ...(yield* loadModel(context, id)) }
}

export function activateModel(transaction: Transaction, id: number): void {
  if (!transaction.get('SELECT 1 FROM models WHERE id = ?', [id])) throw gone(id)
  transaction.run('REPLACE INTO active_model VALUES (1, ?)', [id])
}

/** Keeps a new model, makes it the active one and gives its number. */
export function addModel(transaction: Transaction, packed: PackedModel, recipe: Recipe, now: Date): number {
  transaction.run('INSERT INTO models (trained_at, recipe, summary) VALUES (?, ?, ?)', [
    now.toISOString(),
    JSON.stringify(recipe),
    JSON.stringify(packed.summary),
  ])
  const [{ id }] = transaction.all<{ id: number }>('SELECT max(id) AS id FROM models')
  transaction.run('INSERT INTO model_files VALUES (?, ?)', [id, packed.bytes])
  activateModel(transaction, id)
  return id
}

export function deleteModel(transaction: Transaction, id: number): void {
  if (id === activeModelId(transaction))
    throw new InputError(`Model ${id} is in use.`, 'Make another model active first.')
  transaction.run('DELETE FROM model_checks WHERE model = ?', [id])
  transaction.run('DELETE FROM model_files WHERE model = ?', [id])
  transaction.run('DELETE FROM models WHERE id = ?', [id])
}

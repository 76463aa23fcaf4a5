import { z } from 'zod'
import { atOnce } from '../../../core/problem/sliced'
import { encodeModelFile } from '../../files/model-file'
import { listMachines, usualCapacity } from '../data/machines'
import { readRunTimes } from '../data/run-times'
import { shopOf, shopSettings } from '../data/shop-settings'
import { useCase } from '../use-case'
import { clockDefaults, followModel } from './clock-recipe'
import { activateModel, deleteModel, loadModel } from './models'
import { recipeSchema } from './recipe'
import { checkModel, trainModel } from './training'
import { modelView, trainingOverview } from './views'

const model = z.object({ id: z.int() })

export const trainingUseCases = {
  'training.overview': useCase(z.void(), ({ store }) => trainingOverview(store)),

  'training.usualCapacity': useCase(z.void(), ({ store }) => usualCapacity(listMachines(store))),

  'training.clockDefaults': useCase(z.void(), clockDefaults),

  'training.model': useCase(model, ({ store }, { id }) => modelView(store, id)),

  'training.train': useCase(recipeSchema, trainModel),

  'training.check': useCase(model, (context, { id }) => checkModel(context, id)),

  'training.activate': useCase(model, ({ store, notify, now }, { id }) => {
    store.write((transaction) => {
      activateModel(transaction, id)
      followModel(transaction, id, now())
    })
    notify('training')
  }),

  'training.delete': useCase(model, ({ store, notify }, { id }) => {
    store.write((transaction) => deleteModel(transaction, id))
    notify('training')
  }),

  /** With the present run times and shifts, so that the command line can time orders as the app does. */
  'training.modelFile': useCase(model, (context, { id }) => {
    const runTimes = readRunTimes(context.store)
    const { model, clock } = atOnce(loadModel(context, id))
    const text = encodeModelFile({
      model,
      clock: clock && { ...clock, shop: shopOf(shopSettings(context.store)) },
      runTimes: runTimes.types.length > 0 ? runTimes : undefined,
    })
    return context.offer({ name: `model-${id}.json`, bytes: Buffer.from(text) })
  }),
}

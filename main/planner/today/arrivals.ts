import { z } from 'zod'
import { choicesSchema } from '../../../core/tables/choices-schema'
import { readArrivals } from '../importing/arrivals'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { act } from './action'
import { outOfDate } from './proposal'
import { enqueue } from './queue'

export const arrivalUseCases = {
  /** Queues nothing while the file has types without run times. */
  'today.queueFile': useCase(
    z.object({
      request: requestIdSchema,
      upload: z.string().max(100),
      choices: choicesSchema.optional(),
      recall: z.boolean().optional(),
      skipBadRows: z.boolean().optional(),
    }),
    async (context, { request, upload, ...options }) => {
      const { jobs, named, unknownTypes } = await readArrivals(context, upload, options)
      if (unknownTypes.length) return { added: 0, known: 0, newMachines: [], unknownTypes }
      const arrivals = named ? jobs : jobs.map((job) => ({ ...job, id: '' }))
      return { ...act(context, request, (action) => enqueue(action, arrivals)), unknownTypes }
    },
  ),

  'today.clearQueue': useCase(z.object({ request: requestIdSchema, revision: z.int() }), (context, input) =>
    act(context, input.request, (action) => {
      if (input.revision !== action.desk.revision) throw outOfDate()
      for (const job of [...action.desk.live.state.queue.keys()]) action.record({ kind: 'cancelled', job })
    }),
  ),
}

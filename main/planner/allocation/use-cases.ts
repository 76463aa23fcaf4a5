import { z } from 'zod'
import { briefLanes } from '../../../core/allocation/desk/lanes'
import { viewOf } from '../../../core/allocation/desk/view'
import { useCase } from '../use-case'
import { assigningUseCases } from './assigning'
import { closingUseCases } from './closing'
import { correctionUseCases } from './corrections'
import { settledDay } from './figures'
import { guardUseCases } from './guard'
import { machineUseCases } from './machine-changes'
import { readyDay } from './open-day'
import { queueUseCases } from './queue'
import { orderableTypes } from './types'
import { nowOf } from '../events/working-date'

const focusSchema = z.object({
  machine: z.string().max(1000).optional(),
  search: z.string().max(1000).optional(),
})

export const todayUseCases = {
  /** With a `focus`, a long day's lanes are sent as blocks of several jobs, apart from what is in focus. */
  'today.view': useCase(z.object({ focus: focusSchema }).optional(), async (context, input) => {
    const { desk, hindsight, model, modelsUsed } = await readyDay(context)
    const view = viewOf(desk, hindsight, nowOf(context))
    // Some of today's jobs were assigned under another model, or none.
    const modelChanged = view.jobs > 0 && [...modelsUsed].some((used) => used !== model)
    return { ...view, lanes: input ? briefLanes(view.lanes, input.focus) : view.lanes, model, modelChanged }
  }),

  /** Afterwards the view is settled, unless the day has moved on. */
  'today.settle': useCase(z.void(), async (context) => void (await settledDay(context))),

  'today.types': useCase(z.void(), orderableTypes),

  ...assigningUseCases,
  ...queueUseCases,
  ...correctionUseCases,
  ...machineUseCases,
  ...guardUseCases,
  ...closingUseCases,
}

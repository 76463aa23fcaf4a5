import { z } from 'zod'
import { viewOf } from '../../../core/desk/reports/view'
import { useCase } from '../use-case'
import { assigningUseCases } from './assigning'
import { closingUseCases } from './closing'
import { correctionUseCases } from './corrections'
import { settledDay } from './figures'
import { guardUseCases } from './guard'
import { machineUseCases } from './machine-changes'
import { openDay } from './open-day'
import { queueUseCases } from './queue'
import { orderableTypes } from './types'
import { nowOf } from './working-date'

export const todayUseCases = {
  'today.view': useCase(z.void(), (context) => {
    const { desk, hindsight, model, modelsUsed } = openDay(context)
    const view = viewOf(desk, hindsight, nowOf(context))
    // Some of today's jobs were assigned under another model, or none.
    const modelChanged = view.jobs > 0 && [...modelsUsed].some((used) => used !== model)
    return { ...view, model, modelChanged }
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

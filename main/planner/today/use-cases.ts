import { z } from 'zod'
import { currentRunTimes, knowsType } from '../data/new-jobs'
import { useCase } from '../use-case'
import { arrivalUseCases } from './arrivals'
import { assigningUseCases } from './assigning'
import { closingUseCases } from './closing'
import { correctionUseCases } from './corrections'
import { guardUseCases } from './guard'
import { settledDesk } from './hindsight'
import { machineUseCases } from './machine-changes'
import { todayView } from './view'

export const todayUseCases = {
  'today.view': useCase(z.void(), todayView),

  /** Afterwards the view is settled, unless the day has moved on. */
  'today.settle': useCase(z.void(), async (context) => void (await settledDesk(context))),

  'today.types': useCase(z.void(), (context) =>
    currentRunTimes(context)
      .types.filter(({ type }) => knowsType(context, type))
      .map(({ type, usualQuantity }) => ({ type, usualQuantity })),
  ),

  ...assigningUseCases,
  ...arrivalUseCases,
  ...correctionUseCases,
  ...machineUseCases,
  ...guardUseCases,
  ...closingUseCases,
}

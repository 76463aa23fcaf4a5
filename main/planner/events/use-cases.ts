import { z } from 'zod'
import { stepName } from '../../../core/estimate/run-times'
import { nameKey } from '../../../core/problem/names'
import type { Context } from '../context'
import { currentRunTimes, currentTimer } from '../data/new-jobs'
import { isOnClock } from '../data/shop-settings'
import { useCase } from '../use-case'

/** The types that an order can be entered as. On the clock, a type with a route stands for all of its steps. */
function orderableTypes(context: Context): { type: string; usualQuantity: number; steps?: number }[] {
  const [{ types, routes = [] }, timer] = [currentRunTimes(context), currentTimer(context)]
  const rows = types.map(({ type, usualQuantity }) => ({ type, usualQuantity }))
  if (!isOnClock(context.store)) return rows.filter(({ type }) => timer.knows(type))

  const routed = routes.map(({ type, steps }) => {
    const last = timer.stepsOf({ id: '', type, quantity: 1 }).at(-1)
    const usualQuantity = ((last && timer.timesOf(last))?.usualQuantity ?? 1) / (last?.quantity ?? 1)
    return { type, usualQuantity, steps: steps.length }
  })
  const inRoutes = new Set(
    routes
      .flatMap(({ type, steps }) => [type, ...steps.map(({ step }) => stepName(type, step))])
      .map(nameKey),
  )
  return [...routed, ...rows.filter(({ type }) => !inRoutes.has(nameKey(type)))].filter(({ type }) =>
    timer.knows(type),
  )
}

/** These answer for either desk. */
export const eventsUseCases = { 'today.types': useCase(z.void(), orderableTypes) }

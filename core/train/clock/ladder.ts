import { seededRandom } from '../../problem/random'
import { dispatchDay } from '../../schedule/live/dispatch-day'
import { LAYERS, type ClockModel, type Layer } from '../../schedule/live/model'
import { figuresOf } from '../../schedule/problem/figures'
import { mean } from '../../statistics/mean'
import { MOST_REPLAYED_ORDERS, problemOf, reshuffledDay, type PastDay } from './history'

export type Trial = Pick<ClockModel, 'layer' | 'ladder' | 'usualCost' | 'usualLag'>

/** With no day to try them on, nothing learned has proved itself. */
export const UNTRIED: Trial = { layer: 'plain', ladder: [], usualCost: 0, usualLag: 0 }

/** The layers are tried on about this many jobs. More would tell smaller gains apart, at seconds of training each. */
const TRIED_JOBS = 2400
/** Beyond this many reshuffled days for each real one, the same orders only come round again. */
const MOST_RESHUFFLES = 2

/** Tries each layer on days that the model has not seen, and on reshuffles of them, and keeps the cheapest. */
export function tryLayers(
  model: ClockModel,
  heldOut: readonly PastDay[],
  onProgress?: (fraction: number) => void,
): Trial {
  const hasSteps = heldOut.every(({ orders }) => orders.some(({ steps }) => steps.length > 1))
  const layers = LAYERS.filter((layer) => layer !== 'look-ahead' || !hasSteps)
  return cheapestOf(replay(model, layers, daysToTry(heldOut), onProgress))
}

/** The quick trial: α against nothing learned, on the held-out days as they were. */
export function tryWeights(
  model: ClockModel,
  heldOut: readonly PastDay[],
  onProgress?: (fraction: number) => void,
): Trial {
  return cheapestOf(replay(model, ['plain', 'weights'], heldOut, onProgress))
}

function cheapestOf({ rungs, usualLag }: ReturnType<typeof replay>): Trial {
  if (rungs.length === 0) return UNTRIED
  const kept = rungs.reduce((best, rung) => (rung.cost < best.cost ? rung : best))
  return { layer: kept.layer, ladder: rungs, usualCost: kept.cost, usualLag }
}

/** With no days to hold out, the plain layer is kept. The guard still needs its figures, for those who ask for α. */
export function withoutTrial(model: ClockModel, days: readonly PastDay[]): Trial {
  const { rungs, usualLag } = replay(model, ['weights'], days)
  return { ...UNTRIED, usualCost: rungs[0]?.cost ?? 0, usualLag }
}

function replay(
  model: ClockModel,
  layers: readonly Layer[],
  days: readonly PastDay[],
  onProgress?: (fraction: number) => void,
): { rungs: ClockModel['ladder']; usualLag: number } {
  const unguarded = { ...model, usualLag: Infinity }
  const runs = days.map(problemOf).map((problem, d) => {
    onProgress?.(d / days.length)
    const midnight = problem.clock.wallAt(0)
    return layers.map((layer) => {
      const { plan, mostBehind } = dispatchDay(problem, {
        model: unguarded,
        layer,
        midnight,
        moves: model.moves,
      })
      return { cost: figuresOf(problem, plan)[model.objective], mostBehind }
    })
  })
  // A day that outlasts the shifts has no cost to compare.
  const telling = runs.filter((day) => day.every(({ cost }) => cost < Infinity))
  if (telling.length === 0) return { rungs: [], usualLag: 0 }
  return {
    rungs: layers.map((layer, at) => ({ layer, cost: mean(telling.map((day) => day[at].cost)) })),
    usualLag: Math.max(...telling.flat().map(({ mostBehind }) => mostBehind)),
  }
}

function daysToTry(heldOut: readonly PastDay[]): PastDay[] {
  const random = seededRandom(2)
  const days: PastDay[] = []
  for (let jobs = 0; jobs < TRIED_JOBS && days.length < (1 + MOST_RESHUFFLES) * heldOut.length;) {
    const day = heldOut.at(-1 - days.length) ?? reshuffledDay(heldOut, random)
    jobs += day.orders.slice(0, MOST_REPLAYED_ORDERS).reduce((sum, { steps }) => sum + steps.length, 0)
    days.push(day)
  }
  return days
}

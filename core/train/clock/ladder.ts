import { seededRandom } from '../../problem/random'
import { dispatchDay } from '../../schedule/live/dispatch-day'
import { LAYERS, type ClockModel } from '../../schedule/live/model'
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
  const problems = daysToTry(heldOut).map(problemOf)
  const unguarded = { ...model, usualLag: Infinity }
  const runs = problems.map((problem, d) => {
    onProgress?.(d / problems.length)
    const midnight = problem.clock.wallAt(0)
    return LAYERS.map((layer) => {
      const { plan, largestLag } = dispatchDay(problem, {
        model: unguarded,
        layer,
        midnight,
        moves: model.moves,
      })
      return { cost: figuresOf(problem, plan)[model.objective], largestLag }
    })
  })
  // A day that outlasts the shifts has no cost to compare.
  const telling = runs.filter((day) => day.every(({ cost }) => cost < Infinity))
  if (telling.length === 0) return UNTRIED
  const ladder = LAYERS.map((layer, at) => ({ layer, cost: mean(telling.map((day) => day[at].cost)) }))
  const kept = ladder.reduce((best, rung) => (rung.cost < best.cost ? rung : best))
  const lags = telling.flatMap((day) => day.map(({ largestLag }) => largestLag))
  return { layer: kept.layer, ladder, usualCost: kept.cost, usualLag: Math.max(...lags) }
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

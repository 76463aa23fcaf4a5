import { seededRandom } from '../../problem/random'
import { dispatchDay } from '../dispatch/replay'
import { LAYERS, type ClockModel, type Layer } from '../dispatch/learned'
import { standsAlone } from '../model/past-order'
import { figuresOf } from '../cost/figures'
import { expectedGain, improvement } from '../../statistics/advantage'
import { mean } from '../../statistics/mean'
import { MOST_REPLAYED_ORDERS, problemOf, reshuffledDay, type ReplayDay } from './history'

export type Trial = Pick<ClockModel, 'layer' | 'ladder' | 'usualCost' | 'usualLag'>

/** Of each layer that was tried, on the same days. */
type DailyCosts = Partial<Record<Layer, number[]>>

interface Replays {
  costs: DailyCosts
  usualLag: number
}

/** With no day to try them on, nothing learned has proved itself. */
export const UNTRIED: Trial = { layer: 'plain', ladder: [], usualCost: 0, usualLag: 0 }

/** The layers are tried on about this many jobs. More would tell smaller gains apart, at seconds of training each. */
const TRIED_JOBS = 2400
/** Beyond this many reshuffled days for each real one, the same orders only come round again. */
const MOST_RESHUFFLES = 2

/**
 * What α gains over nothing learned, and looking ahead over α, before they are tried. The gains are about two thirds
 * of the means in `npm run fit:clock`, since real shops are less regular than generated ones.
 */
const USUAL_GAINS = { weights: { gain: 0.04, deviation: 0.05 }, lookAhead: { gain: 0.01, deviation: 0.02 } }

/** Tries each layer on days that the model has not seen, and on reshuffles of them. */
export function tryLayers(
  model: ClockModel,
  heldOut: readonly ReplayDay[],
  onProgress?: (fraction: number) => void,
): Trial {
  const isLinked = heldOut.every(({ orders }) => !orders.every(standsAlone))
  const layers = LAYERS.filter((layer) => layer !== 'look-ahead' || !isLinked)
  return trialOf(replay(model, layers, daysToTry(heldOut), onProgress))
}

/** The quick trial: α against nothing learned, on the held-out days as they were. */
export function tryWeights(
  model: ClockModel,
  heldOut: readonly ReplayDay[],
  onProgress?: (fraction: number) => void,
): Trial {
  return trialOf(replay(model, ['plain', 'weights'], heldOut, onProgress))
}

function trialOf({ costs, usualLag }: Replays): Trial {
  if (!costs.plain) return UNTRIED
  const layer = clockLayerToKeep(costs)
  const ladder = LAYERS.flatMap((tried) => (costs[tried] ? { layer: tried, cost: mean(costs[tried]) } : []))
  return { layer, ladder, usualCost: mean(costs[layer] ?? []), usualLag }
}

/** The highest layer that can be expected to beat all below it. Lateness scatters so much that the cheapest often would not. */
export function clockLayerToKeep(costs: DailyCosts): Layer {
  const beats = (upper: Layer, lower: Layer): boolean => {
    const [ours, theirs] = [costs[upper], costs[lower]]
    const usual = lower === 'plain' ? USUAL_GAINS.weights : USUAL_GAINS.lookAhead
    return !!ours && !!theirs && expectedGain(improvement(ours, theirs, false), usual) > 0
  }
  if (beats('look-ahead', 'weights') && beats('look-ahead', 'plain')) return 'look-ahead'
  return beats('weights', 'plain') ? 'weights' : 'plain'
}

/** With no days to hold out, the plain layer is kept. The guard still needs its figures, for those who ask for α. */
export function withoutTrial(model: ClockModel, days: readonly ReplayDay[]): Trial {
  const { costs, usualLag } = replay(model, ['weights'], days)
  return { ...UNTRIED, usualCost: costs.weights ? mean(costs.weights) : 0, usualLag }
}

function replay(
  model: ClockModel,
  layers: readonly Layer[],
  days: readonly ReplayDay[],
  onProgress?: (fraction: number) => void,
): Replays {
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
  if (telling.length === 0) return { costs: {}, usualLag: 0 }
  return {
    costs: Object.fromEntries(layers.map((layer, at) => [layer, telling.map((day) => day[at].cost)])),
    usualLag: Math.max(...telling.flat().map(({ mostBehind }) => mostBehind)),
  }
}

function daysToTry(heldOut: readonly ReplayDay[]): ReplayDay[] {
  const random = seededRandom(2)
  const days: ReplayDay[] = []
  for (let jobs = 0; jobs < TRIED_JOBS && days.length < (1 + MOST_RESHUFFLES) * heldOut.length;) {
    const day = heldOut.at(-1 - days.length) ?? reshuffledDay(heldOut, random)
    jobs += day.orders.slice(0, MOST_REPLAYED_ORDERS).reduce((sum, { steps }) => sum + steps.length, 0)
    days.push(day)
  }
  return days
}

import { replayDay } from '../assign/replay'
import { ladderOf, type DailyValues, type Ladder } from '../model/ladder'
import type { Model } from '../model/model'
import { dayOf, jobAt, type Day } from '../../problem/day'
import type { Machine } from '../../problem/job'
import { POWER_RULES, type Policy } from '../../problem/policy'
import type { OnProgress } from '../../problem/progress'
import { expectedGain, improvement } from '../../statistics/advantage'
import { mean } from '../../statistics/mean'
import { inDateOrder } from '../../learn/hold-out'
import { TRIAL } from './parameters'

const CONTENDERS = ['steered', 'weights', ...POWER_RULES] as const

interface LayerTrial {
  days: readonly Day[]
  machines: readonly Machine[]
  maximise: boolean
  learn(days: readonly Day[], machines: Machine[]): Model
}

/** Cross-validates the three layers on the latest days, and says which to keep. Too few days give nothing. */
export function tryLayers(
  trial: LayerTrial,
  onProgress: OnProgress,
): { policy: Policy; ladder: Ladder } | undefined {
  if (trial.days.length < TRIAL.fewestDays) return undefined
  const { days, machines } = thinned(inDateOrder(trial.days).slice(-TRIAL.mostDays), trial.machines)
  const mostReplayed = Math.max(TRIAL.fewestDays, Math.floor(TRIAL.mostJobsAFold / meanJobs(days)))
  const tuning = { steering: { scenarios: TRIAL.scenarios } }
  const results: Map<Policy, number>[] = []
  const valuesOf: DailyValues = (policy) => results.map((result) => result.get(policy) ?? NaN)

  for (let fold = 0; ; fold++) {
    const [from, to] = [fold + 1, fold].map((cut) => Math.round(days.length * (1 - cut / TRIAL.folds)))
    const model = trial.learn([...days.slice(0, from), ...days.slice(to)], machines)
    days
      .slice(from, to)
      .slice(-mostReplayed)
      .forEach((day, index, { length }) => {
        onProgress((fold + index / length) / TRIAL.folds, 'Trying each layer on held-out days')
        const valueOf = (policy: Policy): number => replayDay(day, { model, machines, policy, tuning }).value
        const values = inProportion(CONTENDERS.map(valueOf))
        results.push(new Map(CONTENDERS.map((policy, at) => [policy, values[at]])))
      })
    const ladder = ladderOf(valuesOf, POWER_RULES, trial.maximise)
    const isSettled =
      ladder.days >= TRIAL.fewestDays &&
      ladder.steered.clear &&
      improvement(valuesOf('steered'), valuesOf(ladder.plain), trial.maximise).clear
    if (isSettled || fold === TRIAL.folds - 1)
      return { policy: layerToKeep(valuesOf, ladder.plain, trial.maximise), ladder }
  }
}

/** The highest layer that can be expected to beat all below it. */
export function layerToKeep(valuesOf: DailyValues, plain: Policy, maximise: boolean): Policy {
  const prior = { gain: TRIAL.priorGain, deviation: TRIAL.priorDeviation }
  const beats = (upper: Policy, lower: Policy): boolean =>
    expectedGain(improvement(valuesOf(upper), valuesOf(lower), maximise), prior) > TRIAL.leastGain
  if (beats('steered', 'weights') && beats('steered', plain)) return 'steered'
  return beats('weights', plain) ? 'weights' : plain
}

/** One day's results as parts of their mean, so that a single heavy day cannot decide the trial. */
function inProportion(values: readonly number[]): number[] {
  const usual = mean(values) || 1
  return values.map((value) => value / usual)
}

function meanJobs(days: readonly Day[]): number {
  return mean(days.map(({ ids }) => ids.length))
}

/** Keeps every so-manyth job of long days, and shrinks the backlogs to match. */
function thinned(
  days: readonly Day[],
  listed: readonly Machine[],
): { days: readonly Day[]; machines: Machine[] } {
  const stride = Math.ceil(meanJobs(days) / TRIAL.mostJobsADay)
  const thin = (day: Day): Day =>
    dayOf(
      day.label,
      Array.from({ length: Math.ceil(day.ids.length / stride) }, (_, t) => jobAt(day, t * stride)),
    )
  return {
    days: stride > 1 ? days.map(thin) : days,
    machines: listed.map((machine) => ({ ...machine, backlog: machine.backlog / stride })),
  }
}

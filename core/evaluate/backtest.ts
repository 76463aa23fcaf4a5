import { POLICIES, type Policy } from '../assign/policy'
import { train, type TrainSettings } from '../train/train'
import type { Day } from '../problem/day'
import { parseObjective, ratioToBound } from '../problem/objective'
import type { OnProgress } from '../problem/progress'
import { formatCount } from '../words/format'
import { hindsightBound } from './optimum'
import { replayDay } from '../assign/replay'
import { holdOut } from '../train/hold-out'
import { advantage } from '../statistics/advantage'
import { mean } from '../statistics/mean'
import { describeRatios } from './describe-ratios'

export type Contender = Policy | 'as-done'

export interface Result {
  policy: Contender
  value: number
  /** Over the bound: 1 is perfect. Only a policy that divides jobs can be below it. */
  ratio: number
}

export interface Backtest {
  objective: string
  /** The number of earlier days that were learned from. */
  trainedOn: number
  days: { day: string; jobs: number; bound: number; results: Result[]; fellBack: boolean }[]
  averages: Result[]
  learningHelps: boolean
  /** The days come from a work log, so all times and savings are estimates. */
  estimated: boolean
  verdict: string
}

const MOST_DAYS = 30
const PLAIN: Policy[] = ['earliest-finish', 'fastest', 'worst-case']
/** A smaller gain is not worth a change of habit. */
const LEAST_GAIN = 0.002

/** Trains on the earlier days, and replays the later ones with every policy. */
export function backtest(
  history: readonly Day[],
  settings: TrainSettings,
  onProgress?: OnProgress,
): Backtest {
  const objective = parseObjective(settings.objective)
  const { machines } = settings
  const { earlier, later } = holdOut(history, MOST_DAYS)
  const model = train(earlier, settings, (fraction, step) => onProgress?.(0.2 * fraction, step))
  const estimated = later.some((day) => day.recorded.length > 0)
  // Splitting would double the wait, and is of interest only where items are shared.
  const policies = POLICIES.filter((policy) => policy !== 'split' || objective.maximise)
  const contenders: Contender[] = estimated ? [...policies, 'as-done'] : policies

  const days = later.map((day, index) => {
    onProgress?.(0.2 + (0.8 * index) / later.length, 'Replaying later days')
    const bound = hindsightBound(day, objective, machines)
    const replays = contenders.map((policy) =>
      policy === 'as-done'
        ? replayDay(day, { model, machines, policy: 'earliest-finish' }, (job) => job.recorded)
        : replayDay(day, { model, machines, policy, seed: index }),
    )
    const results = replays.map(({ value }, c) => ({
      policy: contenders[c],
      value,
      ratio: ratioToBound(objective, value, bound),
    }))
    const { fellBack } = replays[contenders.indexOf('steered')]
    return { day: day.label, jobs: day.ids.length, bound, results, fellBack }
  })

  const across = (policy: Contender, field: 'value' | 'ratio'): number[] =>
    days.map(({ results }) => results[contenders.indexOf(policy)][field])
  const averages = contenders.map((policy) => ({
    policy,
    value: mean(across(policy, 'value')),
    ratio: mean(across(policy, 'ratio')),
  }))
  const judged = judge(across, estimated)
  return { objective: objective.name, trainedOn: earlier.length, days, averages, estimated, ...judged }
}

function judge(
  across: (policy: Contender, field: 'value' | 'ratio') => number[],
  estimated: boolean,
): Pick<Backtest, 'learningHelps' | 'verdict'> {
  const steered = across('steered', 'ratio')
  const { gain, clear, rival } = PLAIN.map((rival) => ({
    rival,
    ...advantage(steered, across(rival, 'ratio')),
  })).reduce((closest, next) => (next.gain < closest.gain ? next : closest))
  const learningHelps = clear && gain > LEAST_GAIN

  const distance = (policy: Contender): string => describeRatios(across(policy, 'ratio'))
  const figures = `Over ${formatCount(steered.length, 'later day')} the learned weights ended ${distance('steered')}, and the best rule that learns nothing ${distance(rival)}.`
  const sentences = learningHelps
    ? ['Learning helps.', figures]
    : gain > LEAST_GAIN
      ? ['It is not clear that learning helps.', figures, 'So small a lead on so few days may be chance.']
      : ['Learning does not help on these days.', figures]
  if (estimated)
    sentences.push(
      `As it was done, the days ended ${distance('as-done')}. Times come from the work log, so any saving is an estimate, and too large if the short times were easy jobs.`,
    )
  return { learningHelps, verdict: sentences.join(' ') }
}

import { replayDay } from '../assign/replay'
import { ladderOf, type Ladder } from '../model/ladder'
import { keptPolicy, type Model } from '../model/model'
import type { Day } from '../../problem/day'
import { parseObjective, ratioToBound } from '../../problem/objective'
import { isLearned, POLICIES, POWER_RULES, type Policy } from '../../problem/policy'
import type { OnProgress } from '../../problem/progress'
import { improvement } from '../../statistics/advantage'
import { mean } from '../../statistics/mean'
import { holdOut } from '../../learn/hold-out'
import { train, type TrainSettings } from '../train/train'
import { hindsightBound } from './optimum'
import { asDone, asRecorded, checkRecord, type RecordCheck } from './record-check'
import { verdictOn, type Verdict } from './verdict'

export type Contender = Policy | 'as-done'

export interface Result {
  policy: Contender
  value: number
  /** The value against the bound: 1 is perfect. Only a policy that divides jobs can be below it. */
  ratio: number
}

interface ReplayedDay {
  day: string
  jobs: number
  bound: number
  results: Result[]
  /** Whether the guard stopped the judged layer. */
  fellBack: boolean
  /** The result by a work log's own times. */
  recorded?: number
}

export interface Backtest extends Verdict {
  objective: string
  /** The number of earlier days that were learned from. */
  trainedOn: number
  days: ReplayedDay[]
  /** The mean day's bound, and each mean value against it. */
  bound: number
  averages: Result[]
  /** What training on the earlier days kept, and the learned layer that the verdict is about. */
  kept: Policy
  layer: 'weights' | 'steered'
  ladder: Ladder
  learningHelps: boolean
  /** The days come from a work log, so all times and savings are estimates. */
  estimated: boolean
  record: RecordCheck | null
  /** The headline and its reasons, as one text. */
  verdict: string
}

const MOST_DAYS = 30
const PLAIN_RULES = POLICIES.filter((policy) => !isLearned(policy))
/** Programs may read the results by position, so these come after all others, `as-done` included. */
const LISTED_LAST: readonly Policy[] = ['weights', ...POWER_RULES]

/** Trains on the earlier days, and replays the later ones with every policy. */
export function backtest(
  history: readonly Day[],
  settings: TrainSettings,
  onProgress?: OnProgress,
): Backtest {
  const objective = parseObjective(settings.objective)
  const { maximise } = objective
  const { earlier, later } = holdOut(history, MOST_DAYS)
  const model = train(earlier, settings, (fraction, step) => onProgress?.(0.3 * fraction, step))
  const kept = keptPolicy(model)
  const layer = kept === 'weights' ? kept : 'steered'
  const estimated = later.some((day) => day.recorded.length > 0)
  const contenders = contendersFor(maximise, estimated)
  const days = later.map((day, index) => {
    onProgress?.(0.3 + (0.7 * index) / later.length, 'Replaying later days')
    return replayAll(day, { model, contenders, layer, settings, seed: index })
  })

  const valuesOf = (policy: Contender, some = days): number[] =>
    some.map(({ results }) => results[contenders.indexOf(policy)].value)
  const bound = mean(days.map((day) => day.bound))
  const averages = contenders.map((policy) => {
    const value = mean(valuesOf(policy))
    return { policy, value, ratio: ratioToBound(objective, value, bound) }
  })
  const logged = days.filter(({ recorded }) => recorded !== undefined)
  const record = logged.length
    ? checkRecord(
        later.filter(hasRecord),
        logged.flatMap(({ recorded }) => recorded ?? []),
        valuesOf('as-done', logged),
      )
    : null
  const ladder = ladderOf(valuesOf, PLAIN_RULES, maximise)
  const verdict = verdictOn({
    ladder,
    layer,
    wasKept: kept === layer,
    overPlain: improvement(valuesOf(layer), valuesOf(ladder.plain), maximise),
    overAsDone: estimated ? improvement(valuesOf(layer), valuesOf('as-done'), maximise) : null,
    record,
  })
  return {
    objective: objective.name,
    trainedOn: earlier.length,
    days,
    bound,
    averages,
    kept,
    layer,
    ladder,
    estimated,
    record,
    ...verdict,
    learningHelps: verdict.finding === 'helps',
    verdict: [verdict.headline, ...verdict.reasons].join(' '),
  }
}

function contendersFor(maximise: boolean, estimated: boolean): Contender[] {
  // Splitting would double the wait, and is of interest only where items are shared.
  const first = POLICIES.filter((policy) => !LISTED_LAST.includes(policy) && (policy !== 'split' || maximise))
  return [...first, ...(estimated ? (['as-done'] as const) : []), ...LISTED_LAST]
}

function hasRecord(day: Day): boolean {
  return day.recordedLoads.length > 0
}

interface Replay {
  model: Model
  contenders: Contender[]
  layer: Policy
  settings: TrainSettings
  seed: number
}

function replayAll(
  day: Day,
  { model, contenders, layer, settings: { machines }, seed }: Replay,
): ReplayedDay {
  const objective = parseObjective(model.objective)
  const bound = hindsightBound(day, objective, machines)
  const replays = contenders.map((policy) =>
    policy === 'as-done'
      ? { value: asDone(day, objective.name, machines), fellBack: false }
      : replayDay(day, { model, machines, policy, seed }),
  )
  return {
    day: day.label,
    jobs: day.ids.length,
    bound,
    results: replays.map(({ value }, c) => ({
      policy: contenders[c],
      value,
      ratio: ratioToBound(objective, value, bound),
    })),
    fellBack: replays[contenders.indexOf(layer)].fellBack,
    ...(hasRecord(day) && { recorded: asRecorded(day, objective.name, machines) }),
  }
}

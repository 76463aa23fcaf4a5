import type { Day } from '../../problem/day'
import type { Machine } from '../../problem/job'
import type { OnProgress } from '../../problem/progress'
import type { Variation } from '../../problem/variation'
import { makespanBound } from '../bound/bound'
import { learnedOutlook, type ClockModel, type Layer } from '../dispatch/learned'
import type { WeeksTrial } from '../dispatch/rule'
import { dayProblem } from '../model/day'
import { figuresOf } from '../cost/figures'
import { requireRunnable } from '../timing/runnable'
import { planOf } from '../timing/plan'
import { bestSequence } from '../search/search'
import { mean } from '../../statistics/mean'
import { pastDaysOf, type ReplayDay } from '../train/history'
import { measuredVariation, trainClock, type ClockSettings } from '../train/train'
import { retryRule, Weeks } from '../train/weeks'
import { canCompare } from '../../allocation/evaluate/finding'
import { holdOut } from '../../learn/hold-out'
import { asDone, asRecorded, checkRecord, type RecordCheck } from '../../allocation/evaluate/record-check'
import type { Verdict } from '../../allocation/evaluate/verdict'
import { congestionOf, totalCongestion, type Congestion } from './congestion'
import { CLOCK_CONTENDERS, LAYER_POLICIES, type ClockContender } from './contenders'
import { backtestPromises, type PromiseBacktest } from './promises'
import { runPolicy } from './run-policy'
import { clockVerdict } from './verdict'

export interface ClockResult {
  policy: ClockContender
  /** Minutes. Infinity where the rule ran out of shifts. */
  value: number
  /** Over the bound if there is one, and otherwise over the best plan found. */
  ratio: number
}

export interface ClockBacktestDay {
  day: string
  jobs: number
  /** What no plan could have beaten. Only makespan has one. */
  bound: number | null
  /** The best plan that a search found with the whole day known. A longer search might beat it. */
  bestPlan: number
  results: ClockResult[]
  fellBack: boolean
}

export interface ClockBacktest
  extends Verdict, Pick<ClockModel, 'objective' | 'moves' | 'arrivalsFromStarts'> {
  /** The number of earlier days that were learned from, and the layer that was kept on them. */
  trainedOn: number
  layer: Layer
  days: ClockBacktestDay[]
  /** A ratio here is of the days' totals, since a day on which nothing is late has none of its own. */
  averages: ClockResult[]
  /** Under the layer that was kept, over all the later days. */
  congestion: Congestion[]
  learningHelps: boolean
  /** The days come from a work log, so all times are estimates. */
  estimated: boolean
  /** For a work log: whether the estimated times give each day's busiest machine the work that it recorded. */
  record: RecordCheck | null
  /** The rule that was kept on the earlier days, on weeks of the later ones. Null unless their times can be trusted, and are known to vary. */
  weeks: WeeksTrial | null
  promises: PromiseBacktest
  /** The headline and its reasons, as one text. */
  verdict: string
}

const MOST_DAYS = 20
/** The search in hindsight takes this many steps for each job, up to about a second a day. */
const HINDSIGHT_STEPS = { aJob: 50_000, most: 20_000_000 }

const ratioOf = (value: number, reference: number): number => (value === reference ? 1 : value / reference)

/** Trains on the earlier days, and replays the later ones' arrivals under every rule. */
export function backtestClock(
  history: readonly Day[],
  settings: ClockSettings & { machines?: readonly Machine[] },
  onProgress?: OnProgress,
): ClockBacktest {
  const { objective, shop, machines = [], moves = false } = settings
  const { earlier, later } = holdOut(history, MOST_DAYS)
  // The days are replayed in the variation of the whole history, which is the world and no lesson. Promises learn by themselves.
  const variation = settings.quick ? undefined : measuredVariation(settings)
  const model = trainClock(earlier, { ...settings, log: [], variation }, (fraction, step) =>
    onProgress?.(0.35 * fraction, step),
  )
  const setting = {
    objective,
    shop,
    otherDays: history,
    machines: [...model.machines.map((name) => ({ name })), ...machines],
  }

  const congestion: Congestion[] = []
  const days = later.map((day, index): ClockBacktestDay => {
    onProgress?.(0.35 + (0.45 * index) / later.length, 'Replaying later days')
    const problem = dayProblem(day, setting)
    const runs = CLOCK_CONTENDERS.map((policy) => runPolicy(problem, policy, { model, moves }))
    const kept = runs[CLOCK_CONTENDERS.indexOf(LAYER_POLICIES[model.layer])]
    congestion.push(...congestionOf(problem, kept.plan))
    const values = runs.map(({ plan }) => figuresOf(problem, plan)[objective])
    const start = runs[Math.max(0, values.indexOf(Math.min(...values)))].plan
    const steps = Math.min(HINDSIGHT_STEPS.most, HINDSIGHT_STEPS.aJob * problem.jobCount)
    const best = planOf(problem, bestSequence(problem, steps, { start }))
    requireRunnable(problem, best)
    const bestPlan = figuresOf(problem, best)[objective]
    const bound = objective === 'makespan' ? makespanBound(problem) : null
    return {
      day: day.label,
      jobs: problem.jobCount,
      bound,
      bestPlan,
      results: CLOCK_CONTENDERS.map((policy, c) => ({
        policy,
        value: values[c],
        ratio: ratioOf(values[c], bound ?? bestPlan),
      })),
      fellBack: kept.guard.state === 'fallen-back',
    }
  })

  const valuesOf = (policy: ClockContender): number[] =>
    days.map(({ results }) => results[CLOCK_CONTENDERS.indexOf(policy)].value)
  const reference = mean(days.map(({ bound, bestPlan }) => bound ?? bestPlan))
  const averages = CLOCK_CONTENDERS.map((policy) => {
    const value = mean(valuesOf(policy))
    return { policy, value, ratio: ratioOf(value, reference) }
  })
  const facts = {
    objective,
    layer: model.layer,
    record: recordOf(later),
    estimated: later.some((day) => day.recorded.length > 0),
    arrivalsFromStarts: later.some((day) => day.arrivalsFromStarts),
  }
  const verdict = clockVerdict(valuesOf, facts)
  const weeksOf = (past: ReplayDay[], varying: Variation): Weeks =>
    new Weeks(past, learnedOutlook(model, past[0].emptyShop, 0).alpha, varying)
  const weeks =
    variation && model.weeks && canCompare(verdict.finding)
      ? retryRule(weeksOf(pastDaysOf(later, settings), variation), model.weeks)
      : null
  const promises = backtestPromises(settings.log ?? [], settings, (fraction) =>
    onProgress?.(0.8 + 0.2 * fraction, 'Promising past orders'),
  )
  return {
    ...facts,
    weeks,
    promises,
    trainedOn: earlier.length,
    moves,
    days,
    averages,
    congestion: totalCongestion(congestion),
    ...verdict,
    learningHelps: verdict.finding === 'helps',
    verdict: [verdict.headline, ...verdict.reasons].join(' '),
  }
}

function recordOf(days: readonly Day[]): RecordCheck | null {
  const logged = days.filter(({ recordedLoads }) => recordedLoads.length > 0)
  if (logged.length === 0) return null
  const [recorded, replayed] = [asRecorded, asDone].map((value) =>
    logged.map((day) => value(day, 'makespan')),
  )
  return checkRecord(logged, recorded, replayed)
}

import type { GuardStatus } from '../../problem/policy'
import { Scenarios } from '../past/scenarios'
import { readOrder } from '../past/past-order'
import type { NamedProblem } from '../problem/build'
import { stepsFrom, type Lines } from '../problem/problem'
import { selectJobs } from '../problem/part'
import { planOf, type Plan } from '../problem/timing'
import { arrivalsOf } from './arrivals'
import type { OnStart } from './board'
import { ClockGuard } from './guard'
import type { ClockModel, Layer } from './model'
import { learnedOutlook, pastDaysFor, plainOutlook } from './outlook'
import { NEVER } from './prices'
import { Rule, type RuleSettings } from './rule'

export interface DaySettings extends Pick<RuleSettings, 'moves' | 'seed' | 'isQuick'> {
  model: ClockModel | null
  /** The model's own unless given. */
  layer?: Layer
  /** The wall time at which the day's date began. */
  midnight: number
  /** A job that is to start within so many minutes of an arrival keeps its machine and its place. */
  frozen?: number
}

export interface DispatchedDay {
  plan: Plan
  /** By job: the layer that was in charge when it arrived. */
  layers: Layer[]
  guard: GuardStatus
  /** The furthest that it was behind the shadow rule, in minutes of cost. */
  mostBehind: number
}

export const UNGUARDED: GuardStatus = {
  state: 'no-model',
  reason: 'The rule in charge uses nothing that was learned.',
  sinceJob: null,
  forced: false,
  pressure: 0,
}

/** The plain rule takes its scale from the orders so far, anew each time that their number has doubled. */
const RESCALE_GROWTH = 2

/** Runs a day: each order is placed when it arrives, and nothing depends on an order that comes later. */
export function dispatchDay(problem: NamedProblem, settings: DaySettings): DispatchedDay {
  const { model, midnight, frozen, moves, seed, isQuick } = settings
  let layer = model ? (settings.layer ?? model.layer) : 'plain'
  const learned = layer === 'plain' ? null : model
  const outlook = learned ? learnedOutlook(learned, problem, midnight) : plainOutlook(problem, [])
  const scenarios =
    learned && layer === 'look-ahead' ? new Scenarios(pastDaysFor(learned, problem)) : undefined
  const rule = new Rule(problem, { outlook, scenarios, moves, seed, isQuick })
  const guard = learned && new ClockGuard(rule, new Rule(problem, { outlook, moves, isQuick: true }), learned)

  const lines: Lines = problem.machines.map(() => [])
  // Timing the lines afresh would start a job on a machine that stood idle before the job was moved there.
  const release = problem.release.slice()
  const onStart: OnStart = (job, machine, start) => {
    lines[machine].push(job)
    release[job] = start
  }
  const layers = new Array<Layer>(problem.jobCount)
  const known: number[] = []
  let scaledBy = 0
  for (const { time, orders } of arrivalsOf(problem)) {
    for (const first of orders) {
      scenarios?.observe(readOrder(problem, first, outlook.originMinute))
      for (const job of stepsFrom(problem, first)) {
        known.push(job)
        layers[job] = layer
      }
    }
    const shadow = layer === 'plain' ? undefined : guard?.shadow
    if (known.length >= RESCALE_GROWTH * scaledBy) {
      const plain = shadow ?? rule
      plain.priceBy(plainOutlook(problem, known))
      scaledBy = known.length
    }
    rule.advance(time, frozen, onStart)
    rule.place(orders)
    if (!guard || !shadow) continue
    shadow.advance(time, frozen)
    shadow.place(orders)
    guard.check(known.length)
    if (guard.hasFallenBack) [layer, scaledBy] = ['plain', 0]
  }
  rule.board.advance(rule.board.now, NEVER, onStart)
  // Jobs that no shift has room for are still waiting.
  rule.board.waitingLines().forEach((line, machine) => line.forEach((job) => lines[machine].push(job)))
  const plan = planOf({ ...problem, release }, lines)
  return { plan, layers, guard: guard?.status() ?? UNGUARDED, mostBehind: guard?.mostBehind ?? 0 }
}

/** The guard of a live desk replays this many orders, which takes a few milliseconds. */
const GUARDED_ORDERS = 200

/**
 * The guard's view of a day at the desk: its latest orders, replayed under the weights and under the shadow rule.
 * What an operator decided otherwise is thus never held against the weights.
 */
export function guardOf(problem: NamedProblem, model: ClockModel | null, midnight: number): GuardStatus {
  if (!model || model.layer === 'plain') return UNGUARDED
  const latest = arrivalsOf(problem)
    .flatMap(({ orders }) => orders)
    .slice(-GUARDED_ORDERS)
  const jobs = latest.flatMap((first) => stepsFrom(problem, first))
  const replayed = { ...problem, ...selectJobs(problem, jobs) }
  return dispatchDay(replayed, { model, layer: 'weights', midnight, moves: model.moves, isQuick: true }).guard
}

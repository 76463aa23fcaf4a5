import type { GuardStatus } from '../../problem/policy'
import { STUCK_COST } from '../cost/prices'
import type { NamedProblem } from '../model/build'
import { NONE, type Problem } from '../model/problem'
import { checking, requireSame } from '../timing/checking'
import { Occupancy } from '../timing/occupancy'
import { planFrom, type Plan } from '../timing/plan'
import { Timer } from '../timing/timer'
import { arrivalsOf } from './arrivals'
import type { OnStart } from './board'
import { Dispatcher, type DispatchSettings } from './dispatcher'
import { Guard, UNGUARDED } from './guard'
import { learnedOutlook, pastDaysFor, type ClockModel, type Layer } from './learned'
import { figuresOf } from '../cost/figures'

export interface DaySettings extends Omit<DispatchSettings, 'outlook' | 'pastDays'> {
  model: ClockModel | null
  /** The model's own unless given. */
  layer?: Layer
  /** The wall time at which the day's date began. */
  midnight: number
}

export interface DispatchedDay {
  plan: Plan
  /** By job: the layer that was in charge when it arrived. */
  layers: Layer[]
  guard: GuardStatus
  /** The furthest that the weights were behind the rule that learns nothing, in minutes of cost. */
  mostBehind: number
}

export function layerOf({ model, layer }: Pick<DaySettings, 'model' | 'layer'>): Layer {
  return model ? (layer ?? model.layer) : 'plain'
}

/** A dispatcher with as much of the model as its layer uses. */
export function dispatcherFor(problem: NamedProblem, settings: DaySettings): Dispatcher {
  const [{ model, midnight }, layer] = [settings, layerOf(settings)]
  return new Dispatcher(problem, {
    ...settings,
    outlook: model && layer !== 'plain' ? learnedOutlook(model, problem, midnight) : undefined,
    pastDays: model && layer === 'look-ahead' ? pastDaysFor(model, problem) : undefined,
  })
}

/** Null where nothing learned is used. */
export function guardFor(problem: NamedProblem, settings: DaySettings): Guard | null {
  const { model, midnight, moves } = settings
  return model && layerOf(settings) !== 'plain'
    ? new Guard(problem, learnedOutlook(model, problem, midnight), moves, model)
    : null
}

/** Runs a day: each order is placed when it arrives, and nothing depends on an order that comes later. */
export function dispatchDay(problem: NamedProblem, settings: DaySettings): DispatchedDay {
  const [dispatcher, guard] = [dispatcherFor(problem, settings), guardFor(problem, settings)]
  const { board } = dispatcher
  const layers = new Array<Layer>(problem.jobCount)
  const [started, option] = [[] as number[], new Int32Array(problem.jobCount)]
  const onStart: OnStart = (job, own) => {
    started.push(job)
    option[job] = own
  }
  for (const arrival of arrivalsOf(problem)) {
    if (guard?.hasFallenBack) dispatcher.fallBack()
    for (const job of arrival.jobs) layers[job] = guard?.hasFallenBack ? 'plain' : layerOf(settings)
    dispatcher.advance(arrival.time, onStart)
    dispatcher.place(arrival.jobs, { mayRush: true })
    guard?.follow(arrival)
  }
  // Jobs that no shift has room for are among these too.
  board.settle(() => true, onStart)
  const plan = planFrom(board.timer, { jobs: Int32Array.from(started), option })
  if (
    checking.isOn &&
    problem.objective !== 'makespan' &&
    board.spent < Infinity &&
    plan.end.every((end) => end < Infinity)
  )
    requireSame(
      "The day's cost",
      board.spent,
      figuresOf(problem, plan)[problem.objective],
      1e6 * problem.jobCount,
    )
  return { plan, layers, guard: guard?.status() ?? UNGUARDED, mostBehind: guard?.mostBehind ?? 0 }
}

/** What a day costs with no guard, and the work of finding out. */
export function replayCost(problem: Problem, settings: DispatchSettings): { cost: number; work: number } {
  const dispatcher = new Dispatcher(problem, settings)
  const arrivals = arrivalsOf(problem)
  for (const { time, jobs } of arrivals) {
    dispatcher.advance(time)
    dispatcher.place(jobs)
  }
  const since = problem.objective === 'makespan' ? (arrivals[0]?.time ?? 0) : 0
  return { cost: Math.min(STUCK_COST, dispatcher.board.finalCost() - since), work: dispatcher.work }
}

/** Ranks an option for a job, given its run time and when it would end. The lowest wins. */
export type Preference = (run: number, end: number) => number

export const EARLIEST_FINISH: Preference = (_, end) => end
/** Among the machines that have a shift left. */
export const FASTEST: Preference = (run, end) => (end < Infinity ? run : Infinity)

/** A day under a rule that only picks options: every job joins the end of a line. */
export function firstComeFirstServed(problem: Problem, prefer: Preference): Plan {
  const { optionStart, optionMachine, optionMinutes } = problem
  const [timer, occupancy] = [new Timer(problem), new Occupancy(problem)]
  const option = new Int32Array(problem.jobCount)
  const arrivals = arrivalsOf(problem)
  for (const { time, jobs } of arrivals) {
    occupancy.passTo(time)
    for (const job of jobs) {
      let best = { option: NONE, rank: Infinity, end: Infinity }
      for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
        const machine = optionMachine[k]
        const end = timer.probe(
          job,
          k,
          occupancy.freeAt[machine],
          occupancy.setUpFor[machine],
          occupancy.usage,
        )
        const rank = prefer(optionMinutes[k], end)
        if (best.option === NONE || rank < best.rank || (rank === best.rank && end < best.end))
          best = { option: k, rank, end }
      }
      timer.add(occupancy, job, (option[job] = best.option))
    }
  }
  return planFrom(timer, { jobs: Int32Array.from(arrivals.flatMap(({ jobs }) => jobs)), option })
}

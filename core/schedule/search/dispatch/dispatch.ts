import { MinHeap } from '../../../problem/min-heap'
import { NONE, type Lines } from '../../problem/problem'
import type { Context, Slices } from '../base/context'
import { ruleNear, USUAL_RULE, type Rule } from './rule'
import { Station } from './station'
import { Urgency } from './urgency'

/** A job becomes ready, or a machine with waiting jobs can start one. At one time, jobs come first. */
interface Event {
  time: number
  rank: number
  job: number
  station: Station | null
}

/** What a job's two events cost, in steps. */
const EVENT_STEPS = 40
/** The first half of the rules lie far from the best so far, and the others near it. */
const SPREADS = [10, 2]

/** A plan made in one pass through time: each job is routed when it is ready, and free machines choose. */
export function dispatch(context: Context, rule: Rule = USUAL_RULE): Lines {
  const { release, previousStep, nextStep, calendars, jobCount, optionMachine } = context.problem
  const urgency = new Urgency(context, rule)
  const stations = calendars.map((_, machine) => new Station(context, machine))
  const events = new MinHeap<Event>((a, b) => a.time - b.time || a.rank - b.rank)
  const ready = (job: number, time: number): void =>
    events.push({ time: Math.max(time, release[job]), rank: urgency.rank[job], job, station: null })
  const wake = (station: Station, time: number): void => {
    const open = calendars[station.machine].nextOpen(Math.max(time, station.freeAt))
    events.push({ time: open, rank: Number.MAX_VALUE, job: NONE, station })
  }

  for (let job = 0; job < jobCount; job++) if (previousStep[job] === NONE) ready(job, 0)
  for (let event = events.pop(); event; event = events.pop()) {
    const { time, station } = event
    if (station) {
      const job = station.runNext(time, urgency)
      if (nextStep[job] !== NONE) ready(nextStep[job], station.freeAt)
      if (station.waiting.length > 0) wake(station, time)
    } else {
      const chosen = route(context, stations, event, rule)
      chosen.add(event.job)
      if (chosen.waiting.length === 1) wake(chosen, time)
    }
  }
  context.steps += EVENT_STEPS * jobCount + optionMachine.length
  return stations.map(({ line }) => line)
}

function route(
  { problem, prices }: Context,
  stations: Station[],
  { job, time }: Event,
  { thrift }: Rule,
): Station {
  const { optionStart, optionMachine } = problem
  let chosen = stations[optionMachine[optionStart[job]]]
  for (let k = optionStart[job], least = Infinity; k < optionStart[job + 1]; k++) {
    const station = stations[optionMachine[k]]
    const minutes = station.expectedMinutes(job)
    const score = station.expectedEnd(time, minutes) + thrift * prices[station.machine] * minutes
    if (score >= least) continue
    least = score
    chosen = station
  }
  return chosen
}

/** Searches the rule's settings. With thousands of jobs this gains more than the same work spent on moves. */
export function* tryRules(context: Context): Slices {
  const { dispatchShare, mostRules } = context.parameters
  let bestRule = USUAL_RULE
  for (let tried = 0; ; tried++) {
    const progress = Math.max(tried / mostRules, context.used / dispatchShare)
    if (progress >= 1) return
    const rule = ruleNear(bestRule, SPREADS[Math.floor(progress * SPREADS.length)], context.dice)
    if (context.best.offer(dispatch(context, rule))) bestRule = rule
    yield
  }
}

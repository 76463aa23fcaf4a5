import { Clock } from '../../calendar/clock'
import type { WorkingTime } from '../../calendar/working-time'
import { learnedOutlook, renumberer } from '../../schedule/dispatch/learned'
import { buildProblem, type NamedProblem } from '../../schedule/model/build'
import { closeOrder, NO_JOBS, NONE } from '../../schedule/model/problem'
import { RULE_WITHOUT_ALPHA, USUAL_RULE } from '../../schedule/dispatch/rule'
import { NO_DEMAND, NOT_BEGUN, shopHours, type Demand, type Scene } from '../../schedule/simulate/scene'
import { keptJobs } from '../../schedule/timing/part'
import { sum } from '../../statistics/mean'
import type { Order } from '../floor/orders'
import { modelFor } from '../floor/serving-model'
import { retiredMachines, shopAt, USUAL_FROZEN_MINUTES } from '../floor/setting'
import { hasStarted, isDone, isPlaced, machineAt, machineOf, minutesAt, type Work } from '../floor/work'
import { experienceOf, type Experience } from '../measuring/experience'
import { liveOptions, stays } from '../placing/engine-view'
import { guardStatus, midnightBefore } from '../placing/guard'
import { downtimeFrom } from '../timing/hours'
import type { Schedule } from '../timing/schedule'

/** A scene whose job j is `works[j]`. Its minute 0 is now. */
export interface FloorScene extends Scene {
  problem: NamedProblem
  works: Work[]
}

/** The shop's hours, in minutes from an instant. */
export function hoursFrom({ setting, floor }: Schedule, instant: number): WorkingTime {
  const machines = setting.machines.filter(({ retired }) => !retired).map(({ name }) => name)
  return shopHours(shopAt(setting, floor.shop).shifts, machines, new Clock(setting.zone, instant))
}

/**
 * The unfinished work that can be finished, as futures start from it. `asked` gives the jobs of orders that have no
 * machines yet, each with the options that it may take.
 */
export function sceneOf(
  schedule: Schedule,
  asked: ReadonlyMap<number, readonly number[]> = new Map(),
): FloorScene {
  const { floor, setting, objective, now } = schedule
  const { zone, moves, tools, machines } = setting
  const works = [...floor.jobs.values()].filter(
    (work) =>
      asked.has(work.number) || (isPlaced(work) && !isDone(work) && schedule.slotOf(work).end < Infinity),
  )
  const live = liveOptions(schedule)
  const options = works.map((work) => {
    const { option = 0, run, held, pinned } = work
    const others = moves && !run && !held && !pinned ? live(work) : []
    return asked.get(work.number) ?? (others.includes(option) ? others : [...others, option])
  })
  const experience = experienceOf(schedule)
  const problem = buildProblem(
    works.map(({ job }) => job),
    {
      objective,
      shop: { ...shopAt(setting, floor.shop), changeovers: experience.changeovers, tools },
      clock: new Clock(zone, now),
      machines: machines.map(({ name }) => ({ name, family: schedule.setUpFor(name) })),
      downtime: downtimeFrom(now, floor.stops),
    },
    {
      remainders: works.map(({ order, share = 1 }, j) => ({
        order,
        share,
        options: options[j],
        notBefore: 0,
      })),
    },
  )
  const worked = new Float64Array(works.length).fill(NOT_BEGUN)
  const option = new Int32Array(works.length).fill(NONE)
  works.forEach((work, j) => {
    const first = problem.optionStart[j]
    options[j].forEach((own, k) => (problem.optionMinutes[first + k] *= experience.biasOf(work, own)))
    if (!asked.has(work.number)) option[j] = first + options[j].indexOf(work.option ?? 0)
    if (!hasStarted(work)) return
    const { run } = work
    const since = schedule.hours.workedBy(machineOf(work), run, now)
    // Word of how far a job has come replaces its planned time.
    worked[j] = run.confirmed ? Math.max(0, since - run.worked) : since
    problem.optionMinutes[first] = run.confirmed ? run.left : run.changeover + problem.optionMinutes[first]
    problem.release[j] = 0
    if (problem.before[j].length > 0) unlink(problem, j)
  })
  const indexOf = new Map(works.map(({ number }, j) => [number, j]))
  const waiting = schedule.timing.turns.flatMap((number) => indexOf.get(number) ?? [])
  const isRunning = (j: number): boolean => worked[j] !== NOT_BEGUN
  const jobs = Int32Array.from([
    ...[...works.keys()].filter(isRunning),
    ...waiting.filter((j) => !isRunning(j)),
  ])
  const sequence = { jobs, option }
  const starts = works.map((work) => (schedule.slotOf(work).start - now) / 60)
  return {
    works,
    problem,
    now: 0,
    hours: hoursFrom(schedule, now),
    sequence,
    isFirm: keptJobs(problem, sequence, starts, (j) => isRunning(j) || isFirm(schedule, works[j])),
    worked,
    spread: Float64Array.from(works, (work) => experience.spreadOf(work)),
    targets: problem.due.map(
      (due, j) => ((targetOf(schedule.orderWith(works[j])) ?? now + 60 * due) - now) / 60,
    ),
    keys: Int32Array.from(works, ({ number }) => number),
    variation: experience,
    demand: demandOn(schedule, problem, experience),
    ...learnedFor(schedule, problem),
  }
}

/** Steps may be reported to overlap, and one that is running waits for nothing. */
function unlink(problem: NamedProblem, job: number): void {
  const { before, after, order } = problem
  for (const earlier of before[job]) after[earlier] = after[earlier].filter((later) => later !== job)
  before[job] = NO_JOBS
  closeOrder(
    problem,
    [...order.keys()].filter((other) => order[other] === order[job]),
  )
}

/** Where a machine reports, keeping the next job steady does what the usual frozen time is for. A longer one still holds. */
function isFirm(schedule: Schedule, work: Work): boolean {
  const isSteadyEnough =
    schedule.setting.frozenMinutes <= USUAL_FROZEN_MINUTES &&
    schedule.isReporting(machineAt(work, work.option ?? 0))
  return isSteadyEnough ? work.pinned === true : stays(schedule, work)
}

/** α counts only while the guard watches over it, and after a fallback nothing that was fitted does. */
function learnedFor(schedule: Schedule, problem: NamedProblem): Pick<Scene, 'rule' | 'alpha'> {
  const [model, { state }] = [modelFor(schedule.setting.model, schedule.objective), guardStatus(schedule)]
  const alpha = problem.machines.map(() => 1)
  if (!model || state === 'fallen-back') return { rule: RULE_WITHOUT_ALPHA, alpha }
  const rule = model.weeks?.rule ?? USUAL_RULE
  if (state === 'no-model') return { rule: { ...rule, alphaPower: 0 }, alpha }
  return { rule, alpha: learnedOutlook(model, problem, 0).alpha }
}

function demandOn(schedule: Schedule, problem: NamedProblem, experience: Experience): Demand {
  const { model } = schedule.setting
  if (!model) return NO_DEMAND
  const retired = retiredMachines(schedule.setting)
  const machines = problem.machines.map((name) => (retired.has(name) ? '' : name))
  return {
    days: model.past.days,
    daysApart: model.daysApart,
    renumbered: renumberer(model, { machines, families: problem.families }),
    midnight: problem.clock.minutesAt(midnightBefore(schedule, schedule.now)),
    pace: problem.machines.map((name) => experience.paceOf(name)),
    promised: promisedLately(schedule),
  }
}

/** The instant that the rule aims at for an order that is due when it was promised, and undefined for any other. */
export function targetOf([{ said, job }]: Order): number | undefined {
  return said?.due === job.due ? said?.target?.at : undefined
}

/** Undefined unless most of the orders on the floor are due when they were promised. */
function promisedLately(schedule: Schedule): number | undefined {
  const given = [...schedule.orders.values()].filter((order) => targetOf(order) !== undefined)
  if (2 * given.length <= schedule.orders.size) return undefined
  const work = sum(given.flat().map((step) => minutesAt(step, step.option ?? 0)))
  return sum(given.map(([{ said }]) => said?.target?.minutes ?? 0)) / (work || 1)
}

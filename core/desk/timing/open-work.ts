import { Clock } from '../../calendar/clock'
import type { Span } from '../../calendar/open-spans'
import { Zone } from '../../calendar/zone'
import type { ClockObjective } from '../../problem/clock-objective'
import type { Shop } from '../../problem/shop'
import { buildProblem, type NamedProblem } from '../../schedule/problem/build'
import { NO_FAMILY } from '../../schedule/problem/changeovers'
import { NONE, type Problem } from '../../schedule/problem/problem'
import { shopAt } from '../floor/setting'
import { familyOf, machineAt, minutesAt, type Work } from '../floor/work'
import type { Begun } from './begun'
import { downtimeFrom } from './hours'

type Columns = Pick<
  Problem,
  'optionStart' | 'optionMachine' | 'release' | 'previousStep' | 'nextStep' | 'arrival' | 'due' | 'priority'
>

/** Jobs for the engine, and all that bears on them. It is plain and packed, so a thread is sent it quickly. */
export interface OpenWork {
  objective: ClockObjective
  knownFamilies?: readonly string[]
  shop: Shop
  /** The instant of minute 0. */
  origin: number
  /** Each with the family that the work which has started leaves it in, and the minute at which that ends. */
  machines: { name: string; family?: string; freeAt: number }[]
  downtime: (Span & { machine: string })[]
  columns: Columns
  optionMinutes: Float64Array
  families: (string | undefined)[]
}

/**
 * Packs jobs, each with the options that `optionsOf` allows it. The floor has numbered their orders and spelled their
 * machines already, which makes this several times quicker than building a problem from jobs by their names.
 */
export function packOpenWork(
  begun: Begun,
  works: readonly Work[],
  optionsOf: (work: Work) => readonly number[],
): OpenWork {
  const { floor, setting } = begun
  const { zone } = setting
  const origin = Math.floor(
    works.reduce((first, { notBefore = first }) => Math.min(first, notBefore), floor.asOf),
  )
  const machineNumbers = new Map(setting.machines.map(({ name }, i) => [name, i]))
  const [release, arrival, due, priority] = [0, 1, 2, 3].map(() => new Float64Array(works.length))
  const optionStart = new Int32Array(works.length + 1)
  const [optionMachine, optionMinutes] = [[] as number[], [] as number[]]
  works.forEach((work, j) => {
    const { job, order, notBefore = floor.asOf } = work
    arrival[j] = job.arrival === undefined ? 0 : (zone.instantOf(job.arrival) - origin) / 60
    due[j] = job.due === undefined ? Infinity : (zone.instantOf(job.due) - origin) / 60
    priority[j] = job.priority ?? 1
    release[j] = Math.max(arrival[j], (Math.max(notBefore, begun.orderEnd(order)) - origin) / 60)
    for (const option of optionsOf(work)) {
      optionMachine.push(machineNumbers.get(machineAt(work, option)) as number)
      optionMinutes.push(minutesAt(work, option))
    }
    optionStart[j + 1] = optionMachine.length
  })
  const { shifts, changeovers } = shopAt(setting, floor.shop)
  return {
    objective: begun.objective,
    shop: { zone: zone.name, shifts, changeovers },
    origin,
    machines: setting.machines.map(({ name }) => ({
      name,
      family: begun.setUpFor(name),
      freeAt: Math.max(0, begun.freeAt(name) - origin) / 60,
    })),
    downtime: downtimeFrom(origin, floor.stops),
    columns: {
      optionStart,
      optionMachine: new Int32Array(optionMachine),
      release,
      arrival,
      due,
      priority,
      ...linkSteps(works),
    },
    optionMinutes: new Float64Array(optionMinutes),
    families: works.map(familyOf),
  }
}

/** Chains each order's jobs by step, and those of one step as they are listed. */
function linkSteps(works: readonly Work[]): Pick<Problem, 'previousStep' | 'nextStep'> {
  const [previousStep, nextStep] = [0, 1].map(() => new Int32Array(works.length).fill(NONE))
  const lastOf = new Map<number, number>()
  works.forEach(({ order, job }, j) => {
    let [lower, higher] = [lastOf.get(order) ?? NONE, NONE]
    while (lower !== NONE && (works[lower].job.step ?? 0) > (job.step ?? 0))
      [lower, higher] = [previousStep[lower], lower]
    previousStep[j] = lower
    nextStep[j] = higher
    if (lower !== NONE) nextStep[lower] = j
    if (higher === NONE) lastOf.set(order, j)
    else previousStep[higher] = j
  })
  return { previousStep, nextStep }
}

/** The problem without its table of run times. It knows its jobs by number alone. */
export function timeableOf(open: OpenWork, zone: Zone): Omit<NamedProblem, 'minutes'> {
  const { columns, families } = open
  const floor = buildProblem([], { ...open, clock: new Clock(zone, open.origin) })
  return {
    ...floor,
    ...columns,
    jobCount: families.length,
    family: new Int32Array(families.map((name) => (name ? floor.families.indexOf(name) : NO_FAMILY))),
    freeAt: new Float64Array(open.machines.map(({ freeAt }) => freeAt)),
  }
}

export function problemOf(open: OpenWork, zone = new Zone(open.shop.zone)): NamedProblem {
  const problem = timeableOf(open, zone)
  const { jobCount, machineCount, optionStart, optionMachine } = problem
  const minutes = new Float64Array(jobCount * machineCount).fill(Infinity)
  for (let j = 0; j < jobCount; j++)
    for (let k = optionStart[j]; k < optionStart[j + 1]; k++) {
      const cell = j * machineCount + optionMachine[k]
      minutes[cell] = Math.min(minutes[cell], open.optionMinutes[k])
    }
  return { ...problem, minutes }
}

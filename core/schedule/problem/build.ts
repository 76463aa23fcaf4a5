import type { Clock } from '../../calendar/clock'
import { openSpans, type Span } from '../../calendar/open-spans'
import { timetableFinder } from '../../calendar/timetable'
import { WorkingTime } from '../../calendar/working-time'
import type { ClockObjective } from '../../problem/clock-objective'
import { InputError } from '../../problem/input-error'
import type { Job, Machine } from '../../problem/job'
import { NameBook } from '../../problem/name-book'
import { nameKey } from '../../problem/names'
import type { Shop } from '../../problem/shop'
import { Changeovers, NO_FAMILY } from './changeovers'
import { ordersOf } from './orders'
import { NONE, type Problem } from './problem'

export interface Floor {
  objective: ClockObjective
  shop: Shop
  /** A job without an arrival arrives at its minute 0, and no job starts before that. */
  clock: Clock
  /** They take the first numbers. A backlog is work that comes before every job; capacity plays no part. */
  machines?: readonly (Pick<Machine, 'name'> & Partial<Machine>)[]
  /** They are numbered before the jobs' own, so that problems of different jobs agree on their numbers. */
  knownFamilies?: readonly string[]
  /** When machines are down, in the clock's minutes. */
  downtime?: readonly (Span & { machine: string })[]
}

/** A problem with the names behind its numbers. Job j is `jobs[j]`. */
export interface NamedProblem extends Problem {
  jobs: readonly Job[]
  machines: string[]
  families: NameBook
  clock: Clock
}

/** The table of run times takes 8 bytes for each job and machine; this keeps it under 400 MB. */
const MOST_CELLS = 50_000_000

export function buildProblem(jobs: readonly Job[], floor: Floor): NamedProblem {
  const { objective, shop, clock, machines: listed = [] } = floor
  const machines = new NameBook()
  for (const { name } of listed) machines.indexOf(name)
  const options = packOptions(jobs, machines)
  const families = new NameBook()
  const changeovers = new Changeovers(shop.changeovers, machines.names, families)
  for (const name of floor.knownFamilies ?? []) families.indexOf(name)
  const familyOf = (name?: string): number => (name ? families.indexOf(name) : NO_FAMILY)
  const calendars = calendarsOf(machines.names, floor)
  const freeAt = new Float64Array(calendars.length)
  const setUpFor = new Int32Array(calendars.length).fill(NO_FAMILY)
  for (const { name, backlog = 0, family } of listed) {
    const i = machines.indexOf(name)
    if (backlog > 0) freeAt[i] = calendars[i].after(0, backlog)
    setUpFor[i] = familyOf(family)
  }
  return {
    objective,
    jobCount: jobs.length,
    machineCount: calendars.length,
    ...options,
    ...linkOrders(jobs, clock),
    family: new Int32Array(jobs.map(({ family, type }) => familyOf(family ?? type))),
    freeAt,
    setUpFor,
    calendars,
    changeovers,
    jobs,
    machines: machines.names,
    families,
    clock,
  }
}

function packOptions(
  jobs: readonly Job[],
  machines: NameBook,
): Pick<Problem, 'optionStart' | 'optionMachine' | 'minutes'> {
  const optionStart = new Int32Array(jobs.length + 1)
  const optionMachine: number[] = []
  jobs.forEach(({ id, options }, j) => {
    if (options.length === 0)
      throw new InputError(
        `No machine can run ${id}.`,
        'Give it a time on at least one machine, or leave it out.',
      )
    for (const { amounts } of options) {
      if (amounts.length !== 1)
        throw new InputError(
          `${id} has an option that loads several machines at once, which cannot be put on the clock.`,
          'Give each machine a step of its own.',
        )
      optionMachine.push(machines.indexOf(amounts[0].machine))
    }
    optionStart[j + 1] = optionMachine.length
  })
  const machineCount = machines.names.length
  if (jobs.length * machineCount > MOST_CELLS)
    throw new InputError(
      `${jobs.length} jobs on ${machineCount} machines are too many for one plan.`,
      'Plan the nearest weeks, or one department, at a time.',
    )
  const minutes = new Float64Array(jobs.length * machineCount).fill(Infinity)
  jobs.forEach(({ options }, j) =>
    options.forEach(({ amounts }, k) => {
      const cell = j * machineCount + optionMachine[optionStart[j] + k]
      minutes[cell] = Math.min(minutes[cell], amounts[0].load)
    }),
  )
  return { optionStart, optionMachine: new Int32Array(optionMachine), minutes }
}

/** Where an order's rows disagree, it arrives with the first, and has the last due time and priority given. */
function linkOrders(
  jobs: readonly Job[],
  clock: Clock,
): Pick<Problem, 'release' | 'previousStep' | 'nextStep' | 'arrival' | 'due' | 'priority'> {
  const [release, arrival, due, priority] = [0, 1, 2, 3].map(() => new Float64Array(jobs.length))
  const [previousStep, nextStep] = [0, 1].map(() => new Int32Array(jobs.length))
  for (const steps of ordersOf(jobs)) {
    const given = (field: 'arrival' | 'due' | 'priority'): number[] =>
      steps.flatMap((j) => jobs[j][field] ?? [])
    const [arrivals, dueAt] = [given('arrival'), given('due').at(-1)]
    const arrived = arrivals.length ? clock.minutesAt(arrivals.reduce((a, b) => Math.min(a, b))) : 0
    const weight = given('priority').at(-1) ?? 1
    let released = Math.max(0, arrived)
    steps.forEach((j, at) => {
      const own = jobs[j].arrival
      release[j] = released = own === undefined ? released : Math.max(released, clock.minutesAt(own))
      arrival[j] = arrived
      due[j] = dueAt === undefined ? Infinity : clock.minutesAt(dueAt)
      priority[j] = weight
      previousStep[j] = at > 0 ? steps[at - 1] : NONE
      nextStep[j] = steps.at(at + 1) ?? NONE
    })
  }
  return { release, previousStep, nextStep, arrival, due, priority }
}

function calendarsOf(machines: readonly string[], { shop, clock, downtime = [] }: Floor): WorkingTime[] {
  const timetableOf = timetableFinder(shop.shifts)
  return machines.map((name) => {
    const stops = downtime.filter(({ machine }) => nameKey(machine) === nameKey(name))
    return new WorkingTime(openSpans(timetableOf(name), clock, stops))
  })
}

import type { ClockObjective } from '../../core/problem/clock-objective'
import type { Job } from '../../core/problem/job'
import { seededRandom } from '../../core/problem/random'
import type { ChangeoverRow } from '../../core/problem/shop'
import { ORIGIN, type ClockShop } from '../support/clock-shops'
import { generateFloor, type FloorKind } from '../support/floors'
import { pooledJobs } from './busy-floor'

/** All jobs arrive at minute 0. Except on a generated floor, all times are whole minutes. */
export interface PlanInstance extends ClockShop {
  objective: ClockObjective
}

/** Whole numbers from `least` to `most`. */
function uniform(seed: number) {
  const random = seededRandom(seed)
  return (least: number, most: number) =>
    Math.round(least) + Math.floor(random() * (Math.round(most - least) + 1))
}

const names = (prefix: string, count: number) => Array.from({ length: count }, (_, k) => `${prefix}${k + 1}`)
const optionsOn = (machines: string[], time: () => number) =>
  machines.map((machine) => ({ amounts: [{ machine, load: time() }] }))

const instanceOf = (
  objective: ClockObjective,
  jobs: Job[],
  machines: string[],
  changeovers: ChangeoverRow[] = [],
): PlanInstance => ({
  objective,
  jobs: jobs.map((job) => ({ ...job, arrival: ORIGIN })),
  machines: machines.map((name) => ({ name, capacity: 1, backlog: 0 })),
  shop: { zone: 'UTC', shifts: [], changeovers },
})

/** Unrelated machines, each with its own changeover between any two families, after Vallada and Ruiz. */
export function withChangeovers(
  seed: number,
  jobCount: number,
  machineCount: number,
  familyCount = jobCount,
) {
  const draw = uniform(seed)
  const [machines, families] = [names('M', machineCount), names('F', familyCount)]
  const jobs = names('J', jobCount).map((id, j) => ({
    id,
    family: families[j % familyCount],
    options: optionsOn(machines, () => draw(1, 99)),
  }))
  const changeovers = machines.flatMap((machine) =>
    families.flatMap((from) =>
      families.flatMap((to) => (from === to ? [] : { machine, from, to, minutes: draw(1, 99) })),
    ),
  )
  return instanceOf('makespan', jobs, machines, changeovers)
}

/** Identical machines and weighted tardiness, after Potts and Van Wassenhove, with tardiness factor and range 0.6. */
export function withDueDates(seed: number, jobCount: number, machineCount: number) {
  const draw = uniform(seed)
  const machines = names('M', machineCount)
  const times = Array.from({ length: jobCount }, () => draw(1, 100))
  const span = times.reduce((a, b) => a + b) / machineCount
  const jobs = names('J', jobCount).map((id, j) => ({
    id,
    due: ORIGIN + 60 * draw(0.1 * span, 0.7 * span),
    priority: draw(1, 10),
    options: optionsOn(machines, () => times[j]),
  }))
  return instanceOf('tardiness', jobs, machines)
}

/** A flexible job shop after Brandimarte: orders of ten steps, each with one to five machines. */
export function withSteps(seed: number, jobCount: number, machineCount: number) {
  const draw = uniform(seed)
  const machines = names('M', machineCount)
  const jobs = names('J', jobCount).map((id, j) => {
    const able = new Set(Array.from({ length: draw(1, 5) }, () => machines[draw(0, machineCount - 1)]))
    return {
      id,
      order: `O${1 + Math.floor(j / 10)}`,
      step: 1 + (j % 10),
      options: optionsOn([...able], () => draw(5, 20)),
    }
  })
  return instanceOf('makespan', jobs, machines)
}

/** The flexible job shop with half as many people as machines. Each job needs one of up to three of them. */
export function withPeople(seed: number, jobCount: number, machineCount: number): PlanInstance {
  const { jobs, shop, ...rest } = withSteps(seed, jobCount, machineCount)
  const [draw, people] = [uniform(seed + 1), names('Person ', machineCount / 2)]
  const able = () => new Set(Array.from({ length: 3 }, () => people[draw(0, people.length - 1)]))
  return {
    ...rest,
    jobs: jobs.map((job) => ({ ...job, needs: [...able()].join('|') })),
    shop: { ...shop, resources: people.map((name) => ({ name, count: 1 })) },
  }
}

/** The flexible job shop, where the seventh step of an order joins two parts of three steps each. */
export function withAssemblies(seed: number, jobCount: number, machineCount: number): PlanInstance {
  const { jobs, ...rest } = withSteps(seed, jobCount, machineCount)
  const after: Record<number, string> = { 4: '-', 7: '3;6' }
  return { ...rest, jobs: jobs.map((job) => ({ ...job, after: after[job.step!] })) }
}

/** The first jobs of a generated floor's days, with the due times that they have there. */
export function fromFloor(kind: FloorKind, seed: number, jobCount: number): PlanInstance {
  const perDay = generateFloor(kind, seed, 1).days[0].ids.length
  const { shop, days } = generateFloor(kind, seed, Math.ceil((2 * jobCount) / perDay))
  const jobs = pooledJobs(days).slice(0, jobCount)
  return { ...instanceOf(kind.objective, jobs, names('M', kind.machines!)), shop }
}

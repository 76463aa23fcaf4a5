import { Clock } from '../../core/calendar/clock'
import type { ClockObjective } from '../../core/problem/clock-objective'
import type { Job, Machine } from '../../core/problem/job'
import { mixHash, seededRandom } from '../../core/problem/random'
import type { ChangeoverRow, ShiftRow, Shop } from '../../core/problem/shop'
import { buildProblem } from '../../core/schedule/model/build'
import { addFeatures, dice, hours, NEEDS_FEATURES, WEEKDAYS, type NeedsFeature } from './shop-features'

export { NEEDS_FEATURES }

/** Monday 5 January 2026 at midnight, in seconds: minute 0 of every generated shop. Their zone is UTC. */
export const ORIGIN = Date.UTC(2026, 0, 5) / 1000

export interface ClockShop {
  jobs: Job[]
  machines: Machine[]
  shop: Shop
}

export const FEATURES = ['steps', 'arrivals', 'shifts', 'changeovers', 'restrictions', 'fractions'] as const
export type Features = Partial<Record<(typeof FEATURES)[number] | NeedsFeature, boolean>>

/** Each of the 64 mixes of features once, as `mix` goes from 0 to 63. */
export const featuresOf = (mix: number): Features =>
  Object.fromEntries(FEATURES.map((name, bit) => [name, ((mix >> bit) & 1) === 1]))

/** A mix of all features. Some mixes have few of NEEDS_FEATURES, so that a fault can be traced, and some have most. */
export function randomFeatures(seed: number): Features {
  const random = seededRandom(mixHash(seed, NEEDS_FEATURES.length))
  const share = 0.1 + 0.7 * random()
  return Object.fromEntries([
    ...FEATURES.map((name) => [name, random() < 0.5]),
    ...NEEDS_FEATURES.map((name) => [name, random() < share]),
  ])
}

export const problemOf = ({ jobs, machines, shop }: ClockShop, objective: ClockObjective) =>
  buildProblem(jobs, { objective, shop, machines, clock: Clock.from(shop.zone, ORIGIN) })

const FAMILIES = ['red', 'green', 'blue', 'white']

/** A random shop. Some jobs take no time, and some orders have no due time, or one before their arrival. */
export function randomShop(
  seed: number,
  jobCount: number,
  machineCount: number,
  features: Features,
): ClockShop {
  const { random, below, pick, minutes } = dice(seed, features.fractions)
  const hasSteps = features.steps || features.transfers || features.assemblies
  const horizon = (60 * jobCount) / machineCount

  const machines = Array.from({ length: machineCount }, (_, i) => ({
    name: `M${i + 1}`,
    capacity: 1,
    backlog: features.arrivals && random() < 0.3 ? minutes(90) : 0,
    family: features.changeovers && random() < 0.5 ? pick(FAMILIES) : undefined,
  }))

  const jobs: Job[] = []
  while (jobs.length < jobCount) {
    const order = `O${jobs.length + 1}`
    const arrival = ORIGIN + (features.arrivals ? 60 * below(horizon) : 0)
    const due = random() < 0.85 ? arrival + 60 * (below(2 * horizon) - 20) : undefined
    const priority = 1 + below(4)
    const steps = Math.min(hasSteps ? 1 + below(4) : 1, jobCount - jobs.length)
    for (let step = 1; step <= steps; step++) {
      const sure = pick(machines)
      const able = machines.filter((machine) => !features.restrictions || machine === sure || random() < 0.3)
      const size = random() < 0.05 ? 0 : 120
      const options = able.map(({ name }) => ({ amounts: [{ machine: name, load: minutes(size) }] }))
      const family = random() < 0.95 ? pick(FAMILIES) : undefined
      jobs.push({ id: `J${jobs.length + 1}`, order, step, arrival, due, priority, family, options })
    }
  }

  const shifts: ShiftRow[] = [
    { days: WEEKDAYS, hours: hours(1, 3) },
    { days: WEEKDAYS, hours: hours(3.5, 7) },
    {
      machine: pick(machines).name,
      days: [0, 1, 3, 5],
      hours: pick([hours(22, 6), hours(0, 2), hours(2, 12)]),
    },
    { days: '2026-01-06', hours: pick([null, hours(8, 10)]) },
  ]
  const changeovers: ChangeoverRow[] = [
    { minutes: minutes(40) },
    { to: pick(FAMILIES), minutes: minutes(90) },
    { machine: pick(machines).name, from: pick(FAMILIES), minutes: minutes(20) },
    ...FAMILIES.map((from) => ({ from, to: pick(FAMILIES), minutes: minutes(60) })),
  ]
  const shop = {
    zone: 'UTC',
    shifts: features.shifts ? shifts : [],
    changeovers: features.changeovers ? changeovers : [],
  }
  addFeatures({ jobs, machines, shop }, seed, features)
  return { jobs, machines, shop }
}

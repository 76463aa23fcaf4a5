import { solveWeights } from '../../core/learn/solve'
import type { ClockObjective } from '../../core/problem/clock-objective'
import { dayOf, jobsOf, type Day } from '../../core/problem/day'
import { poolDays } from '../../core/problem/instance'
import type { Job } from '../../core/problem/job'
import { parseObjective } from '../../core/problem/objective'
import { mixHash, seededRandom, standardNormal, type Random } from '../../core/problem/random'
import type { ChangeoverRow, Shop } from '../../core/problem/shop'
import {
  addToRoutes,
  busiestResource,
  dailyShift as shift,
  withResources,
  type FloorNeeds,
  type RouteStep,
} from './floor-needs'

/** A kind of generated shop whose orders arrive between 07:00 and 16:00. */
export interface FloorKind extends FloorNeeds {
  objective: ClockObjective
  moves?: boolean
  machines?: number
  /** The least work of a day, perfectly divided, over the time in which it arrives. */
  load?: number
  steps?: boolean
  changeovers?: boolean
  shifts?: boolean
  /** Machines differ much in speed, and any can run any job. */
  speeds?: boolean
  /** Late in the day come jobs that only the first few machines can run. */
  picky?: boolean
  /** From this day on, other products are popular. */
  driftFrom?: number
}

export const FLOOR_KINDS = {
  'day end': { objective: 'makespan', load: 1 },
  'day end, speeds': { objective: 'makespan', load: 1, speeds: true, machines: 12 },
  'day end, picky': { objective: 'makespan', load: 1, picky: true },
  'lead time': { objective: 'flow', machines: 10 },
  'lead time, shifts': { objective: 'flow', shifts: true },
  'lead time, drift': { objective: 'flow', driftFrom: 25 },
  changeovers: { objective: 'flow', changeovers: true, load: 0.7 },
  'due dates': { objective: 'tardiness' },
  'due dates, moves': { objective: 'tardiness', moves: true },
  'steps, lead time': { objective: 'flow', moves: true, steps: true, machines: 9 },
  'steps, due dates': {
    objective: 'tardiness',
    moves: true,
    steps: true,
    changeovers: true,
    machines: 12,
    load: 0.75,
  },
  'whole shop': {
    objective: 'tardiness',
    moves: true,
    changeovers: true,
    shifts: true,
    machines: 10,
    load: 0.75,
  },
  'scarce crew': { objective: 'flow', moves: true, crews: true, load: 0.75 },
  moulds: { objective: 'tardiness', moves: true, changeovers: true, tools: 24, load: 0.7 },
  assemblies: {
    objective: 'tardiness',
    moves: true,
    steps: true,
    assemblies: true,
    waits: true,
    machines: 10,
    load: 0.8,
  },
} satisfies Record<string, FloorKind>

const [OPENING, HOURS, TYPES, FAMILIES, MACHINES] = [7, 9, 24, 6, 8]
const MONDAY = Date.UTC(2026, 0, 5) / 1000

interface Product {
  type: string
  family: string
  route: RouteStep[]
}

const machineName = (i: number) => `M${i + 1}`
const spread = (random: Random, sigma: number) => Math.exp(sigma * standardNormal(random))

function catalogue(kind: FloorKind, random: Random): Product[] {
  const count = kind.machines ?? MACHINES
  const paces = Array.from({ length: count }, () => spread(random, kind.speeds ? 0.7 : 0.25))
  return Array.from({ length: TYPES }, (_, t) => {
    const isPicky = kind.picky && t >= TYPES - 4
    const route = Array.from({ length: kind.steps ? 2 + Math.floor(3 * random()) : 1 }, () => {
      const size = 25 * spread(random, 0.5)
      const able = isPicky ? 2 : kind.speeds ? count : 2 + Math.floor((kind.steps ? 2 : 4) * random())
      const drawn = paces.map((_, i) => ({ i, key: random() + (isPicky && i > 2 ? 1 : 0) }))
      const options = drawn
        .sort((a, b) => a.key - b.key)
        .slice(0, able)
        .map(({ i }) => ({ machine: machineName(i), minutes: size * paces[i] * spread(random, 0.35) }))
      return { options, details: {} }
    })
    return { type: `P${t + 1}`, family: `F${(t % FAMILIES) + 1}`, route }
  })
}

function shopOf(kind: FloorKind, random: Random): Shop {
  const changeovers: ChangeoverRow[] = []
  for (let from = 1; kind.changeovers && from <= FAMILIES; from++)
    for (let to = 1; to <= FAMILIES; to++)
      if (from !== to)
        changeovers.push({ from: `F${from}`, to: `F${to}`, minutes: Math.round(2 + 14 * random()) })
  const shifts = [shift(7, 12), shift(12.5, 23), shift(7, 14, 'M2'), shift(21, 3, 'M2'), shift(10, 22, 'M3')]
  const shop = { zone: 'UTC', shifts: kind.shifts ? shifts : [], changeovers }
  return withResources(kind, shop, kind.machines ?? MACHINES)
}

/** Days of a generated shop. The same kind and seed give the same days. */
export function generateFloor(kind: FloorKind, seed: number, dayCount = 40): { shop: Shop; days: Day[] } {
  const random = seededRandom(seed)
  const products = catalogue(kind, random)
  addToRoutes(
    kind,
    products.map(({ route }) => route),
    seededRandom(mixHash(seed, 1)),
  )
  const [usual, drifted] = [0, 1].map(() => products.map(() => spread(random, 0.8)))

  const dayWith = (d: number, orders: number): Day => {
    const popularity = d >= (kind.driftFrom ?? Infinity) ? drifted : usual
    // A tenth of the orders wait at the opening, and the morning is the busiest time.
    const partOfDay = () => (random() < 0.1 ? 0 : random() < 0.25 ? 0.2 + 0.25 * random() : random())
    const parts = Array.from({ length: Math.max(1, Math.round(orders)) }, partOfDay).sort((a, b) => a - b)
    const jobs = parts.flatMap((part, o): Job[] => {
      const weights = popularity.map((w, t) => (kind.picky && t >= TYPES - 4 ? w * 12 * part ** 3 : w))
      let drawn = random() * weights.reduce((a, b) => a + b)
      const { type, family, route } =
        products[
          Math.max(
            0,
            weights.findIndex((w) => (drawn -= w) < 0),
          )
        ]
      const quantity = spread(random, 0.45)
      const arrival = MONDAY + 86_400 * d + Math.round(3600 * (OPENING + HOURS * part))
      const least = route.reduce(
        (sum, { options, details }) =>
          sum + quantity * Math.min(...options.map((s) => s.minutes)) + (details.wait ?? 0),
        0,
      )
      const promise = kind.objective === 'tardiness' && {
        due: arrival + Math.round(60 * least * (1.2 + 1.8 * random())),
        priority: [1, 1, 1, 2, 2, 4][Math.floor(6 * random())],
      }
      return route.map((step, s) => ({
        ...{ id: `O${o + 1}-${s + 1}`, type, family, arrival, ...promise },
        ...(kind.steps && { order: `O${o + 1}`, step: s + 1 }),
        ...step.details,
        options: step.options.map(({ machine, minutes, ...needs }) => ({
          amounts: [{ machine, load: quantity * minutes }],
          ...needs,
        })),
      }))
    })
    return dayOf(new Date(1000 * (MONDAY + 86_400 * d)).toISOString().slice(0, 10), jobs)
  }

  const sample = dayWith(0, 1000)
  const { upper } = solveWeights(poolDays([sample]), parseObjective('makespan'), { gap: 0.02 })
  const orders =
    (1000 * (kind.load ?? 0.9) * HOURS * 60) / Math.max(upper, busiestResource(kind, jobsOf(sample)))
  const days = Array.from({ length: dayCount }, (_, d) => dayWith(d, orders * spread(random, 0.09)))
  return { shop: shopOf(kind, random), days }
}

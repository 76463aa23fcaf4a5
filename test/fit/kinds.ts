import type { Job } from '../../core/problem/job'
import { standardNormal, type Random } from '../../core/problem/random'
import { jobOn, unrelated } from '../support/shops'

type DayMaker = (random: Random, jobs: number) => Job[]

/** A kind of shop. `make` draws one shop of the kind, with a maker for its past days and one for later ones. */
export interface ShopKind {
  name: string
  objective: string
  /** The usual number of jobs in a past day, and the deviation of its logarithm. */
  jobs: number
  deviation: number
  /** The part of all days that are half as long, as Saturdays may be. */
  halfDays: number
  /** Later days are this many times as long. */
  growth: number
  /** Whether a job's place in the day depends on its kind. If not, any start of a day is a day too. */
  isOrdered: boolean
  make(random: Random): { past: DayMaker; later: DayMaker }
}

const logNormal = (random: Random, deviation: number) => Math.exp(deviation * standardNormal(random))
const between = (random: Random, low: number, high: number) => low + Math.floor(random() * (high - low + 1))
const listOf = <Item>(length: number, item: (index: number) => Item) =>
  Array.from({ length }, (_, index) => item(index))
const alike = (day: DayMaker) => ({ past: day, later: day })

export function dayLength({ jobs, deviation, halfDays }: ShopKind, random: Random, growth = 1): number {
  const part = halfDays > 0 && random() < halfDays ? 0.5 : 1
  return Math.round(growth * part * jobs * logNormal(random, deviation))
}

function shuffled<Item>(random: Random, items: Item[]): Item[] {
  const keys = new Map(items.map((item) => [item, random()]))
  return items.toSorted((a, b) => keys.get(a)! - keys.get(b)!)
}

function byPopularity<Item>(random: Random, items: Item[], popularity: number[]): Item {
  let left = random() * popularity.reduce((sum, weight) => sum + weight)
  return items.find((_, index) => (left -= popularity[index]) < 0) ?? items[0]
}

interface Catalogue {
  machines: number
  /** The deviation of the logarithm of a machine's speed. */
  speeds: number
  /** The fewest and the most machines that can make a product. */
  eligible: [number, number]
}

/** Returns a function that draws a product mix, which in turn draws days. */
function catalogue(random: Random, { machines, speeds, eligible }: Catalogue) {
  const slowness = listOf(machines, () => logNormal(random, speeds))
  const products = listOf(3 * machines, () => {
    const minutes = 15 * logNormal(random, 0.5)
    const able = shuffled(random, [...slowness.keys()]).slice(0, between(random, ...eligible))
    return able.map((i) => [`M${i}`, minutes * slowness[i] * logNormal(random, 0.3)] as const)
  })
  const quantities = 0.3 + 0.4 * random()
  return (): DayMaker => {
    const popularity = products.map(() => logNormal(random, 0.9))
    return (draw, jobs) =>
      listOf(jobs, () => {
        const quantity = logNormal(draw, quantities)
        const times = byPopularity(draw, products, popularity)
        return jobOn(Object.fromEntries(times.map(([machine, minutes]) => [machine, minutes * quantity])))
      })
  }
}

const choosyLast =
  (day: DayMaker): DayMaker =>
  (random, jobs) =>
    day(random, jobs).sort((a, b) => b.options.length - a.options.length)

/** No two jobs are alike: each has its own size, and suits each machine a little more or less. */
function oneOffs(random: Random): DayMaker {
  const slowness = listOf(between(random, 6, 12), () => logNormal(random, 0.4))
  const sizes = 0.4 + 0.4 * random()
  return (draw, jobs) =>
    listOf(jobs, () => {
      const minutes = 20 * logNormal(draw, sizes)
      return jobOn(
        Object.fromEntries(slowness.map((slow, i) => [`M${i}`, minutes * slow * logNormal(draw, 0.35)])),
      )
    })
}

/** Each job can use the first few machines, and takes the same time on each. */
function nested(machines: number): DayMaker {
  return choosyLast((random, jobs) =>
    listOf(jobs, () => {
      const minutes = 20 * logNormal(random, 0.5)
      return jobOn(Object.fromEntries(listOf(between(random, 1, machines), (i) => [`M${i}`, minutes])))
    }),
  )
}

/** Each day a different two thirds of the staff are in. */
function office(random: Random, staff: number): DayMaker {
  const daysOf = catalogue(random, { machines: staff, speeds: 0.5, eligible: [staff / 2, staff - 2] })()
  return (draw, jobs) => {
    const present = new Set(
      shuffled(
        draw,
        listOf(staff, (i) => `M${i}`),
      ).slice(0, (2 * staff) / 3),
    )
    return daysOf(draw, jobs).map((job) => ({
      ...job,
      options: job.options.filter(({ amounts }) => present.has(amounts[0].machine)),
    }))
  }
}

/** Requests go either way round a ring of links, and some pairs of nodes are far busier than others. */
function ring(random: Random, nodes: number): DayMaker {
  const pairs = listOf(4 * nodes, () => [between(random, 0, nodes - 1), between(random, 1, nodes - 1)])
  const popularity = pairs.map(() => logNormal(random, 1))
  return (draw, jobs) =>
    listOf(jobs, () => {
      const [from, hops] = byPopularity(draw, pairs, popularity)
      const load = logNormal(draw, 0.8)
      const path = (first: number, links: number) => ({
        amounts: listOf(links, (hop) => ({ machine: `L${(first + hop) % nodes}`, load })),
      })
      return { id: '', options: [path(from, hops), path(from + hops, nodes - hops)] }
    })
}

/** People rate items from 0 to 20. Some are more generous than others, and some items please everyone. */
function ratings(random: Random): DayMaker {
  const generosity = listOf(8, () => 1.5 * standardNormal(random))
  return (draw, jobs) =>
    listOf(jobs, () => {
      const appeal = 10 + 2.5 * standardNormal(draw)
      const rate = (bias: number) => Math.min(20, Math.max(0.1, appeal + bias + 4 * standardNormal(draw)))
      return jobOn(Object.fromEntries(generosity.map((bias, i) => [`P${i}`, rate(bias)])))
    })
}

const FEW_ELIGIBLE: Catalogue = { machines: 9, speeds: 0.3, eligible: [2, 5] }
const ALL_ELIGIBLE: Catalogue = { machines: 9, speeds: 0.55, eligible: [9, 9] }
const MANY_MACHINES: Catalogue = { machines: 15, speeds: 0.3, eligible: [3, 7] }

const products = (range: Catalogue) => (random: Random) => alike(catalogue(random, range)())

function kind(name: string, make: ShopKind['make'], others: Partial<ShopKind> = {}): ShopKind {
  return {
    name,
    make,
    objective: 'makespan',
    jobs: 200,
    deviation: 0.1,
    halfDays: 0,
    growth: 1,
    isOrdered: false,
    ...others,
  }
}

export const SHOP_KINDS: ShopKind[] = [
  kind('products', products(FEW_ELIGIBLE)),
  kind('large', products(MANY_MACHINES), { jobs: 700 }),
  kind('speeds', products(ALL_ELIGIBLE)),
  kind('one-offs', (random) => alike(oneOffs(random))),
  kind(
    'choosy-last',
    (random) => alike(choosyLast(catalogue(random, { ...FEW_ELIGIBLE, eligible: [1, 7] })())),
    { isOrdered: true },
  ),
  kind('nested', (random) => alike(nested(between(random, 7, 12))), { jobs: 450, isOrdered: true }),
  kind('half', (random) => alike(random() < 0.5 ? oneOffs(random) : catalogue(random, ALL_ELIGIBLE)()), {
    growth: 0.5,
  }),
  kind('twice', (random) => alike(random() < 0.5 ? oneOffs(random) : catalogue(random, ALL_ELIGIBLE)()), {
    growth: 2,
  }),
  kind('saturdays', (random) => alike(oneOffs(random)), { halfDays: 0.2 }),
  kind('new-mix', (random) => {
    const mix = catalogue(random, FEW_ELIGIBLE)
    return { past: mix(), later: mix() }
  }),
  kind('batches', () => alike((random, jobs) => unrelated(jobs, 9)(random)), { jobs: 120, deviation: 0 }),
  kind('office', (random) => alike(office(random, 18)), { jobs: 300, deviation: 0.3 }),
  kind('large-office', (random) => alike(office(random, 42)), { jobs: 800, deviation: 0.3 }),
  kind('ring', (random) => alike(ring(random, 8)), { jobs: 300 }),
  kind('products-norm', products(FEW_ELIGIBLE), { objective: 'norm:3' }),
  kind('ratings-maxmin', (random) => alike(ratings(random)), {
    objective: 'maxmin',
    jobs: 140,
    deviation: 0,
  }),
  kind('ratings-nash', (random) => alike(ratings(random)), { objective: 'nash', jobs: 140, deviation: 0 }),
]

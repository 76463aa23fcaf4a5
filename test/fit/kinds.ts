import type { Job } from '../../core/problem/job'
import { standardNormal, type Random } from '../../core/problem/random'
import { jobOn, unrelated } from '../support/shops'

type DayMaker = (random: Random) => Job[]

/** A kind of shop. `make` draws one shop of the kind, with a maker for its past days and one for later ones. */
export interface ShopKind {
  name: string
  objective: string
  make(random: Random): { past: DayMaker; later: DayMaker }
}

const logNormal = (random: Random, deviation: number) => Math.exp(deviation * standardNormal(random))
const between = (random: Random, low: number, high: number) => low + Math.floor(random() * (high - low + 1))
const listOf = <Item>(length: number, item: (index: number) => Item) =>
  Array.from({ length }, (_, index) => item(index))
const about = (random: Random, jobs: number) => Math.round(jobs * logNormal(random, 0.1))
const alike = (day: DayMaker) => ({ past: day, later: day })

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

/** Returns a function that draws a product mix, which in turn draws days of about so many orders. */
function catalogue(random: Random, { machines, speeds, eligible }: Catalogue) {
  const slowness = listOf(machines, () => logNormal(random, speeds))
  const products = listOf(3 * machines, () => {
    const minutes = 15 * logNormal(random, 0.5)
    const able = shuffled(random, [...slowness.keys()]).slice(0, between(random, ...eligible))
    return able.map((i) => [`M${i}`, minutes * slowness[i] * logNormal(random, 0.3)] as const)
  })
  return () => {
    const popularity = products.map(() => logNormal(random, 0.9))
    return (jobs: number): DayMaker =>
      (draw) =>
        listOf(about(draw, jobs), () => {
          const quantity = logNormal(draw, 0.5)
          const times = byPopularity(draw, products, popularity)
          return jobOn(Object.fromEntries(times.map(([machine, minutes]) => [machine, minutes * quantity])))
        })
  }
}

const choosyLast =
  (day: DayMaker): DayMaker =>
  (random) =>
    day(random).sort((a, b) => b.options.length - a.options.length)

const halfOrTwice =
  (daysOf: (jobs: number) => DayMaker, jobs: number): DayMaker =>
  (random) =>
    daysOf(random() < 0.5 ? jobs / 2 : 2 * jobs)(random)

/** Each job can use the first few machines, and takes the same time on each. */
function nested(machines: number, jobs: number): DayMaker {
  return choosyLast((random) =>
    listOf(about(random, jobs), () => {
      const minutes = 20 * logNormal(random, 0.5)
      return jobOn(Object.fromEntries(listOf(between(random, 1, machines), (i) => [`M${i}`, minutes])))
    }),
  )
}

/** Each day a different two thirds of the staff are in, and the day's length varies widely. */
function office(random: Random): DayMaker {
  const daysOf = catalogue(random, { machines: 18, speeds: 0.5, eligible: [8, 16] })()
  return (draw) => {
    const present = new Set(
      shuffled(
        draw,
        listOf(18, (i) => `M${i}`),
      ).slice(0, 12),
    )
    return daysOf(300 * logNormal(draw, 0.3))(draw).map((job) => ({
      ...job,
      options: job.options.filter(({ amounts }) => present.has(amounts[0].machine)),
    }))
  }
}

/** Requests go either way round a ring of links, and some pairs of nodes are far busier than others. */
function ring(random: Random, nodes: number): DayMaker {
  const pairs = listOf(4 * nodes, () => [between(random, 0, nodes - 1), between(random, 1, nodes - 1)])
  const popularity = pairs.map(() => logNormal(random, 1))
  return (draw) =>
    listOf(about(draw, 300), () => {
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
  return (draw) =>
    listOf(140, () => {
      const appeal = 10 + 2.5 * standardNormal(draw)
      const rate = (bias: number) => Math.min(20, Math.max(0.1, appeal + bias + 4 * standardNormal(draw)))
      return jobOn(Object.fromEntries(generosity.map((bias, i) => [`P${i}`, rate(bias)])))
    })
}

const FEW_ELIGIBLE: Catalogue = { machines: 9, speeds: 0.3, eligible: [2, 5] }
const ALL_ELIGIBLE: Catalogue = { machines: 9, speeds: 0.55, eligible: [9, 9] }
const kind = (name: string, make: ShopKind['make'], objective = 'makespan') => ({ name, objective, make })

export const SHOP_KINDS: ShopKind[] = [
  kind('products', (random) => alike(catalogue(random, FEW_ELIGIBLE)()(200))),
  kind('large', (random) => alike(catalogue(random, { machines: 15, speeds: 0.3, eligible: [3, 7] })()(700))),
  kind('speeds', (random) => alike(catalogue(random, ALL_ELIGIBLE)()(200))),
  kind('choosy-last', (random) =>
    alike(choosyLast(catalogue(random, { ...FEW_ELIGIBLE, eligible: [1, 7] })()(200))),
  ),
  kind('nested', (random) => alike(nested(between(random, 7, 12), between(random, 300, 600)))),
  kind('half-or-twice', (random) => {
    const daysOf = catalogue(random, ALL_ELIGIBLE)()
    return { past: daysOf(200), later: halfOrTwice(daysOf, 200) }
  }),
  kind('new-mix', (random) => {
    const mix = catalogue(random, FEW_ELIGIBLE)
    return { past: mix()(200), later: mix()(200) }
  }),
  kind('batches', () => alike(unrelated(120, 9))),
  kind('office', (random) => alike(office(random))),
  kind('ring', (random) => alike(ring(random, 8))),
  kind('products-norm', (random) => alike(catalogue(random, FEW_ELIGIBLE)()(200)), 'norm:3'),
  kind('ratings-maxmin', (random) => alike(ratings(random)), 'maxmin'),
  kind('ratings-nash', (random) => alike(ratings(random)), 'nash'),
]

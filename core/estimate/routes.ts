import { groupBy } from '../problem/group-by'
import { nameKey } from '../problem/names'
import { inOrderOfTime, type LogRow } from '../problem/work-log'
import { median, quantile } from '../statistics/median'
import { STEP_SPACING, withOperationSteps } from './operations'
import { stepName, type Route, type RouteStep } from './run-times'
import { usualSequence } from './usual-sequence'

/** Scrap and spares put an early step's quantity a little above the last one's. This many times is another unit. */
const OTHER_UNIT = 1.5
/** The quartiles of that ratio must lie within this factor of each other for it to be a rule. */
const STEADY = 1.25

type Step = LogRow & { step: number; order: string }

interface LearnedRoutes {
  routes: Route[]
  /** The row of the table of run times that a job counts toward. */
  rowOf(job: LogRow): string
}

/**
 * Each product's usual steps. Where a log's type is the product, each of its steps gets run times of its own.
 * Where the type is the operation, times stay with the operation, and a product's route is a list of those.
 */
export function learnRoutes(jobs: readonly LogRow[]): LearnedRoutes {
  const numbered = jobs.filter(isStep)
  if (numbered.length === 0 || !typesAreProducts(numbered)) {
    const hasProducts = jobs.some(({ product }) => product !== undefined)
    const steps = hasProducts ? withOperationSteps(jobs).filter(isStep) : []
    return { routes: operationRoutes(steps, numbered.length > 0), rowOf: ({ type }) => type }
  }
  const routes = [...groupBy(numbered, ({ type }) => nameKey(type)).values()]
    .filter((own) => own.some(({ step }) => step !== own[0].step))
    .map(productRoute)
  const routed = new Set(routes.map(({ type }) => nameKey(type)))
  return {
    routes,
    rowOf: ({ type, step }) =>
      step !== undefined && routed.has(nameKey(type)) ? stepName(type, step) : type,
  }
}

function isStep(job: LogRow): job is Step {
  return job.step !== undefined && job.order !== undefined
}

/** A product stays the same from one step of an order to the next, and an operation does not. */
function typesAreProducts(steps: readonly Step[]): boolean {
  let lead = 0
  for (const own of groupBy(inOrderOfTime(steps), ({ order }) => order).values())
    own.slice(1).forEach(({ step, type }, at) => {
      if (step > own[at].step) lead += type === own[at].type ? 1 : -1
    })
  return lead >= 0
}

function ordersOf(steps: readonly Step[]): Step[][] {
  return Array.from(groupBy(steps, ({ order }) => order).values(), (own) =>
    own.sort((a, b) => a.step - b.step),
  )
}

function productRoute(steps: Step[]): Route {
  const orders = ordersOf(steps).map((own) => groupBy(own, ({ step }) => step))
  const { sequence, common, following } = usualSequence(orders.map((order) => [...order.keys()]))
  // A log shorter than an order's way through the shop holds no order from its first step to its last.
  const beyond = common.filter((step) => step < sequence[0] || step > sequence[sequence.length - 1])
  const route = [...sequence, ...beyond].sort((a, b) => a - b)
  return {
    type: steps[0].type,
    steps: route.map((step) => ({ step, ...perPiece(orders, step, route[route.length - 1]) })),
    seen: { orders: orders.length, following },
  }
}

/** Where the file numbers no steps, an operation that an order comes back to counts once, as checks often do. */
function operationRoutes(steps: readonly Step[], isNumbered: boolean): Route[] {
  const operations = new Set(steps.map(({ type }) => nameKey(type)))
  return [...groupBy(steps, ({ product }) => product)].flatMap(([product, own]) => {
    if (product === undefined || operations.has(nameKey(product))) return []
    const orders = ordersOf(own).map((order) => {
      const stepsAt = (type: string): number[] => [
        ...new Set(order.filter((job) => job.type === type).map(({ step }) => step)),
      ]
      return groupBy(order, ({ type, step }) => `${isNumbered ? stepsAt(type).indexOf(step) : 0} ${type}`)
    })
    const { sequence, following } = usualSequence(orders.map((order) => [...order.keys()]))
    const route = sequence.map((visit, at) => ({
      step: STEP_SPACING * (at + 1),
      operation: visit.slice(visit.indexOf(' ') + 1),
      ...perPiece(orders, visit, sequence[sequence.length - 1]),
    }))
    return { type: product, steps: route, seen: { orders: orders.length, following } }
  })
}

/** An order's quantity is that of its last step. */
function perPiece<Key>(
  orders: readonly Map<Key, Step[]>[],
  step: Key,
  last: Key,
): Pick<RouteStep, 'perPiece'> {
  const made = (jobs: Step[] = []): number => jobs.reduce((total, { quantity = 0 }) => total + quantity, 0)
  const ratios = orders
    .map((order) => made(order.get(step)) / made(order.get(last)))
    .filter((ratio) => ratio > 0 && ratio < Infinity)
  const ratio = median(ratios)
  const isRule = ratios.length > 1 && quantile(ratios, 0.75) <= STEADY * quantile(ratios, 0.25)
  return isRule && Math.max(ratio, 1 / ratio) >= OTHER_UNIT ? { perPiece: Number(ratio.toPrecision(4)) } : {}
}

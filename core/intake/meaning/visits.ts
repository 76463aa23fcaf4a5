import { groupBy } from '../../problem/group-by'
import { inOrderOfTime, namesAreUnique, type LogRow } from '../../problem/work-log'
import { sum } from '../../statistics/mean'
import { namesAreReused } from './reused-names'
import { machineOf, stepsOf, visitsOf, type Visit } from './visit-steps'

/** Of the pairs of machines that orders visit, this share must come in their usual order. Chance gives little over half. */
const IN_TURN = 0.85
/** Steps work on the same pieces, but for scrap. The parts of a divided order need not be alike at all. */
const ALIKE = 0.7
/** With this many orders, always the same turn is evidence enough, whatever the quantities say. */
const ENOUGH_ORDERS = 4

/** Below this share of a log's orders, going to several machines is the exception. */
const COMMON = 0.25

export interface Visiting {
  /** The same rows in the same places, with an order and a step where their type's orders visit several machines. */
  rows: LogRow[]
  /** Whether the log shows these to be steps, rather than one job that was divided or moved. */
  areSteps: boolean
  /** One order's name, and its machines in turn. */
  example: { order: string; machines: string[] }
}

/**
 * Finds the steps of a log that has no column for them, from orders of one type that visit several machines.
 * Machines that stand at the same place in different orders are alternatives for that step.
 */
export function findVisits(rows: readonly LogRow[]): Visiting | undefined {
  if (namesAreUnique(rows)) return undefined
  // An order that says what its jobs wait for needs no guess at it.
  const linked = new Set(rows.flatMap(({ id, order = id, after }) => (after === undefined ? [] : order)))
  const named = inOrderOfTime(rows).filter(({ id, order = id }) => order && !linked.has(order))
  const types = [...groupBy(named, ({ type }) => type).values()].map((own) =>
    Array.from(groupBy(own, ({ id, order }) => order ?? id).values(), visitsOf),
  )
  const several = (orders: Visit[][]): Visit[][] => orders.filter((visits) => visits.length > 1)
  // A type's odd order that was moved to another machine makes no route.
  const candidates = types.filter((orders) => several(orders).length >= 0.5 * orders.length)
  const travelling = candidates.flatMap(several)
  if (travelling.length === 0 || namesAreReused(named)) return undefined

  const inTurn = candidates.filter((orders) => goInTurn(several(orders)))
  const witnesses = inTurn.flatMap(several)
  const isTheRule =
    witnesses.length >= COMMON * types.flat().length && witnesses.length > 0.5 * travelling.length
  const oftenInTurn = inTurn.filter(repeatsItsTurn).flatMap(several).length >= ENOUGH_ORDERS
  // Any two of three signs will do: the log mostly works this way, the turn repeats, the same pieces pass through.
  const sure = inTurn.filter((orders) => {
    const own = several(orders)
    const alike = own.filter(haveAlikeQuantities).length >= 0.5 * own.length
    if (isTheRule)
      return oftenInTurn || alike || (own.every((visits) => !isCounted(visits)) && own.some(goesOnAtOnce))
    return alike && own.length >= ENOUGH_ORDERS && repeatsItsTurn(orders)
  })

  const shown = sure.length ? sure : candidates
  const steps = new Map(shown.flatMap((orders) => [...stepsOf(orders)]))
  const [example] = several(shown[0])
  return {
    rows: rows.map((row) =>
      steps.has(row) ? { ...row, order: row.order ?? row.id, step: steps.get(row) } : row,
    ),
    areSteps: sure.length > 0,
    example: { order: example[0][0].order ?? example[0][0].id, machines: example.map(machineOf) },
  }
}

function goInTurn(orders: Visit[][]): boolean {
  const counts = new Map<string, number>()
  let pairs = 0
  for (const visits of orders) {
    const firsts = [...groupBy(visits, machineOf).values()].map(([visit]) => visit[0])
    firsts.forEach((later, at) => {
      for (const earlier of firsts.slice(0, at)) {
        pairs++
        // Machines that start together share the order between them.
        if (earlier.start !== undefined && earlier.start === later.start) continue
        const key = `${earlier.machine}\t${later.machine}`
        counts.set(key, (counts.get(key) ?? 0) + 1)
      }
    })
  }
  let usual = 0
  for (const [key, count] of counts) {
    const against = counts.get(key.split('\t').reverse().join('\t')) ?? 0
    usual += count > against ? count : count === against ? count / 2 : 0
  }
  return usual >= IN_TURN * pairs && !areInterchangeable(orders)
}

/** Among many machines, each pair may meet only once, and is then "in turn" whichever came first. */
function repeatsItsTurn(orders: Visit[][]): boolean {
  const moves = orders.flatMap((visits) =>
    visits.slice(1).map((visit, at) => `${machineOf(visits[at])}\t${machineOf(visit)}`),
  )
  return new Set(moves).size <= 0.5 * moves.length
}

/** A machine that is first in some orders and last in as many others does the same work as they do. */
function areInterchangeable(orders: Visit[][]): boolean {
  const firsts = new Set(orders.map((visits) => machineOf(visits[0])))
  return (
    orders.every(({ length }) => length === 2) &&
    orders.filter(([, last]) => firsts.has(machineOf(last))).length > 0.5 * orders.length
  )
}

function quantitiesOf(visits: Visit[]): number[] {
  return visits
    .map((visit) => sum(visit.map(({ quantity }) => quantity ?? 0)))
    .filter((quantity) => quantity > 0)
}

function isCounted(visits: Visit[]): boolean {
  return quantitiesOf(visits).length > 1
}

function haveAlikeQuantities(visits: Visit[]): boolean {
  const made = quantitiesOf(visits)
  return made.length > 1 && Math.min(...made) >= ALIKE * Math.max(...made)
}

/** Without quantities, going on to the next machine on the same day is the sign that these are the same pieces. */
function goesOnAtOnce(visits: Visit[]): boolean {
  return visits.some((visit, at) => at > 0 && visit[0].day === visits[at - 1].at(-1)?.day)
}

import { groupBy } from '../problem/group-by'
import type { JobDetails } from '../problem/job-fields'
import { nameKey } from '../problem/names'
import { applyEdits } from './edits'
import { stepName, type Route, type RunTimes, type TypeTimes } from './run-times'

/** One line of a table of rates. */
export interface Rate extends Pick<JobDetails, 'needs' | 'wait' | 'transfer' | 'after'> {
  type: string
  step?: number
  /** Empty for a step that is sent away, and has only its wait. */
  machine: string
  /** For each unit of quantity. */
  minutesEach: number
  /** Minutes for each job. */
  setup?: number
}

/** Whether it says anything that only the clock can follow. */
export function hasRules({ needs, wait, transfer, after }: Rate): boolean {
  return (needs ?? wait ?? transfer ?? after) !== undefined
}

/**
 * The table with these rates laid over it: the shop's own figures come before an estimate. Steps give a type its
 * route. A rate without a step, for a type that has a route, goes to the steps that its machine is known to do.
 */
export function withRates(table: RunTimes, rates: readonly Rate[]): RunTimes {
  if (rates.length === 0) return table
  const routes = new Map(table.routes?.map((route) => [nameKey(route.type), route]))
  const rows = new Map(table.types.map((times) => [nameKey(times.type), times]))
  const placed = [...groupBy(rates, ({ type }) => nameKey(type))].flatMap(([key, own]) => {
    const [{ type }] = own
    const steps = [...new Set(own.flatMap(({ step }) => step ?? []))].sort((a, b) => a - b)
    const known = routes.get(key)
    const hasSteps = steps.length > 1 || (steps.length === 1 && known !== undefined)
    if (hasSteps) routes.set(key, withSteps(known ?? { type, steps: [] }, steps, own))
    const rowsFor = ({ step, machine }: Rate): string[] => {
      if (step !== undefined) return [hasSteps ? stepName(type, step) : type]
      const done = (known?.steps ?? [])
        .map(({ step }) => stepName(type, step))
        .filter((name) =>
          rows.get(nameKey(name))?.cells.some((cell) => nameKey(cell.machine) === nameKey(machine)),
        )
      return done.length ? done : [type]
    }
    return own.flatMap((rate) => rowsFor(rate).map((row) => ({ ...rate, type: row })))
  })
  const timed = applyEdits(
    table,
    placed
      .filter(({ machine }) => machine !== '')
      .map(({ type, machine, setup = 0, minutesEach }) => ({ type, machine, setup, rate: minutesEach })),
  )
  const types = new Map(timed.types.map((times) => [nameKey(times.type), times]))
  for (const [key, own] of groupBy(placed, ({ type }) => nameKey(type)))
    types.set(
      key,
      withRules(types.get(key) ?? { type: own[0].type, usualQuantity: 1, typical: null, cells: [] }, own),
    )
  return { ...timed, types: [...types.values()], ...(routes.size > 0 && { routes: [...routes.values()] }) }
}

/** A row's rates say all that it needs and waits for, as they do of its setup, so what it had before goes. */
function withRules(times: TypeTimes, rates: readonly Rate[]): TypeTimes {
  const { wait, transfer, machine } = rates[rates.length - 1]
  const byMachine = new Map(rates.map((rate) => [nameKey(rate.machine), rate]))
  const cells = times.cells.map((cell) => {
    const { needs } = byMachine.get(nameKey(cell.machine)) ?? cell
    return needs === cell.needs ? cell : { ...cell, needs }
  })
  const isSame = wait === times.wait && transfer === times.transfer
  return { ...times, cells: machine === '' ? [] : cells, ...(!isSame && { wait, transfer }) }
}

/** Several steps in the rates are the whole route. A single one only adds to it. */
function withSteps(route: Route, steps: readonly number[], rates: readonly Rate[]): Route {
  const kept = steps.length > 1 ? [] : route.steps.filter(({ step }) => step !== steps[0])
  const given = steps.map((step) => {
    const after = rates.findLast((rate) => rate.step === step)?.after
    return after === undefined ? { step } : { step, after }
  })
  return {
    type: route.type,
    steps: [...kept, ...given].sort((a, b) => a.step - b.step),
  }
}

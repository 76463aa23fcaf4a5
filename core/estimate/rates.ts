import { groupBy } from '../problem/group-by'
import { nameKey } from '../problem/names'
import { applyEdits } from './edits'
import { stepName, type Route, type RunTimes } from './run-times'

/** One line of a table of rates. */
export interface Rate {
  type: string
  step?: number
  machine: string
  /** For each unit of quantity. */
  minutesEach: number
  /** Minutes for each job. */
  setup?: number
}

/**
 * The table with these rates laid over it: the shop's own figures come before an estimate. Steps give a type its
 * route. A rate without a step, for a type that has a route, goes to the steps that its machine is known to do.
 */
export function withRates(table: RunTimes, rates: readonly Rate[]): RunTimes {
  if (rates.length === 0) return table
  const routes = new Map(table.routes?.map((route) => [nameKey(route.type), route]))
  const rows = new Map(table.types.map((times) => [nameKey(times.type), times]))
  const edits = [...groupBy(rates, ({ type }) => nameKey(type))].flatMap(([key, own]) => {
    const [{ type }] = own
    const steps = [...new Set(own.flatMap(({ step }) => step ?? []))].sort((a, b) => a - b)
    const known = routes.get(key)
    const hasSteps = steps.length > 1 || (steps.length === 1 && known !== undefined)
    if (hasSteps) routes.set(key, withSteps(known ?? { type, steps: [] }, steps))
    const rowsFor = ({ step, machine }: Rate): string[] => {
      if (step !== undefined) return [hasSteps ? stepName(type, step) : type]
      const done = (known?.steps ?? [])
        .map(({ step }) => stepName(type, step))
        .filter((name) =>
          rows.get(nameKey(name))?.cells.some((cell) => nameKey(cell.machine) === nameKey(machine)),
        )
      return done.length ? done : [type]
    }
    return own.flatMap((rate) =>
      rowsFor(rate).map((row) => ({
        type: row,
        machine: rate.machine,
        setup: rate.setup ?? 0,
        rate: rate.minutesEach,
      })),
    )
  })
  return { ...applyEdits(table, edits), ...(routes.size > 0 && { routes: [...routes.values()] }) }
}

/** Several steps in the rates are the whole route. A single one only adds to it. */
function withSteps(route: Route, steps: readonly number[]): Route {
  const kept = steps.length > 1 ? [] : route.steps.filter(({ step }) => step !== steps[0])
  return {
    type: route.type,
    steps: [...kept, ...steps.map((step) => ({ step }))].sort((a, b) => a.step - b.step),
  }
}

/** One constant of the engine, with the range in which it makes sense and the source of its value. */
export interface Parameter {
  value: number
  range: readonly [number, number]
  /**
   * `fitted`: found by scoring generated shops, which `npm run fit` repeats. `derived`: it follows from
   * the argument in its comment. `by hand`: a judgement that seemed to work, and that no search has set.
   */
  origin: 'fitted' | 'derived' | 'by hand'
  isCount: boolean
}

export type ParameterTable = Record<string, Parameter>
export type ValuesOf<Table> = { readonly [Name in keyof Table]: number }

function parameter(origin: Parameter['origin'], isCount = false) {
  return (value: number, least: number, most: number): Parameter => ({
    value,
    range: [least, most],
    origin,
    isCount,
  })
}

export const fitted = parameter('fitted')
export const derived = parameter('derived')
export const byHand = parameter('by hand')
export const countByHand = parameter('by hand', true)

/** A table's values, with some replaced. It throws on an unknown name or a value out of range. */
export function valuesOf<Table extends ParameterTable>(
  table: Table,
  changes: Partial<ValuesOf<Table>> = {},
): ValuesOf<Table> {
  const unknown = Object.keys(changes).find((name) => !Object.hasOwn(table, name))
  if (unknown)
    throw new RangeError(`There is no parameter "${unknown}". Use ${Object.keys(table).join(', ')}.`)
  const entries = Object.entries(table).map(([name, { value: usual, range, isCount }]) => {
    const value = changes[name] ?? usual
    if (value >= range[0] && value <= range[1] && (!isCount || Number.isInteger(value))) return [name, value]
    const kind = isCount ? 'a whole number' : 'a number'
    throw new RangeError(`The parameter ${name} is ${value}. Give ${kind} from ${range.join(' to ')}.`)
  })
  return Object.fromEntries(entries) as ValuesOf<Table>
}

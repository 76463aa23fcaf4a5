import { groupBy } from '../../problem/group-by'
import type { NameBook } from '../../problem/name-book'
import { nameKey } from '../../problem/names'
import type { ChangeoverRow } from '../../problem/shop'

/** Stands for a job without a family, and for a machine whose set-up is not known. */
export const NO_FAMILY = -1

/** The minutes from one family to another on each machine. Families go by their number in a NameBook. */
export class Changeovers {
  /** Whether every changeover takes no time. */
  readonly isEmpty: boolean
  /** The families that rows name have the numbers below this. All others share one row and column. */
  private readonly named: number
  /** By machine: a square of `named + 1` families, a row for each that it changes from. */
  private readonly tables: Float64Array[]

  /** `families` must be empty, so that the rows' own take the first numbers. */
  constructor(rows: readonly ChangeoverRow[], machines: readonly string[], families: NameBook) {
    for (const { from, to } of rows) for (const family of [from, to]) if (family) families.indexOf(family)
    const rowsByMachine = groupBy(rows, ({ machine }) => nameKey(machine ?? ''))
    this.named = families.names.length
    this.isEmpty = rows.every(({ minutes }) => minutes === 0)
    const general = this.overlay(
      new Float64Array((this.named + 1) ** 2),
      rowsByMachine.get('') ?? [],
      families,
    )
    this.tables = machines.map((machine) => {
      const own = rowsByMachine.get(nameKey(machine))
      return own ? this.overlay(general.slice(), own, families) : general
    })
  }

  minutes(machine: number, from: number, to: number): number {
    return this.isEmpty || from === to || from === NO_FAMILY ? 0 : this.lookUp(machine, from, to)
  }

  private lookUp(machine: number, from: number, to: number): number {
    const { named } = this
    const column = to === NO_FAMILY || to > named ? named : to
    return this.tables[machine][(from > named ? named : from) * (named + 1) + column]
  }

  /** Writes the vaguest rows first, so that the most specific one is left in each cell. */
  private overlay(table: Float64Array, rows: readonly ChangeoverRow[], families: NameBook): Float64Array {
    const size = this.named + 1
    const precedence = ({ from, to }: ChangeoverRow): number => (from ? 1 : 0) + (to ? 2 : 0)
    const rangeOf = (family?: string): [number, number] =>
      family ? [families.indexOf(family), families.indexOf(family) + 1] : [0, size]
    for (const { from, to, minutes } of rows.toSorted((a, b) => precedence(a) - precedence(b))) {
      const [[firstRow, endRow], [firstColumn, endColumn]] = [rangeOf(from), rangeOf(to)]
      for (let row = firstRow; row < endRow; row++)
        table.fill(minutes, row * size + firstColumn, row * size + endColumn)
    }
    return table
  }
}

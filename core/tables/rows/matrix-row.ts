import { BadRow } from '../findings'
import { quote, type Cell } from '../sheet'
import type { TimeReader } from './amounts'

/** The times in one row of a matrix. Its loop stands apart from the rest of reading, to be compiled early. */
export class MatrixRow {
  /** By machine, and negative where the job cannot run. */
  readonly loads: Float64Array
  options = 0
  hasZero = false

  /** `machineOf` and `readers` go by place in `columns`. */
  constructor(
    private readonly machines: readonly string[],
    private readonly columns: readonly number[],
    private readonly machineOf: readonly number[],
    private readonly readers: readonly TimeReader[],
    private readonly inMinutes: Uint8Array,
  ) {
    this.loads = new Float64Array(machines.length)
  }

  /** A row that `mayBeOutside` needs no machine. */
  read(cells: Cell[], mayBeOutside: boolean): void {
    const { loads, columns, machineOf, readers, inMinutes } = this
    let options = 0
    let hasZero = false
    loads.fill(-1)
    for (let at = 0; at < columns.length; at++) {
      const cell = cells[columns[at]]
      const isPlain = typeof cell === 'number' && inMinutes[columns[at]] === 1 && cell >= 0 && cell < Infinity
      const load = isPlain ? cell : readers[at](cell)
      if (load === undefined) continue
      const machine = machineOf[at]
      if (loads[machine] >= 0 && loads[machine] !== load) throw this.clash(at)
      loads[machine] = load
      options++
      if (load === 0) hasZero = true
    }
    if (options === 0 && !mayBeOutside)
      throw new BadRow(
        'No machine has a time for this job.',
        'Give it one, or leave the row out.',
        columns[0],
      )
    this.options = options
    this.hasZero = hasZero
  }

  private clash(at: number): BadRow {
    return new BadRow(
      `Two columns give different times for ${quote(this.machines[this.machineOf[at]])}.`,
      'Keep one of them, or rename one.',
      this.columns[at],
    )
  }
}

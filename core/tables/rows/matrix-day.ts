import type { Day } from '../../problem/day'
import { emptyDetails, setDetails } from '../../problem/detail-columns'
import type { JobDetails } from '../../problem/job-fields'

/** Packs the rows of a matrix, in which each amount is an option by itself. */
export class MatrixDay {
  private readonly columns: Pick<Day, 'ids' | 'details'> = { ids: [], details: emptyDetails() }
  private readonly jobStart = [0]
  private optionStart = new Int32Array(1)
  private machine = new Int32Array(0)
  private load = new Float64Array(0)
  private amounts = 0
  /** Each machine's number in this day, by its number in the file; -1 until a job names it. */
  private readonly own: Int32Array
  private readonly used: string[] = []

  constructor(private readonly machines: readonly string[]) {
    this.own = new Int32Array(machines.length).fill(-1)
  }

  /** `loads` goes by machine, and is negative where the job cannot run. A job without a name gets its place. */
  add(loads: Float64Array, id: string, details: JobDetails): void {
    if (this.amounts + loads.length > this.load.length) this.reserve(2 * this.amounts + loads.length)
    const { own, optionStart, machine, load, columns } = this
    let { amounts } = this
    for (let m = 0; m < loads.length; m++) {
      if (loads[m] < 0) continue
      if (own[m] < 0) own[m] = this.used.push(this.machines[m]) - 1
      machine[amounts] = own[m]
      load[amounts++] = loads[m]
      optionStart[amounts] = amounts
    }
    this.jobStart.push((this.amounts = amounts))
    const t = columns.ids.length
    columns.ids.push(id || `J${t + 1}`)
    setDetails(columns.details, t, details)
  }

  /** Sets `after` of the job that was added last, once all the rows are read. */
  afterSetter(): (after: string) => void {
    const t = this.columns.ids.length - 1
    return (after) => (this.columns.details.after[t] = after)
  }

  /** Makes room for this many amounts in all. Growing by steps instead would write three times the memory. */
  reserve(room: number): void {
    if (room <= this.load.length) return
    const { optionStart, machine, load, amounts } = this
    this.optionStart = new Int32Array(room + 1)
    this.machine = new Int32Array(room)
    this.load = new Float64Array(room)
    this.optionStart.set(optionStart.subarray(0, amounts + 1))
    this.machine.set(machine.subarray(0, amounts))
    this.load.set(load.subarray(0, amounts))
  }

  day(label: string): Day {
    const { amounts } = this
    const cut = amounts > 0.75 * this.load.length ? 'subarray' : 'slice'
    return {
      label,
      ...this.columns,
      recorded: [],
      recordedLoads: [],
      optionNames: [],
      machines: this.used,
      jobStart: Int32Array.from(this.jobStart),
      optionStart: this.optionStart[cut](0, amounts + 1),
      machine: this.machine[cut](0, amounts),
      load: this.load[cut](0, amounts),
    }
  }
}

import { setOption, type Day, type OptionColumns } from '../../problem/day'
import { emptyDetails, setDetails } from '../../problem/detail-columns'
import type { Option } from '../../problem/job'
import type { JobDetails } from '../../problem/job-fields'
import { Packer } from '../../problem/packed'

/** Builds a day from machine numbers, without an object for each job as `DayBuilder` takes. */
export class DayPacker extends Packer {
  private readonly columns: Pick<Day, 'ids' | 'details'> & OptionColumns = {
    ids: [],
    details: emptyDetails(),
    optionNames: [],
  }
  /** Each machine's number in this day, by its number in the file. */
  private readonly own: number[] = []
  private readonly used: number[] = []

  override addAmount(machine: number, load: number): void {
    super.addAmount((this.own[machine] ??= this.used.push(machine) - 1), load)
  }

  endOptionWith(option: Omit<Option, 'amounts'>): void {
    setOption(this.columns, this.options, option)
    this.endOption()
  }

  /** A job without a name is named by its place in the day. */
  endNamedJob(id: string, details: JobDetails): void {
    this.columns.ids.push(id || `J${this.jobs + 1}`)
    setDetails(this.columns.details, this.jobs, details)
    this.endJob()
  }

  day(label: string, machines: readonly string[]): Day {
    return {
      label,
      ...this.columns,
      recorded: [],
      recordedLoads: [],
      ...this.finish(),
      machines: this.used.map((m) => machines[m]),
    }
  }
}

import type { Day } from '../../problem/day'
import { Packer } from '../../problem/packed'

/** Builds a day from machine numbers, without an object for each job as `DayBuilder` takes. */
export class DayPacker extends Packer {
  private readonly details: Pick<Day, 'ids' | 'types' | 'quantities' | 'optionNames'> = {
    ids: [],
    types: [],
    quantities: [],
    optionNames: [],
  }
  /** Each machine's number in this day, by its number in the file. */
  private readonly own: number[] = []
  private readonly used: number[] = []

  override addAmount(machine: number, load: number): void {
    super.addAmount((this.own[machine] ??= this.used.push(machine) - 1), load)
  }

  endNamedOption(name: string): void {
    this.details.optionNames[this.options] = name
    this.endOption()
  }

  /** A job without a name is named by its place in the day. */
  endNamedJob(id: string, type: string | undefined, quantity: number | undefined): void {
    this.details.ids.push(id || `J${this.jobs + 1}`)
    if (type) this.details.types[this.jobs] = type
    if (quantity !== undefined) this.details.quantities[this.jobs] = quantity
    this.endJob()
  }

  day(label: string, machines: readonly string[]): Day {
    return {
      label,
      ...this.details,
      recorded: [],
      ...this.finish(),
      machines: this.used.map((m) => machines[m]),
    }
  }
}

import { detailsAt, emptyDetails, setDetails, type DetailColumns } from './detail-columns'
import type { Amount, Job, Option } from './job'
import { Packer, type PackedJobs } from './packed'

/** One run of jobs in order of arrival, with true amounts. Plain data that a thread can be sent. */
export interface Day extends PackedJobs {
  /** An ISO date where the file had one, otherwise the file's own word; empty for a file without days. */
  label: string
  /** The machines that this day's jobs name; `machine` holds indices into it. */
  machines: string[]
  ids: string[]
  details: DetailColumns
  // Sparse, since most files have none of these. The first two go by job, and the last by option.
  recorded: (number | undefined)[]
  recordedLoads: (number | undefined)[]
  optionNames: (string | undefined)[]
  /** By option, where some option has needs or a setup of its own. The history keeps neither. */
  optionNeeds?: (string | undefined)[]
  optionSetups?: (number | undefined)[]
  /** By job, where types are operations. The history does not keep them. */
  products?: (string | undefined)[]
  /**
   * Set where a work log gave no arrivals, and each order's first start stands in for its own. Orders then seem to
   * come just as a machine was free for them, so waiting looks shorter than it was.
   */
  arrivalsFromStarts?: true
}

export type OptionColumns = Pick<Day, 'optionNames' | 'optionNeeds' | 'optionSetups'>

/** Keeps what option `k` has beside its amounts. */
export function setOption(columns: OptionColumns, k: number, option: Omit<Option, 'amounts'>): void {
  if (option.name !== undefined) columns.optionNames[k] = option.name
  if (option.needs !== undefined) (columns.optionNeeds ??= [])[k] = option.needs
  if (option.setup !== undefined) (columns.optionSetups ??= [])[k] = option.setup
}

export class DayBuilder {
  private readonly packer = new Packer()
  private readonly machineIndex = new Map<string, number>()
  private readonly columns: Omit<Day, keyof PackedJobs | 'machines'>

  constructor(label: string) {
    this.columns = {
      label,
      ids: [],
      details: emptyDetails(),
      recorded: [],
      recordedLoads: [],
      optionNames: [],
    }
  }

  add(job: Job): void {
    const { packer, columns } = this
    columns.ids.push(job.id)
    setDetails(columns.details, packer.jobs, job)
    if (job.recorded !== undefined) columns.recorded[packer.jobs] = job.recorded
    if (job.recordedLoad !== undefined) columns.recordedLoads[packer.jobs] = job.recordedLoad
    if (job.product !== undefined) (columns.products ??= [])[packer.jobs] = job.product
    for (const option of job.options) {
      setOption(columns, packer.options, option)
      for (const { machine, load } of option.amounts) packer.addAmount(this.indexOf(machine), load)
      packer.endOption()
    }
    packer.endJob()
  }

  finish(): Day {
    return { ...this.columns, ...this.packer.finish(), machines: [...this.machineIndex.keys()] }
  }

  private indexOf(machine: string): number {
    let index = this.machineIndex.get(machine)
    if (index === undefined) this.machineIndex.set(machine, (index = this.machineIndex.size))
    return index
  }
}

export function dayOf(label: string, jobs: Iterable<Job>): Day {
  const builder = new DayBuilder(label)
  for (const job of jobs) builder.add(job)
  return builder.finish()
}

export function jobAt(day: Day, t: number): Job {
  const options: Option[] = []
  for (let k = day.jobStart[t]; k < day.jobStart[t + 1]; k++) {
    const amounts: Amount[] = []
    for (let a = day.optionStart[k]; a < day.optionStart[k + 1]; a++)
      amounts.push({ machine: day.machines[day.machine[a]], load: day.load[a] })
    const name = day.optionNames[k]
    const option: Option = name === undefined ? { amounts } : { name, amounts }
    if (day.optionNeeds?.[k] !== undefined) option.needs = day.optionNeeds[k]
    if (day.optionSetups?.[k] !== undefined) option.setup = day.optionSetups[k]
    options.push(option)
  }
  const job: Job = { id: day.ids[t], options, ...detailsAt(day.details, t) }
  if (day.recorded[t] !== undefined) job.recorded = day.recorded[t]
  if (day.recordedLoads[t] !== undefined) job.recordedLoad = day.recordedLoads[t]
  if (day.products?.[t] !== undefined) job.product = day.products[t]
  return job
}

export function* jobsOf(day: Day): Generator<Job> {
  for (let t = 0; t < day.ids.length; t++) yield jobAt(day, t)
}

/** Whether a day's label starts with an ISO date, as "2026-01-05 (2)" does. */
export function isDated(label: string): boolean {
  return /^\d{4}-\d\d-\d\d/.test(label)
}

/** Days by their labels, in order of date if all have one, and otherwise as they stand. */
export function inOrderOfDate<Value>(days: Iterable<[string, Value]>): [string, Value][] {
  const all = [...days]
  return all.every(([label]) => isDated(label)) ? all.sort(([a], [b]) => Number(a > b) - Number(a < b)) : all
}

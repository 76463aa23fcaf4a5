import { detailsOf, type JobDetails } from './job-fields'

/** What an option adds to one machine, in true units: minutes, traffic or value. */
export interface Amount {
  machine: string
  load: number
}

/** One way to do a job. It names each machine at most once. Without a name, its machine names it. */
export interface Option {
  name?: string
  amounts: Amount[]
  /** What the job holds if it is done this way, beside what it always needs. `parseNeeds` reads it. */
  needs?: string
  /** The minutes at the start of its load that are setup, and make no pieces. */
  setup?: number
}

/** A job known by what it is. Every other shape of a job adds to this one. */
export interface JobRecord extends JobDetails {
  id: string
}

export interface Job extends JobRecord {
  options: Option[]
  /** What its order makes, where its type is an operation. */
  product?: string
  /** For a job from a work log: the index of the option that was really taken. */
  recorded?: number
  /** For a job from a work log: the minutes for which it really kept that machine busy. */
  recordedLoad?: number
}

/** A machine's load counts as (backlog + amounts) / capacity. */
export interface Machine {
  name: string
  capacity: number
  backlog: number
  /** What it is set up for now, where that is known. */
  family?: string
  /** It is a work centre of this many alike, where that is more than one. */
  count?: number
  /** What every job on it holds. `parseNeeds` reads it. */
  needs?: string
}

/** A step that is sent away, and so has a wait and no machine. */
export function isOutside(job: Job): boolean {
  return job.options.length === 0 && job.wait !== undefined
}

/** A copy of a job's name and details, without what its shape adds to them. */
export function recordOf(job: JobRecord): JobRecord {
  return { id: job.id, ...detailsOf(job) }
}

/** To spread into a copy of the job. It is empty for a job without a product. */
export function productOf({ product }: Job): Pick<Job, 'product'> {
  return product === undefined ? {} : { product }
}

/** Names one step of an order, as in 1181/20. */
export function stepId(order: string, step: number): string {
  return `${order}/${step}`
}

/** Names one line of a customer's order by its job id or its product, as in 1181-Bracket. */
export function lineId(order: string, line: string): string {
  const repeatsOrder = line.startsWith(`${order}-`) || line.startsWith(`${order}/`)
  return `${order}-${repeatsOrder ? line.slice(order.length + 1) : line}`
}

export function optionLabel(option: Option): string {
  return option.name ?? option.amounts.map(({ machine }) => machine).join(' + ')
}

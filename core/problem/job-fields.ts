/** What may be known of a job apart from its name and its options. */
export interface JobDetails {
  type?: string
  quantity?: number
  /** The order that the job is a step of. A job without one is an order of one step. */
  order?: string
  /** A job waits until the lower steps of its order have ended. */
  step?: number
  /** Seconds since 1970 on the shop's wall clock. */
  arrival?: number
  /** Seconds since 1970 on the shop's wall clock. */
  due?: number
  /** The weight of its order: a larger one counts more, and none counts as 1. */
  priority?: number
  /** What a machine must be set up for. Without one, it is the type. */
  family?: string
  /** When its material is there, in seconds since 1970 on the shop's wall clock. */
  earliest?: number
  /** The people and tools that it holds beside its machine. `parseNeeds` reads it. */
  needs?: string
  /** The minutes after its end before what follows may start. They hold nothing, and run through closed hours. */
  wait?: number
  /** The number of pieces that go on to the next step together. */
  transfer?: number
  /** The ids of the jobs, or the steps of its order, that it waits for, with ";" between. "-" means none. */
  after?: string
}

export type JobField = keyof JobDetails

interface FieldSpec<Value> {
  /** How a value is read, stored and shown. A moment is a time on the shop's wall clock. */
  kind: Value extends string ? 'name' : 'number' | 'moment'
  /** Heads its column on screen. In a file, the field's own name does. */
  label: string
  /** Whether it has a meaning only on the clock, where jobs have an order in time. */
  clock: boolean
}

/** The one table of a job's fields, in the order of their columns. It drives storing, views and exports. */
export const JOB_FIELDS: { readonly [Field in JobField]: FieldSpec<Required<JobDetails>[Field]> } = {
  type: { kind: 'name', label: 'Type', clock: false },
  quantity: { kind: 'number', label: 'Quantity', clock: false },
  order: { kind: 'name', label: 'Order', clock: true },
  step: { kind: 'number', label: 'Step', clock: true },
  arrival: { kind: 'moment', label: 'Arrival', clock: true },
  due: { kind: 'moment', label: 'Due', clock: true },
  priority: { kind: 'number', label: 'Priority', clock: true },
  family: { kind: 'name', label: 'Family', clock: true },
  earliest: { kind: 'moment', label: 'Earliest', clock: true },
  needs: { kind: 'name', label: 'Needs', clock: true },
  wait: { kind: 'number', label: 'Wait', clock: true },
  transfer: { kind: 'number', label: 'Transfer', clock: true },
  after: { kind: 'name', label: 'After', clock: true },
}

export const DETAIL_FIELDS = Object.keys(JOB_FIELDS) as readonly JobField[]
export const CLOCK_FIELDS = DETAIL_FIELDS.filter((field) => JOB_FIELDS[field].clock)

/** A copy of the details that `source` has, and of nothing else. */
export function detailsOf(source: JobDetails): JobDetails {
  const details: Record<string, unknown> = {}
  for (const field of DETAIL_FIELDS) if (source[field] !== undefined) details[field] = source[field]
  return details
}

/** The fields that at least one of these jobs has. */
export function fieldsIn(jobs: readonly JobDetails[]): JobField[] {
  return DETAIL_FIELDS.filter((field) => jobs.some((job) => job[field] !== undefined))
}

/** A field's value as a file holds it. */
export function fieldCell(job: JobDetails, field: JobField): string | number | undefined {
  const value = job[field]
  return typeof value === 'number' && JOB_FIELDS[field].kind === 'moment' ? momentText(value) : value
}

/** A time on the shop's wall clock as files spell it: 2026-02-09 06:12:30. */
export function momentText(seconds: number): string {
  return new Date(Math.round(seconds) * 1000).toISOString().slice(0, 19).replace('T', ' ')
}

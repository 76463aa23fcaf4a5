import { DayBuilder, type Day } from '../problem/day'
import { InputError } from '../problem/input-error'
import { recordOf, type Job } from '../problem/job'
import { nameKey } from '../problem/names'
import { checkLimit } from '../tables/limits'
import { presence, type Availability } from './availability'
import { minutesFor, type RunTimes, type TypeTimes } from './run-times'
import { groupByDay, type LogRow, type TypedJob } from '../problem/work-log'

export function unknownType(type: string): InputError {
  return new InputError(
    `No machine has a run time for the type "${type}".`,
    'Check its spelling, give its times, or import a work log in which it was done.',
  )
}

/** Turns a type and a quantity into a job, with an option for each machine that may run it. */
export class JobTimer {
  private readonly usable = new Map<string, TypeTimes & { keys: string[] }>()

  constructor({ types }: Pick<RunTimes, 'types'>) {
    for (const times of types) {
      const cells = times.cells.filter(({ allowed }) => allowed)
      const keys = cells.map(({ machine }) => nameKey(machine))
      if (cells.length) this.usable.set(nameKey(times.type), { ...times, cells, keys })
    }
  }

  knows(type: string): boolean {
    return this.optionCount(type) > 0
  }

  optionCount(type: string): number {
    return this.usable.get(nameKey(type))?.cells.length ?? 0
  }

  /** A timer for the machines that pass, by their `nameKey`. A type that none of them may run keeps all its own. */
  among(isThere: (key: string) => boolean, types: Iterable<string>): JobTimer {
    const timer = new JobTimer({ types: [] })
    for (const type of types) {
      const times = this.usable.get(nameKey(type))
      if (!times) continue
      const cells = times.cells.filter((_, at) => isThere(times.keys[at]))
      timer.usable.set(
        nameKey(type),
        cells.length ? { ...times, cells, keys: times.keys.filter(isThere) } : times,
      )
    }
    return timer
  }

  /** `doneOn` marks the option that was really taken, if that machine is still allowed. */
  job(typed: TypedJob, doneOn?: string): Job {
    const { type, quantity } = typed
    const times = this.usable.get(nameKey(type))
    if (!times) throw unknownType(type)
    const options = times.cells.map((cell) => ({
      amounts: [{ machine: cell.machine, load: minutesFor(cell, quantity ?? times.usualQuantity) }],
    }))
    const job: Job = { ...recordOf(typed), type: times.type, options }
    const recorded = doneOn === undefined ? -1 : times.keys.indexOf(nameKey(doneOn))
    if (recorded >= 0) job.recorded = recorded
    return job
  }
}

/**
 * A log's days on estimated times, in order of date and then of start. Rows of a type that may now run
 * nowhere are left out.
 */
export function logDays(
  rows: readonly LogRow[],
  runTimes: RunTimes,
  availability: Availability = 'all',
): Day[] {
  const timer = new JobTimer(runTimes)
  checkLimit(
    'amounts',
    rows.reduce((sum, { type }) => sum + timer.optionCount(type), 0),
  )

  const days = [...groupByDay(rows, ({ day }) => day)]
  if (days.every(([label]) => /^\d{4}-\d\d-\d\d$/.test(label))) days.sort(([a], [b]) => (a < b ? -1 : 1))
  const isThere = presence(
    days.map(([, all]) => all),
    availability,
  )
  return days.flatMap(([label, all], d) => {
    const done = all.filter(({ type }) => timer.knows(type))
    if (done.length === 0) return []
    const thatDay = timer.among((key) => isThere(key, d), new Set(done.map(({ type }) => type)))
    if (done.every(({ start }) => start !== undefined)) done.sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
    const builder = new DayBuilder(label)
    done.forEach((row, t) =>
      builder.add(thatDay.job(row.id ? row : { ...row, id: `J${t + 1}` }, row.machine)),
    )
    return builder.finish()
  })
}

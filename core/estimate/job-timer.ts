import { DayBuilder, type Day } from '../problem/day'
import { InputError } from '../problem/input-error'
import type { Job } from '../problem/job'
import { nameKey } from '../problem/names'
import { checkLimit } from '../tables/limits'
import { minutesFor, type RunTimes, type TypeTimes } from './run-times'
import type { LogRow, Order } from './work-log'

export function unknownType(type: string): InputError {
  return new InputError(
    `No machine has a run time for the type "${type}".`,
    'Check its spelling, give its times, or import a work log in which it was done.',
  )
}

/** Turns a type and a quantity into a job, with an option for each machine that may run it. */
export class JobTimer {
  private readonly usable = new Map<string, TypeTimes & { keys: string[] }>()

  constructor({ types }: RunTimes) {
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

  /** `doneOn` marks the option that was really taken, if that machine is still allowed. */
  job({ id, type, quantity }: Order, doneOn?: string): Job {
    const times = this.usable.get(nameKey(type))
    if (!times) throw unknownType(type)
    const options = times.cells.map((cell) => ({
      amounts: [{ machine: cell.machine, load: minutesFor(cell, quantity ?? times.usualQuantity) }],
    }))
    const job: Job = { id, type: times.type, options }
    if (quantity !== undefined) job.quantity = quantity
    const recorded = doneOn === undefined ? -1 : times.keys.indexOf(nameKey(doneOn))
    if (recorded >= 0) job.recorded = recorded
    return job
  }
}

/**
 * A log's days on estimated times, in order of date and then of start. Rows of a type that may now run
 * nowhere are left out.
 */
export function logDays(rows: readonly LogRow[], runTimes: RunTimes): Day[] {
  const timer = new JobTimer(runTimes)
  const byDay = new Map<string, LogRow[]>()
  for (const row of rows)
    if (timer.knows(row.type) && !byDay.get(row.day)?.push(row)) byDay.set(row.day, [row])

  checkLimit(
    'amounts',
    rows.reduce((sum, { type }) => sum + timer.optionCount(type), 0),
  )

  const days = [...byDay]
  if (days.every(([label]) => /^\d{4}-\d\d-\d\d$/.test(label))) days.sort(([a], [b]) => (a < b ? -1 : 1))
  return days.map(([label, done]) => {
    if (done.every(({ start }) => start !== undefined)) done.sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
    const builder = new DayBuilder(label)
    done.forEach(({ job, type, quantity, machine }, t) =>
      builder.add(timer.job({ id: job || `J${t + 1}`, type, quantity }, machine)),
    )
    return builder.finish()
  })
}

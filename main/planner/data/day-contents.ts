import type { DayContent } from '../../../core/intake/day-content'
import { overlay } from '../../../core/intake/overlay'
import { dayOf, jobsOf, type Day } from '../../../core/problem/day'
import { groupBy } from '../../../core/problem/group-by'
import { sum } from '../../../core/statistics/mean'
import { unpackBatch, type Batch } from './batches/batch'
import type { History, StoredDay } from './history'
import { namerOf, type Namer } from './machines'

/** Unpacks stored days, under the machines' present names. */
export class DayContents {
  private readonly nameOf: Namer
  private readonly batches: Map<string, Batch>

  constructor({ machines, retired, batches }: History) {
    this.nameOf = namerOf([...machines, ...retired])
    this.batches = new Map(batches)
  }

  add(batch: Batch): void {
    this.batches.set(batch.digest, batch)
  }

  batch(digest: string): Batch {
    const batch = this.batches.get(digest)
    if (!batch) throw new Error(`The workspace lacks the batch ${digest}.`)
    return batch
  }

  /** The batches that make up the day, earliest first, leaving out what a later part hides. */
  shown({ parts }: Pick<StoredDay, 'parts'>): Batch[] {
    let shown: Batch[] = []
    for (const { digest, replaces } of parts) {
      const batch = this.batch(digest)
      if (replaces || shown[0]?.kind !== batch.kind) shown = [batch]
      else if (shown.at(-1) !== batch) shown.push(batch)
    }
    return shown
  }

  of(day: Omit<StoredDay, 'jobs'>): DayContent {
    return this.shown(day)
      .map((batch) => this.unpack(batch, day.label))
      .reduce((earlier, later) => overlay(earlier, later).content)
  }

  unpack(batch: Batch, label: string): DayContent {
    const content = unpackBatch(batch, label)
    if (content.kind === 'options') content.day = withPresentNames(content.day, this.nameOf)
    if (content.kind === 'log') for (const row of content.rows) row.machine = this.nameOf(row.machine)
    return content
  }
}

/** Two of a day's machines may have been merged since. A job then keeps both its options, on the one machine. */
export function withPresentNames(day: Day, nameOf: Namer): Day {
  const renamed = { ...day, machines: day.machines.map(nameOf) }
  if (new Set(renamed.machines).size === day.machines.length) return renamed
  const jobs = Array.from(jobsOf(renamed), (job) => ({
    ...job,
    options: job.options.map((option) => ({
      ...option,
      amounts: Array.from(
        groupBy(option.amounts, ({ machine }) => machine),
        ([machine, same]) => ({ machine, load: sum(same.map(({ load }) => load)) }),
      ),
    })),
  }))
  return { ...day, ...dayOf(day.label, jobs) }
}

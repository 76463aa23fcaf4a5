import type { JobRecord } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Mapping } from '../columns/mapping'
import { Links, type Linked } from '../links'
import { cellText, type Cell } from '../sheet'
import { orderColumn } from './job-details'

/** A job under the names that its file uses. One that is done or cancelled has no `read`. */
interface Written extends Linked {
  read?: JobRecord
  setAfter?(after: string): void
}

/** Keeps `after` true where steps get ids or numbers of their own, and where finished work is left out. */
export class WrittenLinks {
  private readonly jobs: Written[] = []
  private readonly orders: number | undefined

  private constructor(private readonly mapping: Mapping) {
    this.orders = orderColumn(mapping)
  }

  /** None for a file without the column, which then pays nothing for it. */
  static of(mapping: Mapping): WrittenLinks | undefined {
    return mapping.has('after') ? new WrittenLinks(mapping) : undefined
  }

  add(cells: Cell[], day: string, read: JobRecord, setAfter: Written['setAfter']): void {
    const id = this.mapping.text(cells, 'job') || read.id
    const { order, step, after } = read
    const named = order !== undefined && nameKey(order) === nameKey(id) ? order : id
    this.jobs.push({ id: named, order, step, after, stepName: this.stepName(cells), day, read, setAfter })
  }

  /** Nothing need wait for such a job. */
  addClosed(cells: Cell[]): void {
    const order = cellText(cells[this.orders ?? -1]) || undefined
    this.jobs.push({ id: this.mapping.text(cells, 'job'), order, stepName: this.stepName(cells) })
  }

  finish(): void {
    const open = this.jobs.filter(({ read }) => read)
    const [links, renamed] = [
      new Links(this.jobs),
      new Links(open.map(({ day, read }) => ({ id: '', day, ...read }))),
    ]
    for (const job of open) {
      const after = links.renamed(job, ({ read }, isStep) => {
        if (!read) return []
        // A job of the order that bears the step's number would be found in its place.
        const step = String(read.step)
        return [isStep && renamed.find(job, step).isStep ? step : read.id]
      })
      if (after !== undefined) job.setAfter?.(after)
    }
  }

  private stepName(cells: Cell[]): string | undefined {
    return this.mapping.text(cells, 'step') || undefined
  }
}

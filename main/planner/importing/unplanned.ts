import { dayOf, jobsOf, type Day } from '../../../core/problem/day'
import { groupBy } from '../../../core/problem/group-by'
import { isOutside, type Job, type Option } from '../../../core/problem/job'
import type { RuleField } from '../../../core/tables/layouts'
import type { Content, Reading } from '../../../core/tables/reading'
import { formatCount, formatList } from '../../../core/words/format'

// The app has no screens for people, tools, waits and assemblies, so it could not show why a plan is as it is.
// Every file that it reads passes through here, and nothing behind this point meets them.

export interface DeskReading extends Reading {
  /** What was left out of the file for that reason, in whole sentences. */
  unplanned?: string
}

const FIELDS = ['needs', 'wait', 'transfer', 'after', 'count'] as const satisfies RuleField[]
type Unplanned = (typeof FIELDS)[number]

const REMEDY = 'The command "loadline plan" does.'

/** The reading without what the desk does not plan by. */
export function forTheDesk(reading: Reading): DeskReading {
  const { content, file } = reading
  // A field that would do nothing is not offered. One that has a column stays, so that it can be corrected.
  const mapping = reading.mapping.filter(
    ({ field, by }) => by !== 'nothing' || !FIELDS.some((own) => own === field),
  )
  if (content?.layout === 'resources') {
    const cause = `It lists people and tools, and the desk does not plan by these yet. ${REMEDY}`
    const remedy = 'Give it to that with --resources. If these are machines, choose the layout of machines.'
    const rows = { ...reading.rows, good: 0 }
    return { ...reading, mapping, rows, content: null, faults: [{ place: { file }, cause, remedy }] }
  }
  const columns = mapping.filter(
    ({ field, header }) => header !== null && FIELDS.some((own) => own === field),
  )
  if (!content || columns.length === 0) return { ...reading, mapping }

  const dropped = new Dropped()
  const plain = dropped.from(content)
  const headers = columns.flatMap(({ field, header }) => (dropped.fields.has(field) ? `"${header}"` : []))
  if (headers.length === 0) return { ...reading, mapping }
  const unplanned = [
    `The desk does not plan by ${formatList(headers)} yet, so its plans and ready times leave that out. ${REMEDY}`,
    dropped.outside > 0 &&
      `${formatCount(dropped.outside, 'step with a wait and no machine is', 'steps with a wait and no machine are')} left out.`,
    dropped.hasRepeats && 'Where a job has several rows for one machine, the longest time counts.',
  ]
  return { ...reading, mapping, content: plain, unplanned: unplanned.filter(Boolean).join(' ') }
}

/** Takes the rules out of a file's content, and keeps track of what it took. */
class Dropped {
  readonly fields = new Set<string>()
  outside = 0
  hasRepeats = false

  from(content: Content): Content {
    switch (content.layout) {
      case 'matrix':
      case 'options':
        return {
          ...content,
          days: content.days.map((day) => this.day(day)).filter(({ ids }) => ids.length > 0),
        }
      case 'log':
        return { ...content, rows: content.rows.map((row) => this.plain(row)) }
      case 'orders':
        return { ...content, orders: content.orders.map((order) => this.plain(order)) }
      case 'machines':
        return { ...content, machines: content.machines.map((machine) => this.plain(machine)) }
      case 'shifts':
        // Without its count, a shift in which nobody is there would be one in which all are.
        return {
          ...content,
          shifts: content.shifts.map((row) => this.plain(row.count === 0 ? { ...row, hours: null } : row)),
        }
      case 'rates': {
        const rates = content.rates.map((rate) => this.plain(rate)).filter(({ machine }) => machine !== '')
        this.outside = content.rates.length - rates.length
        return { ...content, rates }
      }
      default:
        return content
    }
  }

  private plain<Item extends Partial<Record<Unplanned, unknown>>>(item: Item): Item {
    const copy = { ...item }
    for (const field of FIELDS) {
      if (copy[field] !== undefined) this.fields.add(field)
      Reflect.deleteProperty(copy, field)
    }
    return copy
  }

  private day(day: Day): Day {
    const jobs = Array.from(jobsOf(day)).flatMap((job): Job[] => {
      const plain = this.plain(job)
      if (!isOutside(job)) return [{ ...plain, options: this.longest(job.options) }]
      this.outside++
      return []
    })
    return dayOf(day.label, jobs)
  }

  /** The desk cannot know who will do the job, so it does not count on the quickest. */
  private longest(options: readonly Option[]): Option[] {
    const alike = groupBy(options, (option) =>
      option.amounts.length === 1
        ? `${option.needs === undefined ? option.name : undefined}\n${option.amounts[0].machine}`
        : option,
    )
    this.hasRepeats ||= alike.size < options.length
    return Array.from(alike.values(), (own) =>
      own
        .map((option) => this.plain(option))
        .reduce((a, b) => (b.amounts[0].load > a.amounts[0].load ? b : a)),
    )
  }
}

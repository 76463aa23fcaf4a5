import type { JobDetails } from '../../problem/job-fields'
import { NameBook } from '../../problem/name-book'
import type { Mapping } from '../columns/mapping'
import { dividesJobs, shareColumn } from '../columns/shares'
import { BadRow } from '../findings'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import type { Content } from '../reading'
import { cellText, quote, type Cell } from '../sheet'
import { AmountList, type ListedAmount } from './amount-list'
import { Amounts } from './amounts'
import { Calendar } from './calendar'
import { closedState, noteClosed } from './closed-rows'
import { DayPacker } from './day-packer'
import { detailsReader, stepNamer } from './job-details'
import { optionalName, requiredName } from './names'
import { columnsOf, loadReader, required, type RowReader } from './row-reader'

type Reject = Parameters<RowReader['finish']>[0]

/** A job's rows may stand anywhere in the file; jobs keep the order of their first rows. */
export class OptionsReader implements RowReader {
  readonly columns: number[]
  private readonly at: Record<'job' | 'option' | 'machine' | 'load' | 'status', number | undefined>
  private readonly calendar: Calendar
  private readonly amounts: Amounts
  private readonly loadOf: (cells: Cell[]) => number | undefined
  private readonly machines = new NameBook()
  private readonly options = new NameBook()
  private readonly detailsOf: (cells: Cell[]) => JobDetails
  private readonly stepName: (id: string, details: JobDetails) => string
  private readonly list = new AmountList()
  /** Each day's jobs, by name. */
  private readonly days = new Map<string, Map<string, number>>()
  private readonly details: JobDetails[] = []
  private readonly spoiled = new Set<string>()

  private readonly closed: number[] = []

  constructor(private readonly mapping: Mapping) {
    const [job, option, machine, load] = (['job', 'option', 'machine', 'load'] as const).map((field) =>
      mapping.column(field),
    )
    this.at = { job, option, machine, load, status: mapping.column('status') }
    this.columns = columnsOf(mapping, LAYOUT_FIELDS.options)
    if (dividesJobs(mapping.table))
      mapping.table.findings.note(
        'Its jobs were divided. Each machine that got a part is read as an option, with the time of the whole job.',
      )
    this.calendar = new Calendar(mapping)
    this.amounts = new Amounts(
      mapping.table,
      [...columnsOf(mapping, ['load', 'quantity', 'priority']), shareColumn(mapping.table) ?? []].flat(),
    )
    this.loadOf = loadReader(mapping, this.amounts)
    this.detailsOf = detailsReader(mapping, this.calendar, this.amounts)
    this.stepName = stepNamer(mapping)
  }

  add(cells: Cell[], row: number): void {
    const { at } = this
    if (at.status !== undefined && closedState(this.mapping, cells)) return void this.closed.push(row)
    const label = this.calendar.day(cells)
    const details = this.detailsOf(cells)
    const id = this.stepName(requiredName(cells, at.job, 'job'), details)
    const option = optionalName(cells, at.option)
    const name = requiredName(cells, at.machine, 'machine')
    const load = required(this.loadOf(cells), 'time', at.load)

    let jobs = this.days.get(label)
    if (!jobs) this.days.set(label, (jobs = new Map()))
    let job = jobs.get(id)
    if (job === undefined) {
      jobs.set(id, (job = this.details.length))
      this.details.push(details)
      checkLimit('jobs', this.details.length)
    }
    const machine = this.machines.indexOf(name)
    checkLimit('machines', machine + 1)
    this.list.add(job, option ? this.options.indexOf(option) : -1, machine, load, row)
  }

  /** An option that lost one of its rows would look cheaper than it is, so all of it goes. */
  spoil(cells: Cell[]): void {
    const option = cellText(cells[this.at.option ?? -1])
    if (!option) return
    const id = cellText(cells[this.at.job ?? -1])
    try {
      this.spoiled.add(
        `${this.calendar.day(cells)}\n${this.stepName(id, this.detailsOf(cells))}\n${this.options.indexOf(option)}`,
      )
    } catch (error) {
      if (!(error instanceof BadRow)) throw error
      this.spoiled.add(`\n${id}\n${this.options.indexOf(option)}`)
    }
  }

  finish(reject: Reject): Content {
    noteClosed(this.mapping, this.closed)
    const seenIn = new Int32Array(this.machines.names.length).fill(-1)
    let group = 0
    const days = [...this.days].map(([label, jobs]) => {
      const day = new DayPacker()
      for (const [id, job] of jobs) {
        const before = day.options
        const alone = group++
        for (const amounts of byOption(this.list.of(job))) {
          const { option } = amounts[0]
          if (this.spoiled.size && [label, ''].some((day) => this.spoiled.has(`${day}\n${id}\n${option}`))) {
            for (const { row } of amounts)
              reject(row, new BadRow('Another row of this option is bad.', 'Mend that row.', this.at.option))
            continue
          }
          const own = option < 0 ? alone : group++
          for (const { machine, load, row } of amounts) {
            if (seenIn[machine] === own) reject(row, this.repeated(id, machine))
            else {
              day.addAmount(machine, load)
              if (option < 0) day.endOption()
            }
            seenIn[machine] = own
          }
          if (option < 0) continue
          const name = this.options.names[option]
          if (amounts.length === 1 && name === this.machines.names[amounts[0].machine]) day.endOption()
          else day.endNamedOption(name)
        }
        if (day.options > before) day.endNamedJob(id, this.details[job])
      }
      return day.day(label, this.machines.names)
    })
    return { layout: 'options', days: days.filter(({ ids }) => ids.length > 0) }
  }

  private repeated(id: string, machine: number): BadRow {
    const cause = `The job ${quote(id)} already has a time on ${quote(this.machines.names[machine])}.`
    return new BadRow(
      cause,
      'Remove one of the rows, or give each job and option a name of its own.',
      this.at.machine,
    )
  }
}

/** The amounts without an option's name come as one group, though each is an option by itself. */
function byOption(amounts: ListedAmount[]): Iterable<ListedAmount[]> {
  if (amounts.every(({ option }) => option === amounts[0].option)) return [amounts]
  const groups = new Map<number, ListedAmount[]>()
  for (const amount of amounts)
    if (!groups.get(amount.option)?.push(amount)) groups.set(amount.option, [amount])
  return groups.values()
}

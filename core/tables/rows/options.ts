import { withoutFloatNoise } from '../../problem/float-noise'
import type { Option } from '../../problem/job'
import type { JobDetails } from '../../problem/job-fields'
import { NameBook } from '../../problem/name-book'
import { nameKey } from '../../problem/names'
import { sum } from '../../statistics/mean'
import type { Mapping } from '../columns/mapping'
import { dividesJobs, shareColumn } from '../columns/shares'
import { BadRow } from '../findings'
import { SETUP_IN_LOAD } from '../header/vocabulary'
import { LAYOUT_FIELDS, RULE_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import type { Content } from '../reading'
import { cellText, quote, type Cell } from '../sheet'
import { isBlank } from '../values/kinds'
import { AmountList, type ListedAmount } from './amount-list'
import { Amounts } from './amounts'
import { Calendar } from './calendar'
import { closedState, noteClosed } from './closed-rows'
import { DayPacker } from './day-packer'
import { DETAIL_AMOUNTS, detailsReader, stepNamer } from './job-details'
import { setupReader } from './log-times'
import { optionalName, requiredName } from './names'
import { columnsOf, loadReader, required, type RowReader } from './row-reader'
import { joinRules } from './rules'
import { WrittenLinks } from './written-links'

type Reject = Parameters<RowReader['finish']>[0]
type Extras = Pick<Option, 'needs' | 'setup'>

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
  private readonly setupOf: (cells: Cell[]) => number
  private readonly hasRules: boolean
  private readonly links: WrittenLinks | undefined
  /** By row, for those that have any. */
  private readonly extras = new Map<number, Extras>()
  /** The jobs that are sent away. */
  private readonly outside = new Set<number>()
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
      [...columnsOf(mapping, ['load', 'setup', ...DETAIL_AMOUNTS]), shareColumn(mapping.table) ?? []].flat(),
    )
    this.loadOf = loadReader(mapping, this.amounts)
    this.detailsOf = detailsReader(mapping, this.calendar, this.amounts)
    this.stepName = stepNamer(mapping)
    this.setupOf = setupReader(mapping, this.amounts)
    this.hasRules = RULE_FIELDS.some((field) => mapping.has(field))
    this.links = WrittenLinks.of(mapping)
  }

  add(cells: Cell[], row: number): void {
    const { at, mapping } = this
    if (at.status !== undefined && closedState(mapping, cells)) {
      this.links?.addClosed(cells)
      return void this.closed.push(row)
    }
    const label = this.calendar.day(cells)
    const details = this.detailsOf(cells)
    const id = this.stepName(requiredName(cells, at.job, 'job'), details)
    const option = optionalName(cells, at.option)
    if (details.wait !== undefined && isBlank(mapping.text(cells, 'machine')) && !this.loadOf(cells))
      return void this.jobOf(cells, label, id, details, true)

    const name = requiredName(cells, at.machine, 'machine')
    const given = required(this.loadOf(cells), 'time', at.load)
    const setup = this.setupOf(cells)
    // Rounding must not take a job that is all setup below its setup.
    const load =
      setup && mapping.label('setup') !== SETUP_IN_LOAD
        ? Math.max(setup, withoutFloatNoise(given + setup))
        : given
    if (setup > load)
      throw new BadRow(
        'The setup is longer than the load that it is part of.',
        'Correct one of them.',
        at.load,
      )
    // Each row has its own needs, so they go with its option and not with the job.
    const { needs } = details
    if (needs !== undefined) delete details.needs
    const job = this.jobOf(cells, label, id, details, false)
    const machine = this.machines.indexOf(name)
    checkLimit('machines', machine + 1)
    this.list.add(job, option ? this.options.indexOf(option) : -1, machine, load, row)
    if (needs !== undefined || setup) this.extras.set(row, { needs, setup: setup || undefined })
  }

  /** The number of the row's job, which is begun if this is its first. */
  private jobOf(cells: Cell[], label: string, id: string, details: JobDetails, isOutside: boolean): number {
    let jobs = this.days.get(label)
    if (!jobs) this.days.set(label, (jobs = new Map()))
    let job = jobs.get(id)
    if (job === undefined) {
      jobs.set(id, (job = this.details.length))
      checkLimit('jobs', this.details.push(details))
      if (isOutside) this.outside.add(job)
    } else if (this.hasRules) {
      if (this.outside.has(job) !== isOutside)
        throw new BadRow(
          `The job ${quote(id)} is sent away in one row, and has a machine in another.`,
          'Keep one of the two, or make them two steps.',
          this.at.machine,
        )
      const hasNewLinks = details.after !== undefined && this.details[job].after === undefined
      joinRules(this.mapping, this.details[job], details, `the job ${quote(id)}`)
      if (!hasNewLinks) return job
    }
    const own = this.details[job]
    this.links?.add(cells, label, { id, ...own }, (after) => (own.after = after))
    return job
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
    this.links?.finish()
    const seenIn = new Int32Array(this.machines.names.length).fill(-1)
    let group = 0
    const days = [...this.days].map(([label, jobs]) => {
      const day = new DayPacker()
      for (const [id, job] of jobs) {
        const before = day.options
        const alone = group++
        for (const amounts of byOption(this.list.of(job))) {
          const { option, machine: first } = amounts[0]
          if (this.spoiled.size && [label, ''].some((day) => this.spoiled.has(`${day}\n${id}\n${option}`))) {
            for (const { row } of amounts)
              reject(row, new BadRow('Another row of this option is bad.', 'Mend that row.', this.at.option))
            continue
          }
          const own = option < 0 ? alone : group++
          const areAlternatives = option < 0 || amounts.every(({ machine }) => machine === first)
          const taken: ListedAmount[] = []
          for (const amount of amounts) {
            const { machine, row } = amount
            const isRepeat =
              seenIn[machine] === own &&
              (!areAlternatives || taken.some((other) => this.areAlike(amount, other)))
            if (isRepeat) reject(row, this.repeated(id, machine))
            else taken.push(amount)
            seenIn[machine] = own
          }
          if (areAlternatives) for (const amount of taken) this.addOption(day, [amount])
          else this.addOption(day, taken)
        }
        if (day.options > before || this.outside.has(job)) day.endNamedJob(id, this.details[job])
      }
      return day.day(label, this.machines.names)
    })
    return { layout: 'options', days: days.filter(({ ids }) => ids.length > 0) }
  }

  /** One machine may stand in several rows of a job, as long as each has other needs. */
  private areAlike(a: ListedAmount, b: ListedAmount): boolean {
    const needsOf = ({ row }: ListedAmount): string => nameKey(this.extras.get(row)?.needs ?? '')
    return a.machine === b.machine && needsOf(a) === needsOf(b)
  }

  private addOption(day: DayPacker, amounts: ListedAmount[]): void {
    for (const { machine, load } of amounts) day.addAmount(machine, load)
    const given: string | undefined =
      amounts[0].option < 0 ? undefined : this.options.names[amounts[0].option]
    const name = amounts.length === 1 && given === this.machines.names[amounts[0].machine] ? undefined : given
    if (this.extras.size === 0) return day.endOptionWith({ name })
    const extras = amounts.flatMap(({ row }) => this.extras.get(row) ?? [])
    day.endOptionWith({
      name,
      needs: [...new Set(extras.flatMap(({ needs }) => needs ?? []))].join('; ') || undefined,
      setup: sum(extras.map(({ setup = 0 }) => setup)) || undefined,
    })
  }

  private repeated(id: string, machine: number): BadRow {
    const cause = `The job ${quote(id)} already has a time on ${quote(this.machines.names[machine])}.`
    return new BadRow(
      cause,
      `Remove one of the rows, ${this.mapping.has('needs') ? 'give them different needs, ' : ''}or give each job and option a name of its own.`,
      this.at.machine,
    )
  }
}

/** The amounts without an option's name come as one group, though each is an option by itself. */
function byOption(amounts: ListedAmount[]): Iterable<ListedAmount[]> {
  if (amounts.length === 0) return []
  if (amounts.every(({ option }) => option === amounts[0].option)) return [amounts]
  const groups = new Map<number, ListedAmount[]>()
  for (const amount of amounts)
    if (!groups.get(amount.option)?.push(amount)) groups.set(amount.option, [amount])
  return groups.values()
}

import { Clock } from '../../calendar/clock'
import { Zone } from '../../calendar/zone'
import { InputError } from '../../problem/input-error'
import { isOutside, type Job, type Option } from '../../problem/job'
import { NameBook } from '../../problem/name-book'
import { nameKey } from '../../problem/names'
import { Changeovers, NO_FAMILY } from './changeovers'
import { linkJobs, ordersOf } from './links'
import { OUTSIDE, PlantBook, type PlantSetting } from './plant'
import { blankProblem, type Reservation, type Plant, type Problem } from './problem'

/** A problem with the names behind its numbers. Job j is `jobs[j]`. */
export interface NamedProblem extends Problem {
  jobs: readonly Job[]
  /** By machine. */
  machines: string[]
  families: NameBook
  book: PlantBook
  clock: Clock
}

/** What has become of a job on a floor that is running. */
export interface Remainder {
  /** A number that the jobs of one order share. */
  order: number
  /** The places, among the job's options, of those that it may still take. */
  options: readonly number[]
  /** The part of it that is left to do. */
  share: number
  /** A minute of the clock. */
  notBefore: number
}

/** The work that has gone before a problem's jobs. */
export interface UnderWay {
  /** By job. */
  remainders?: readonly Remainder[]
  /** The jobs that hold their people and tools from one minute of the clock to another. */
  running?: readonly { job: Job; option: number; from: number; to: number }[]
  /** Whether a job or step that this job names in `after`, and that is not in the problem, has ended. */
  isDone?: (name: string, job: number) => boolean
}

/** An option takes 24 bytes, and the search a few tables of as many. This keeps a plan under about 1 GB. */
const MOST_OPTIONS = 12_000_000
const NO_NEEDS: readonly number[] = [0]
const OUTSIDE_OPTIONS: readonly Option[] = [{ amounts: [{ machine: OUTSIDE, load: 0 }] }]

/** The one way from jobs to a problem: for the desk, the commands, training and the backtest. */
export function buildProblem(
  jobs: readonly Job[],
  setting: PlantSetting,
  underWay: UnderWay = {},
): NamedProblem {
  const { remainders, running = [], isDone } = underWay
  const book = new PlantBook(setting)
  const options = new OptionList(book, jobs.length)
  jobs.forEach((job, j) => options.add(job, remainders?.[j]))
  requireOwnNames(book, jobs)
  const families = new NameBook()
  const plant = plantOf(
    book,
    families,
    running.flatMap((run) => reservationsOf(book, run)),
  )
  const problem = blankProblem(plant, jobs.length, options.machine.length)
  problem.optionStart.set(options.start)
  problem.optionMachine.set(options.machine)
  problem.optionMinutes.set(options.minutes)
  problem.optionSetup.set(options.setup)
  problem.optionHolds.set(options.holds)
  const orders = ordersOf(jobs, remainders && ((j) => remainders[j].order))
  linkJobs(problem, jobs, orders, isDone)
  for (const steps of orders) writeTimes(problem, jobs, steps, setting.clock)
  jobs.forEach((job, j) => {
    const family = job.family ?? job.type
    problem.family[j] = family ? families.indexOf(family) : NO_FAMILY
    problem.wait[j] = job.wait ?? 0
    problem.batch[j] = batchOf(job)
    if (remainders) problem.release[j] = Math.max(problem.release[j], remainders[j].notBefore)
  })
  return Object.assign(problem, { jobs, machines: book.machines, families, book, clock: setting.clock })
}

/** Each job's options: one for each machine of a work centre, and for each way to meet its needs there. */
class OptionList {
  readonly start: Int32Array
  readonly machine: number[] = []
  readonly minutes: number[] = []
  readonly setup: number[] = []
  readonly holds: number[] = []
  private jobs = 0

  constructor(
    private readonly book: PlantBook,
    jobCount: number,
  ) {
    this.start = new Int32Array(jobCount + 1)
  }

  add(job: Job, remainder?: Remainder): void {
    const isSentAway = isOutside(job)
    const given = isSentAway ? OUTSIDE_OPTIONS : job.options
    // Jobs come in many shapes, which makes their fields slow to read, so each is read once.
    const [needs, tool] = isSentAway ? [] : [job.needs, toolOf(this.book, job)]
    for (let at = 0; at < (remainder ? remainder.options : given).length; at++)
      this.addOption(job, given[remainder ? remainder.options[at] : at], remainder?.share ?? 1, needs, tool)
    if (this.machine.length === this.start[this.jobs]) throw this.whyNoOption(job, given)
    if (this.machine.length > MOST_OPTIONS)
      throw new InputError(
        `These ${this.start.length - 1} jobs have too many choices of machines, people and tools for one plan.`,
        'Plan the nearest weeks, or one department, at a time.',
      )
    this.start[++this.jobs] = this.machine.length
  }

  private addOption(job: Job, option: Option, share: number, jobNeeds?: string, tool?: string): void {
    const { amounts, needs, setup = 0 } = option
    if (amounts.length !== 1)
      throw new InputError(
        `${job.id} has an option that loads several machines at once, which cannot be put on the clock.`,
        'Give each machine a step of its own.',
      )
    const { book } = this
    const centre = book.centreOf(amounts[0].machine)
    const hasNeeds = (jobNeeds || needs || centre.needs || tool) && option !== OUTSIDE_OPTIONS[0]
    const ways = hasNeeds ? book.waysToMeet([needs, jobNeeds, centre.needs], tool) : NO_NEEDS
    const minutes = share * amounts[0].load
    for (let machine = centre.first; machine < centre.first + centre.count; machine++)
      for (const holds of ways) {
        if (hasNeeds && !book.canHave(machine, holds)) continue
        this.machine.push(machine)
        this.minutes.push(minutes)
        this.setup.push(Math.min(setup, minutes))
        this.holds.push(holds)
      }
  }

  private whyNoOption(job: Job, [option]: readonly Option[]): InputError {
    const { book } = this
    const centre = option && book.centreOf(option.amounts[0].machine)
    const obstacle = centre && book.obstacleTo(centre.first, firstWay(book, job, option))
    return obstacle
      ? new InputError(`${job.id} ${obstacle.cause}.`, obstacle.remedy)
      : new InputError(
          `No machine can run ${job.id}.`,
          'Give it a time on at least one machine, or leave it out.',
        )
  }
}

function toolOf({ setting }: PlantBook, job: Job): string | undefined {
  return setting.shop.tools ? (job.family ?? job.type) : undefined
}

/** A job that needs a machine's name would not keep that machine free, and a row of shifts could mean either. */
function requireOwnNames(book: PlantBook, jobs: readonly Job[]): void {
  const names = [...book.resources.names, ...(book.setting.shop.resources ?? []).map(({ name }) => name)]
  if (names.length === 0) return
  const machines = new Set(book.machines.map(nameKey))
  // Types are often called after their machines. Their tools may be too, unless they would get those machines' shifts.
  const isHarmless = (key: string): boolean =>
    jobs.some((job) => nameKey(toolOf(book, job) ?? '') === key) &&
    !book.setting.shop.shifts.some(({ machine = '' }) => nameKey(machine) === key)
  const shared = names.find((name) => machines.has(nameKey(name)) && !isHarmless(nameKey(name)))
  if (shared !== undefined)
    throw new InputError(
      `"${shared}" is the name of a machine, and also of a person, a tool or a family that counts as a tool.`,
      'Give each a name of its own. Several machines alike get their count in the list of machines; what jobs on other machines share is a tool, and no machine.',
    )
}

function firstWay(book: PlantBook, job: Job, { amounts, needs }: Option): number {
  return book.waysToMeet([needs, job.needs, book.centreOf(amounts[0].machine).needs], toolOf(book, job))[0]
}

function reservationsOf(
  book: PlantBook,
  { job, option, from, to }: Required<UnderWay>['running'][number],
): Reservation[] {
  const holds = book.holds[firstWay(book, job, job.options[option])]
  return holds.map(({ resource, amount }) => ({ resource, from, to, amount }))
}

function plantOf(book: PlantBook, families: NameBook, reserved: readonly Reservation[]): Plant {
  const { machines, calendars, outside, supplies, holds } = book
  const { objective, shop, machines: listed = [] } = book.setting
  const changeovers = new Changeovers(shop.changeovers, machines, families)
  const freeAt = new Float64Array(machines.length)
  const setUpFor = new Int32Array(machines.length).fill(NO_FAMILY)
  for (const { name, backlog = 0, family, freeAt: free = 0 } of listed) {
    const { first, count } = book.centreOf(name)
    for (let i = first; i < first + count; i++) {
      freeAt[i] = backlog > 0 ? calendars[i].after(free, backlog / count) : free
      setUpFor[i] = family ? families.indexOf(family) : NO_FAMILY
    }
  }
  return {
    objective,
    machineCount: machines.length,
    freeAt,
    setUpFor,
    calendars,
    changeovers,
    outside,
    supplies,
    holds,
    reserved,
  }
}

/** Where an order's rows disagree, it arrives with the first, and has the last due time and priority given. */
function writeTimes(problem: Problem, jobs: readonly Job[], steps: readonly number[], clock: Clock): void {
  let [first, due, priority] = [Infinity, Infinity, 1]
  for (const j of steps) {
    first = Math.min(first, jobs[j].arrival ?? Infinity)
    due = jobs[j].due ?? due
    priority = jobs[j].priority ?? priority
  }
  const arrived = first < Infinity ? clock.minutesAt(first) : 0
  const dueAt = due < Infinity ? clock.minutesAt(due) : Infinity
  for (const j of steps) {
    const { arrival = -Infinity, earliest = -Infinity } = jobs[j]
    const own = Math.max(arrival, earliest)
    problem.release[j] = Math.max(0, arrived, own > -Infinity && own !== first ? clock.minutesAt(own) : 0)
    problem.arrival[j] = arrived
    problem.due[j] = dueAt
    problem.priority[j] = priority
  }
}

function batchOf(job: Job): number {
  const { transfer } = job
  if (!transfer || isOutside(job)) return 0
  const { id, quantity } = job
  if (quantity === undefined)
    throw new InputError(
      `${id} passes its pieces on in batches of ${transfer}, and has no quantity.`,
      'Give it one.',
    )
  return transfer < quantity ? transfer / quantity : 0
}

/** A problem as plain data for another thread, which has to make the working times again. */
export interface PortableProblem {
  numbers: Omit<Problem, 'calendars' | 'supplies'>
  setting: Omit<PlantSetting, 'clock'>
  origin: number
}

/** `part` is `whole`, or some of its jobs. */
export function portable(part: Problem, { book, clock }: NamedProblem): PortableProblem {
  const { objective, shop, downtime } = book.setting
  const fields = Object.keys(blankProblem(part, 0, 0)).filter(
    (field) => field !== 'calendars' && field !== 'supplies',
  )
  return {
    numbers: Object.fromEntries(
      fields.map((field) => [field, part[field as keyof Problem]]),
    ) as PortableProblem['numbers'],
    setting: {
      objective,
      shop: { ...shop, changeovers: [] },
      downtime,
      machines: book.machines.map((name) => ({ name })),
      knownHolds: book.holds.map((_, holds) => book.namedHolds(holds)),
    },
    origin: clock.origin,
  }
}

export function restored({ numbers, setting, origin }: PortableProblem): Problem {
  const empty = buildProblem([], { ...setting, clock: new Clock(new Zone(setting.shop.zone), origin) })
  const changeovers = Object.assign(empty.changeovers, numbers.changeovers)
  return Object.assign(blankProblem(empty, 0, 0), numbers, { changeovers })
}

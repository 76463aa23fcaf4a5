// The rules of the clock, written a second time from the rows and without core's timing. It knows only UTC.
import type { Job } from '../../core/problem/job'
import type { NamedProblem } from '../../core/schedule/model/build'
import type { Plan } from '../../core/schedule/timing/plan'
import { checkLink } from './checker/links'
import { optimumOf } from './checker/optimum'
import { isOutside, Orders } from './checker/orders'
import { Resources } from './checker/resources'
import { changeoverOf, familyOf, unitsOf, type Unit } from './checker/units'
import { waysNamed, waysOf } from './checker/ways'
import { workOf, type PlanRow, type Work } from './checker/work'
import type { ClockShop } from './clock-shops'

export type { PlanRow }

export function rowsOf(
  { jobs, machines, book, outside, wait, optionHolds }: NamedProblem,
  plan: Plan,
): PlanRow[] {
  return Array.from(plan.jobs, (j) => ({
    job: jobs[j].id,
    machine: machines[plan.machine[j]],
    unit: book.unitOf(plan.machine[j]),
    needs: book.textOf(optionHolds[plan.option[j]]),
    start: plan.start[j],
    end: plan.end[j] + (plan.machine[j] === outside ? wait[j] : 0),
    pauses: plan.pauses.get(j),
  }))
}

export class PlanChecker {
  private readonly orders: Orders
  private readonly resources: Resources
  private readonly openings = new Map<string, Unit[]>()

  constructor(private readonly given: ClockShop) {
    this.orders = new Orders(given.jobs)
    this.resources = new Resources(given.shop)
  }

  /** Throws unless the rows hold every job once and can be run. Gives the value of each objective. */
  check(rows: readonly PlanRow[], slack = 1e-5) {
    const { jobs } = this.given
    const byId = new Map(jobs.map((job) => [job.id, job]))
    const planned = new Set(rows.map((row) => byId.get(row.job)))
    if (rows.length !== jobs.length || jobs.some((job) => !planned.has(job)))
      throw new Error('Not every job is planned once.')

    const works = new Map<Job, Work>()
    const states = new Map<Unit, Unit>()
    for (const row of rows.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const job = byId.get(row.job)!
      if (!Number.isFinite(row.start + row.end)) throw new Error(`${job.id} has no start or no end.`)
      if (row.start < this.orders.release.get(job)! - slack)
        throw new Error(`${job.id} starts before it arrives, or before its material does.`)
      if (isOutside(job)) works.set(job, outsideWork(job, row, slack))
      else {
        const unit = this.unitOf(row)
        works.set(job, this.machineWork(job, row, states.get(unit) ?? unit, slack))
        states.set(unit, { ...unit, free: row.end, family: familyOf(job) })
      }
    }
    for (const [job, work] of works)
      for (const earlier of this.orders.before.get(job)!) checkLink(earlier, works.get(earlier)!, work, slack)
    this.resources.checkHolds(
      [...works.values()].flatMap(({ holds }) => holds),
      slack,
    )
    return this.orders.values((job) => works.get(job)!.row.end)
  }

  /** The least value of each objective, for a few jobs. It throws for crews with shifts, and for transfers. */
  optimum() {
    return optimumOf(this.given)
  }

  private unitOf({ job, machine, unit }: PlanRow): Unit {
    if (!this.openings.has(machine)) this.openings.set(machine, unitsOf(this.given, machine))
    const units = this.openings.get(machine)!
    const found = units[(unit ?? (units.length === 1 ? 1 : 0)) - 1]
    if (!found) throw new Error(`${job} is on none of the ${units.length} units of ${machine}.`)
    return found
  }

  private machineWork(job: Job, row: PlanRow, unit: Unit, slack: number): Work {
    const { shop } = this.given
    const offered = waysOf(shop, job).filter(({ machine }) => machine === row.machine)
    if (offered.length === 0) throw new Error(`${row.machine} cannot run ${job.id}.`)
    if (row.start < unit.free - slack) throw new Error(`${job.id} starts before ${row.machine} is free.`)
    const changeover = changeoverOf(shop, unit, job)
    const ways = waysNamed(shop, job, offered, changeover, row.needs)
    if (ways.length === 0)
      throw new Error(`"${row.needs ?? ''}" is not what ${job.id} needs on ${row.machine}.`)
    // A row cannot tell options apart that differ only in their setup. The shortest holds the least.
    const works = ways
      .toSorted((a, b) => a.setup - b.setup)
      .map((way) => workOf(row, way, changeover, unit.hours, this.resources, slack))
    const work = works.find(({ fault }) => !fault)
    if (!work) throw new Error(works.map(({ fault }) => fault).join(' Or: '))
    return work
  }
}

function outsideWork(job: Job, row: PlanRow, slack: number): Work {
  if (row.machine !== '' || row.needs || row.pauses?.length)
    throw new Error(`${job.id} is done outside, with no machine, needs or pauses.`)
  if (!(Math.abs(row.end - row.start - job.wait!) <= slack))
    throw new Error(`${job.id} is away for ${row.end - row.start} minutes, and needs ${job.wait}.`)
  return { row, setup: 0, run: 0, stretches: [], holds: [] }
}

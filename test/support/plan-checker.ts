// The rules of the clock, written a second time from the rows and without core's timing. It knows only UTC.
import type { Job } from '../../core/problem/job'
import type { NamedProblem } from '../../core/schedule/problem/build'
import type { Plan } from '../../core/schedule/problem/timing'
import { ORIGIN, type ClockShop } from './clock-shops'

/** Times are minutes from ORIGIN. A machine's rows must be in the order in which they run. */
export interface PlanRow {
  job: string
  machine: string
  start: number
  end: number
}

const DAYS_CHECKED = 200
const minutesAt = (wall: number) => (wall - ORIGIN) / 60
const arrivalOf = (job: Job) => minutesAt(job.arrival ?? ORIGIN)
const runTime = (job: Job, machine: string) =>
  job.options.find(({ amounts }) => amounts[0].machine === machine)?.amounts[0].load

export const rowsOf = ({ jobs, machines }: NamedProblem, { lines, start, end }: Plan): PlanRow[] =>
  lines.flatMap((line, i) =>
    line.map((j) => ({ job: jobs[j].id, machine: machines[i], start: start[j], end: end[j] })),
  )

export class PlanChecker {
  private readonly spans = new Map<string, number[][]>()
  private readonly lowerStep = new Map<Job, Job>()
  private readonly lastSteps: Job[]

  constructor(private readonly given: ClockShop) {
    const last = new Map<string, Job>()
    for (const job of given.jobs.toSorted((a, b) => (a.step ?? 0) - (b.step ?? 0))) {
      const lower = last.get(job.order ?? job.id)
      if (lower) this.lowerStep.set(job, lower)
      last.set(job.order ?? job.id, job)
    }
    this.lastSteps = [...last.values()]
  }

  /** Throws unless the rows hold every job once and can be run. Gives the value of each objective. */
  check(rows: readonly PlanRow[], slack = 1e-5) {
    const { jobs } = this.given
    const byId = new Map(jobs.map((job) => [job.id, job]))
    const ends = new Map(rows.map((row) => [byId.get(row.job)!, row.end]))
    if (rows.length !== jobs.length || jobs.some((job) => !ends.has(job)))
      throw new Error('Not every job is planned once.')
    const states = new Map<string, { free: number; family?: string }>()
    for (const { job: id, machine, start, end } of rows) {
      const job = byId.get(id)!
      const { free, family } = states.get(machine) ?? this.opening(machine)
      const minutes = runTime(job, machine)
      if (minutes === undefined) throw new Error(`${machine} cannot run ${id}.`)
      if (!(start >= arrivalOf(job) - slack)) throw new Error(`${id} starts before it arrives.`)
      if (start < free - slack) throw new Error(`${id} starts before ${machine} is free.`)
      if (start < (ends.get(this.lowerStep.get(job)!) ?? 0) - slack)
        throw new Error(`${id} starts before its lower step ends.`)
      const needed = this.changeover(machine, family, job) + minutes
      const worked = this.spansOf(machine).reduce(
        (sum, [a, b]) => sum + Math.max(0, Math.min(b, end) - Math.max(a, start)),
        0,
      )
      if (!(end >= start && Math.abs(worked - needed) <= slack))
        throw new Error(`${id} gets ${worked} minutes, and needs ${needed}.`)
      states.set(machine, { free: end, family: job.family ?? job.type })
    }
    return this.values(ends)
  }

  /** The least value of each objective, over every order of the jobs and every choice of machines. */
  optimum() {
    const best = { makespan: Infinity, flow: Infinity, tardiness: Infinity }
    const ends = new Map<Job, number>()
    const states = new Map(this.given.machines.map(({ name }) => [name, this.opening(name)]))
    const extend = (lastStart: number) => {
      if (ends.size === this.given.jobs.length) {
        const values = this.values(ends)
        for (const name of ['makespan', 'flow', 'tardiness'] as const)
          best[name] = Math.min(best[name], values[name])
      }
      for (const job of this.given.jobs) {
        const lower = this.lowerStep.get(job)
        if (ends.has(job) || (lower && !ends.has(lower))) continue
        for (const [{ machine, load }] of job.options.map(({ amounts }) => amounts)) {
          const state = states.get(machine)!
          const start = Math.max(state.free, arrivalOf(job), lower ? ends.get(lower)! : 0)
          // Every plan is met with its jobs in the order of their starts, so no other order is needed.
          if (start < lastStart) continue
          const end = this.after(machine, start, this.changeover(machine, state.family, job) + load)
          ends.set(job, end)
          states.set(machine, { free: end, family: job.family ?? job.type })
          extend(start)
          states.set(machine, state)
          ends.delete(job)
        }
      }
    }
    extend(-Infinity)
    return best
  }

  private values(ends: Map<Job, number>) {
    const total = (since: (job: Job) => number) =>
      this.lastSteps.reduce(
        (sum, job) => sum + (job.priority ?? 1) * Math.max(0, ends.get(job)! - since(job)),
        0,
      )
    return {
      makespan: Math.max(...ends.values()) - Math.min(...this.given.jobs.map(arrivalOf)),
      flow: total(arrivalOf),
      tardiness: total(({ due }) => minutesAt(due ?? Infinity)),
    }
  }

  private opening(machine: string): { free: number; family?: string } {
    const { backlog = 0, family } = this.given.machines.find(({ name }) => name === machine) ?? {}
    return { free: backlog > 0 ? this.after(machine, 0, backlog) : 0, family }
  }

  private after(machine: string, time: number, minutes: number): number {
    for (const [from, to] of this.spansOf(machine)) {
      if (to <= time) continue
      const start = Math.max(from, time)
      if (start + minutes <= to + 1e-9) return start + minutes
      minutes -= to - start
    }
    return Infinity
  }

  private changeover(machine: string, from: string | undefined, job: Job): number {
    const to = job.family ?? job.type
    if (from === undefined || from === to) return 0
    for (const own of [machine, undefined])
      for (const [a, b] of [
        ...(to
          ? [
              [from, to],
              [undefined, to],
            ]
          : []),
        [from],
        [],
      ]) {
        const row = this.rowFor(own, a, b)
        if (row) return row.minutes
      }
    return 0
  }

  private rowFor(machine?: string, from?: string, to?: string) {
    return this.given.shop.changeovers.findLast(
      (row) => row.machine === machine && row.from === from && row.to === to,
    )
  }

  private spansOf(machine: string): number[][] {
    if (!this.spans.has(machine)) this.spans.set(machine, this.shiftsOf(machine))
    return this.spans.get(machine)!
  }

  private shiftsOf(machine: string): number[][] {
    const { shifts } = this.given.shop
    const [own, general] = [machine, undefined].map((name) => shifts.filter((row) => row.machine === name))
    if (own.length + general.length === 0) return [[0, Infinity]]
    const spans: number[][] = []
    for (let day = -1; day < DAYS_CHECKED; day++) {
      const date = new Date((ORIGIN + 86_400 * day) * 1000).toISOString().slice(0, 10)
      const dated = [own, general]
        .map((rows) => rows.filter(({ days }) => days === date))
        .find((rows) => rows.length > 0)
      const weekly = (own.length > 0 ? own : general).filter(
        ({ days }) => Array.isArray(days) && days.includes((day + 7) % 7),
      )
      for (const { hours } of dated ?? weekly)
        if (hours)
          spans.push([1440 * day + hours.from, 1440 * day + hours.to + (hours.to <= hours.from ? 1440 : 0)])
    }
    let covered = -Infinity
    return spans
      .sort((a, b) => a[0] - b[0])
      .flatMap(([from, to]) => (to > covered ? [[Math.max(from, covered), (covered = to)]] : []))
  }
}

import type { Job } from '../../problem/job'
import type { AssignedEvent, Recorded } from '../../events/events'
import type { FloorChange, Habit, SetUp, Stop } from '../../events/standing'
import { revised, standingOf, workFrom, type Work } from './work'

/** The shop at one moment: its jobs, its downtime, and what its machines are set up for. */
export interface Floor
  extends
    Pick<FloorChange, 'asOf' | 'shop' | 'date' | 'promises' | 'byRule' | 'learned' | 'changeoverPaces'>,
    Required<Pick<FloorChange, 'finished' | 'returns' | 'awaited' | 'silences'>> {
  /** In order of their numbers. */
  jobs: ReadonlyMap<number, Work>
  stops: readonly Stop[]
  setUps: readonly SetUp[]
  habits: readonly Habit[]
  /** The instant of the day's first event. */
  openedAt: number
  /** Whether the operator has forced the fallback rule, and the instant at which they last left it. */
  fallenBack: boolean
  resumedAt?: number
}

type NumberedStanding = Required<FloorChange>['jobs'][number]

export const EMPTY_FLOOR: Floor = {
  jobs: new Map(),
  stops: [],
  setUps: [],
  habits: [],
  awaited: [],
  silences: [],
  returns: [],
  finished: [],
  asOf: 0,
  shop: 0,
  date: '',
  openedAt: 0,
  fallenBack: false,
}

/** The one fold over the events of a day on the clock. It times nothing and decides nothing. */
export class FloorState {
  floor!: Floor
  /** The day's number and the step that opened it. Null until the workspace's first event. */
  day: { id: number; opening: number } | null = null
  /** The decisions of this day, by job. */
  readonly decisions = new Map<number, AssignedEvent>()
  /** The operator's reason for forcing the fallback. */
  note?: string
  private jobs = new Map<number, Work>()

  constructor(
    private readonly stored: ReadonlyMap<number, Job>,
    records: readonly Recorded[],
  ) {
    this.open(0)
    const opening = records.findLastIndex(({ event }) => event.kind === 'opened')
    // A long day moves most jobs many times, and only the last standing of each needs to be made into work.
    const standings = new Map<number, NumberedStanding>()
    for (const record of records.slice(Math.max(0, opening)))
      if (record.event.kind !== 'planned') this.apply(record)
      else {
        const { jobs = [], gone = [], ...rest } = record.event.change
        for (const standing of jobs) standings.set(standing.number, standing)
        for (const number of gone) standings.delete(number)
        this.floor = { ...this.floor, ...rest }
      }
    for (const standing of standings.values()) this.put(standing)
  }

  apply({ step, at, event }: Recorded): void {
    if (event.kind === 'opened') {
      this.open(Date.parse(at) / 1000)
      this.day = { id: event.clockDay ?? 0, opening: step }
    } else if (event.kind === 'planned') this.change(event.change)
    else if (event.kind === 'assigned') this.decisions.set(event.job, event)
    else if (event.kind === 'forced' || event.kind === 'resumed') {
      this.floor = { ...this.floor, fallenBack: event.kind === 'forced', resumedAt: Date.parse(at) / 1000 }
      this.note = event.kind === 'forced' ? event.reason : undefined
    }
  }

  /** Leaves the floor so far to those who hold it, so that later events do not change it under them. */
  detach(): void {
    this.jobs = new Map(this.jobs)
    this.floor = { ...this.floor, jobs: this.jobs }
  }

  /** The job as it came. */
  jobOf(number: number): Job {
    const job = this.stored.get(number)
    if (!job) throw new Error(`An event names job ${number}, which is not stored.`)
    return job
  }

  private open(openedAt: number): void {
    this.jobs = new Map()
    this.decisions.clear()
    this.note = undefined
    this.floor = { ...EMPTY_FLOOR, jobs: this.jobs, openedAt }
  }

  private put(standing: NumberedStanding): void {
    const { number, revision } = standing
    this.jobs.set(number, workFrom(standing, revised(this.jobOf(number), revision)))
  }

  private change({ jobs = [], gone = [], ...rest }: FloorChange): void {
    for (const standing of jobs) this.put(standing)
    for (const number of gone) this.jobs.delete(number)
    this.floor = { ...this.floor, ...rest }
  }
}

/** What turns one floor into the other. A job that has not changed is the same object in both. */
export function changeBetween(before: Floor, after: Floor): FloorChange {
  const jobs: FloorChange['jobs'] = []
  for (const work of after.jobs.values())
    if (work !== before.jobs.get(work.number)) jobs.push(standingOf(work))
  const gone = [...before.jobs.keys()].filter((number) => !after.jobs.has(number))
  return {
    asOf: after.asOf,
    shop: after.shop,
    date: after.date,
    ...(jobs.length > 0 && { jobs }),
    ...(gone.length > 0 && { gone }),
    ...(after.stops !== before.stops && { stops: [...after.stops] }),
    ...(after.setUps !== before.setUps && { setUps: [...after.setUps] }),
    ...(after.habits !== before.habits && { habits: [...after.habits] }),
    ...(after.byRule !== before.byRule && { byRule: after.byRule }),
    ...(after.promises !== before.promises && { promises: after.promises }),
    ...(after.awaited !== before.awaited && { awaited: after.awaited }),
    ...(after.silences !== before.silences && { silences: after.silences }),
    ...(after.returns !== before.returns && { returns: after.returns }),
    ...(after.learned !== before.learned && { learned: after.learned }),
    ...(after.changeoverPaces !== before.changeoverPaces && { changeoverPaces: after.changeoverPaces }),
    ...(after.finished !== before.finished && { finished: after.finished }),
  }
}

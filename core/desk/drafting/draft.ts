import type { Job } from '../../problem/job'
import type { Sliced } from '../../problem/sliced'
import type { DayEvent, Decided } from '../../events/events'
import type { Floor } from '../floor/floor'
import type { ClockSetting } from '../floor/setting'
import { isWaiting, machineAt, minutesAt, workFrom, type Work } from '../floor/work'
import { Schedule, type Timing } from '../timing/schedule'
import { ranksFor } from './ranks'

/** A floor that a command changes step by step, with the events that say why. What it began from stays as it was. */
export class Draft {
  readonly decided: Decided[] = []
  /** Whether something was changed in the past, so that the time since then has to be run again. */
  isRewound = false
  private timed?: Schedule
  /** The floor's jobs, while nothing else refers to them. */
  private own?: Map<number, Work>

  constructor(
    public floor: Floor,
    readonly setting: ClockSetting,
    /** An instant in seconds. */
    public now: number,
    public nextJob: number,
  ) {}

  get schedule(): Schedule {
    this.own = undefined
    return (this.timed ??= new Schedule(this.floor, this.setting, this.now))
  }

  /** The schedule with its timing done, which on a long day is a slice of work by itself. */
  *timedSchedule(): Sliced<Schedule> {
    const { schedule } = this
    yield
    void schedule.timing
    yield
    return schedule
  }

  get wallNow(): number {
    return this.setting.zone.wallOf(this.now)
  }

  /** A draft to try something on. It begins with no events. */
  fork(): Draft {
    const fork = new Draft(this.floor, this.setting, this.now, this.nextJob)
    fork.timed = this.schedule
    return fork
  }

  /** Takes over what was done on a fork. */
  adopt(fork: Draft): void {
    this.timed = fork.schedule
    this.floor = fork.floor
    this.nextJob = fork.nextJob
    this.own = undefined
    for (const decided of fork.decided) this.decided.push(decided)
  }

  log(event: DayEvent, more?: Omit<Decided, 'event'>): void {
    this.decided.push({ event, ...more })
  }

  /** `timing` saves timing the floor again, where it is known still to hold. */
  change(change: Partial<Omit<Floor, 'jobs'>>, timing?: Timing): void {
    this.floor = { ...this.floor, ...change }
    this.timed = undefined
    if (!timing) return
    this.own = undefined
    this.timed = new Schedule(this.floor, this.setting, this.now, timing)
  }

  put(work: Work): void {
    this.jobs().set(work.number, workFrom(work, work.job, work.notBefore))
  }

  remove({ number }: Work): void {
    this.jobs().delete(number)
  }

  /** Gives a new job its number. The first event that names it must carry it as `newJob`. */
  add(job: Job, order = this.nextJob): Work {
    const work = workFrom({ number: this.nextJob++, order }, job)
    this.put(work)
    return work
  }

  /** Makes these jobs the machine's line. Those that have started meanwhile are passed over. */
  setLine(machine: string, numbers: readonly number[]): void {
    const works = numbers
      .map((number) => this.floor.jobs.get(number))
      .filter((work): work is Work => work !== undefined && !work.run)
    const isHere = (work: Work): boolean =>
      work.option !== undefined && machineAt(work, work.option) === machine
    const ranks = ranksFor(works.map((work) => (isHere(work) ? work.rank : undefined)))
    works.forEach((work, at) => {
      if (isHere(work) && work.rank === ranks[at]) return
      this.put({ ...work, option: isHere(work) ? work.option : optionOn(work, machine), rank: ranks[at] })
    })
  }

  /** Where families are tools, ranks run across the lines, and say who gets a tool first. The lines must agree with this order. */
  setTurns(numbers: readonly number[]): void {
    if (!this.setting.tools) return
    const works = numbers.flatMap((number) => this.floor.jobs.get(number) ?? []).filter(isWaiting)
    const ranks = ranksFor(works.map(({ rank }) => rank))
    works.forEach((work, at) => work.rank === ranks[at] || this.put({ ...work, rank: ranks[at] }))
  }

  /** Puts a job that has not started at the end of a machine's line. */
  putLast(number: number, machine: string): void {
    let [work, last] = [this.floor.jobs.get(number) as Work, 0]
    for (const { rank = 0 } of this.floor.jobs.values()) last = Math.max(last, rank)
    if (work.option === undefined || machineAt(work, work.option) !== machine)
      work = { ...work, option: optionOn(work, machine) }
    this.put({ ...work, rank: Math.floor(last) + 1 })
  }

  private jobs(): Map<number, Work> {
    this.timed = undefined
    if (!this.own) this.floor = { ...this.floor, jobs: (this.own = new Map(this.floor.jobs)) }
    return this.own
  }
}

/** The job's quickest option on a machine. It has several only if two machines were merged. */
export function optionOn(work: Work, machine: string): number {
  const here = [...work.job.options.keys()].filter((option) => machineAt(work, option) === machine)
  return here.reduce((best, option) => (minutesAt(work, option) < minutesAt(work, best) ? option : best))
}

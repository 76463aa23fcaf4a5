import { amountsOf, choiceOf } from '../../events/choice'
import type { Choice, DayEvent, Now, Recorded } from '../../events/events'
import type { Amount, Job } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { GuardStatus } from '../../problem/policy'
import type { Sliced } from '../../problem/sliced'
import { Allocator, type Candidate, type DayStatus } from '../assign/allocator'
import { avoids, placedAmounts, type DayState, type Placed } from './day-state'
import { machinesAtStart, retiredKeys, type AllocationSetting } from './setting'
import { explain } from './why'

export interface Advice {
  choice: Choice
  /** The rule that made the choice, as the log names it. */
  rule: string
  /** One sentence for the operator. */
  why: string
  /** Best first, without the options that need a machine that is down. */
  candidates: Candidate[]
}

export interface Supervision extends GuardStatus {
  /** The rule in charge, as the log names it. */
  rule: string
  /** When the fallback rule took over, while it is in charge. */
  since: string | null
  /** The guard's pressure after each job. */
  pressures: readonly number[]
}

/**
 * The engine as the desk sees it. A scheduler is made for one setting, and each answer depends on that
 * setting and the arguments alone. It may remember work to save time, but never so that an answer
 * depends on what was asked before. It is asked only about jobs that have a usable option.
 */
export interface Scheduler {
  /** Where a job that is on no machine should go. */
  advise(day: DayState, job: Job, now: Now): Advice
  /** The options of a job that is on a machine, best first, as if it arrived now. */
  rank(day: DayState, placed: Placed, now: Now): Sliced<Candidate[]>
  /** A new choice for each of these jobs, as if they all left their machines and arrived now. */
  reassign(day: DayState, jobs: readonly Placed[], now: Now): Sliced<Choice[]>
  /** Does a little of the work that the next question needs, and changes no answer. False once none is left. */
  workAhead?(day: DayState): boolean
  status(day: DayState, now: Now): DayStatus
  /** It is logged with every event, so it must be cheap. */
  supervision(day: DayState): Supervision
}

/** The scheduler without a clock: it balances the machines' loads, and a job joins the end of its line. */
export class LoadScheduler implements Scheduler {
  private kept?: AllocatorRun

  constructor(private readonly setting: AllocationSetting) {}

  advise(day: DayState, job: Job): Advice {
    const { objective, words } = this.setting
    const { allocator } = this.runOf(day)
    const recommendation = allocator.recommend(job)
    let loads: Map<string, number> | undefined
    const loadOf = (machine: string): number => {
      loads ??= new Map(allocator.status().machines.map(({ name, load }) => [nameKey(name), load]))
      return loads.get(nameKey(machine)) ?? 0
    }
    const why = explain({ job, recommendation, maximise: objective.maximise, loadOf }, words)
    const { shares, rule, candidates } = recommendation
    return { choice: choiceOf(shares), rule, why, candidates }
  }

  *rank(day: DayState, placed: Placed): Sliced<Candidate[]> {
    const run = new AllocatorRun(this.setting, day, [placed])
    while (run.workAhead()) yield
    return run.allocator.recommend(placed.job).candidates
  }

  *reassign(day: DayState, jobs: readonly Placed[]): Sliced<Choice[]> {
    if (jobs.length === 0) return []
    const run = new AllocatorRun(this.setting, day, jobs)
    const choices: Choice[] = []
    for (const { job } of jobs) {
      do yield
      while (run.workAhead())
      const choice = choiceOf(run.allocator.choose(job).shares)
      run.allocator.record(job, choice)
      choices.push(choice)
    }
    return choices
  }

  status(day: DayState): DayStatus {
    return this.runOf(day).allocator.status()
  }

  supervision(day: DayState): Supervision {
    const { allocator, fellBackAt, pressures } = this.runOf(day)
    return { ...allocator.guard(), rule: allocator.rule(), since: fellBackAt, pressures }
  }

  workAhead(day: DayState): boolean {
    return this.keptRun(day).workAhead()
  }

  /** The run that is kept for this day, or a new one. It may not have been told the latest events yet. */
  private keptRun(day: DayState): AllocatorRun {
    if (this.kept?.day !== day || !this.kept.canGoOn()) this.kept = new AllocatorRun(this.setting, day)
    return this.kept
  }

  private runOf(day: DayState): AllocatorRun {
    const run = this.keptRun(day)
    run.followSome()
    return run
  }
}

/** Following so many takes a few milliseconds. */
const EVENTS_A_PAUSE = 200

/**
 * An allocator that has been told a day's events. It is told them in the light of how the day stands
 * now: a cancelled job never came, and work that was carried over began where it is. So that a run which
 * is kept gets exactly the calls that a new one would, it refuses every event that changes that light.
 */
class AllocatorRun {
  readonly allocator: Allocator
  /** The guard's pressure after each job. */
  readonly pressures: number[] = []
  /** When the fallback rule took over, while it is in charge. */
  fellBackAt: string | null = null
  private readonly retired: string[]
  private readonly leftOut: Set<number>
  private followed = 0
  /**
   * How many of the day's events have been checked, and found not to change what the allocator was told
   * before.
   */
  private checked: number

  /** The day is run as if the jobs to `leaveOut` had never come. It has followed no event yet. */
  constructor(
    setting: AllocationSetting,
    readonly day: DayState,
    leaveOut: readonly Placed[] = [],
  ) {
    this.checked = day.records.length
    this.retired = retiredKeys(setting)
    this.leftOut = new Set(leaveOut.map(({ number }) => number))
    const jobs = [...day.placed.values()].filter(({ number }) => !this.leftOut.has(number))
    this.allocator = new Allocator({
      model: setting.model,
      objective: setting.objective.name,
      machines: machinesAtStart(setting, jobs),
      policy: day.splitting ? 'split' : undefined,
      seed: day.seed,
    })
    for (const key of this.retired) this.allocator.setDown(key, true)
  }

  /** Whether it can follow the events that the day has gained. If not, a new run is needed. */
  canGoOn(): boolean {
    const { records } = this.day
    for (; this.checked < records.length; this.checked++)
      if (this.changesThePast(records[this.checked].event)) return false
    return true
  }

  /** Does a little of the work that the next answer needs. False once none is left. */
  workAhead(): boolean {
    return this.followSome(EVENTS_A_PAUSE) || this.allocator.workAhead()
  }

  private changesThePast(event: DayEvent): boolean {
    switch (event.kind) {
      case 'opened':
      case 'splitting':
      case 'carried':
        return true
      case 'cancelled':
        return event.choice !== undefined
      case 'finished':
        return !this.ownJob(event.job)
      case 'moved': {
        // A retired machine that loses its last job no longer counts as one of the day's machines.
        const own = this.ownJob(event.job)
        return !own || !avoids({ amounts: amountsOf(own.job, event.from) }, this.retired)
      }
      default:
        return false
    }
  }

  /** Follows so many more of the day's events, or all. Says whether any are left. */
  followSome(count = Infinity): boolean {
    const { records } = this.day
    const end = Math.min(records.length, this.followed + count)
    while (this.followed < end) this.follow(records[this.followed++])
    return end < records.length
  }

  private follow({ at, event }: Recorded): void {
    const { allocator } = this
    const own = 'job' in event ? this.ownJob(event.job) : undefined
    switch (event.kind) {
      case 'assigned':
        if (!own) return
        allocator.record(own.job, event.choice)
        this.pressures.push(allocator.guard().pressure)
        break
      case 'moved':
        if (own) this.shift(amountsOf(own.job, event.from), amountsOf(own.job, event.choice))
        break
      case 'finished':
        if (own) this.shift(amountsOf(own.job, event.choice), placedAmounts(own))
        break
      case 'down':
      case 'up':
        allocator.setDown(
          event.machine,
          event.kind === 'down' || this.retired.includes(nameKey(event.machine)),
        )
        break
      case 'capacity':
        allocator.setCapacity(event.machine, event.capacity)
        break
      case 'forced':
        allocator.forceFallback()
        break
      case 'resumed':
        allocator.resume()
        break
      default:
        return
    }
    this.fellBackAt = allocator.guard().state === 'fallen-back' ? (this.fellBackAt ?? at) : null
  }

  /** A job that arrived today and is still on a machine. */
  private ownJob(number: number): Placed | undefined {
    const placed = this.day.placed.get(number)
    return placed?.decision && !this.leftOut.has(number) ? placed : undefined
  }

  private shift(from: Amount[], to: Amount[]): void {
    const changes = new Map(from.map(({ machine, load }) => [machine, -load]))
    for (const { machine, load } of to) changes.set(machine, (changes.get(machine) ?? 0) + load)
    for (const [machine, change] of changes) if (change) this.allocator.adjustLoad(machine, change)
  }
}

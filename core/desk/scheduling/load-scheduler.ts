import type { Candidate, DayStatus } from '../../assign/report'
import type { Job } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { choiceOf } from '../day/choice'
import type { DayState } from '../day/day-state'
import type { Choice } from '../day/events'
import type { Placed } from '../day/placed'
import type { Setting } from '../day/setting'
import { DispatchRun } from './dispatch-run'
import type { Advice, Scheduler, Supervision } from './scheduler'
import { explain } from './why'

const EVENTS_A_PAUSE = 200

/** The scheduler without a clock: it balances the machines' loads, and a job joins the end of its line. */
export class LoadScheduler implements Scheduler {
  private kept?: DispatchRun

  constructor(private readonly setting: Setting) {}

  advise(day: DayState, job: Job): Advice {
    const { objective, words } = this.setting
    const { dispatcher } = this.runOf(day)
    const recommendation = dispatcher.recommend(job)
    let loads: Map<string, number> | undefined
    const loadOf = (machine: string): number => {
      loads ??= new Map(dispatcher.status().machines.map(({ name, load }) => [nameKey(name), load]))
      return loads.get(nameKey(machine)) ?? 0
    }
    const why = explain({ job, recommendation, maximise: objective.maximise, loadOf }, words)
    const { shares, rule, candidates } = recommendation
    return { choice: choiceOf(shares), rule, why, candidates }
  }

  rank(day: DayState, placed: Placed): Candidate[] {
    return this.newRun(day, [placed]).dispatcher.recommend(placed.job).candidates
  }

  reassign(day: DayState, jobs: readonly Placed[]): Choice[] {
    if (jobs.length === 0) return []
    const { dispatcher } = this.newRun(day, jobs)
    return jobs.map(({ job }) => {
      const choice = choiceOf(dispatcher.choose(job).shares)
      dispatcher.record(job, choice)
      return choice
    })
  }

  status(day: DayState): DayStatus {
    return this.runOf(day).dispatcher.status()
  }

  supervision(day: DayState): Supervision {
    const { dispatcher, fellBackAt, pressures } = this.runOf(day)
    return { ...dispatcher.guard(), rule: dispatcher.rule(), since: fellBackAt, pressures }
  }

  *prepare(day: DayState): Iterable<void> {
    const run = new DispatchRun(this.setting, day)
    do yield
    while (run.followSome(EVENTS_A_PAUSE))
    do yield
    while (run.dispatcher.workAhead())
    run.dispatcher.status()
    this.kept = run
  }

  private newRun(day: DayState, leaveOut?: readonly Placed[]): DispatchRun {
    const run = new DispatchRun(this.setting, day, leaveOut)
    run.followSome()
    return run
  }

  private runOf(day: DayState): DispatchRun {
    if (this.kept?.day !== day || !this.kept.catchUp()) this.kept = this.newRun(day)
    return this.kept
  }
}

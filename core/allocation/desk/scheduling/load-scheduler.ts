import type { Candidate, DayStatus } from '../../assign/report'
import type { Job } from '../../../problem/job'
import { nameKey } from '../../../problem/names'
import type { Sliced } from '../../../problem/sliced'
import { choiceOf } from '../../../events/choice'
import type { DayState } from '../day/day-state'
import type { Choice } from '../../../events/events'
import type { Placed } from '../day/placed'
import type { Setting } from '../day/setting'
import { DispatchRun } from './dispatch-run'
import type { Advice, Scheduler, Supervision } from './scheduler'
import { explain } from './why'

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

  *rank(day: DayState, placed: Placed): Sliced<Candidate[]> {
    const run = new DispatchRun(this.setting, day, [placed])
    while (run.workAhead()) yield
    return run.dispatcher.recommend(placed.job).candidates
  }

  *reassign(day: DayState, jobs: readonly Placed[]): Sliced<Choice[]> {
    if (jobs.length === 0) return []
    const run = new DispatchRun(this.setting, day, jobs)
    const choices: Choice[] = []
    for (const { job } of jobs) {
      do yield
      while (run.workAhead())
      const choice = choiceOf(run.dispatcher.choose(job).shares)
      run.dispatcher.record(job, choice)
      choices.push(choice)
    }
    return choices
  }

  status(day: DayState): DayStatus {
    return this.runOf(day).dispatcher.status()
  }

  supervision(day: DayState): Supervision {
    const { dispatcher, fellBackAt, pressures } = this.runOf(day)
    return { ...dispatcher.guard(), rule: dispatcher.rule(), since: fellBackAt, pressures }
  }

  workAhead(day: DayState): boolean {
    return this.keptRun(day).workAhead()
  }

  /** It may have events left to follow. */
  private keptRun(day: DayState): DispatchRun {
    if (this.kept?.day !== day || !this.kept.canGoOn()) this.kept = new DispatchRun(this.setting, day)
    return this.kept
  }

  private runOf(day: DayState): DispatchRun {
    const run = this.keptRun(day)
    run.followSome()
    return run
  }
}

import { decide, type AllocationCommand } from '../../core/allocation/desk/commands'
import type { AllocationMachine, AllocationSetting } from '../../core/allocation/desk/setting'
import { AllocationDesk } from '../../core/allocation/desk/desk'
import type { Committed } from '../../core/events/events'
import type { Scheduler } from '../../core/allocation/desk/scheduler'
import type { Model } from '../../core/allocation/model/model'
import type { Job } from '../../core/problem/job'
import { parseObjective } from '../../core/problem/objective'
import { wordsFor } from '../../core/words/words'

export const NOW = { at: '2026-03-02T09:00:00.000Z', date: '2026-03-02' }

export function settingOf(
  names: string[],
  model: Model | null = null,
  retired: string[] = [],
): AllocationSetting {
  const objective = parseObjective(model?.objective ?? 'makespan')
  const machines = names.map((name): AllocationMachine => ({
    name,
    capacity: 1,
    backlog: 0,
    retired: retired.includes(name),
    listed: true,
    ends: null,
  }))
  return { model, objective, machines, words: wordsFor(objective.maximise ? 'share' : 'shop') }
}

/** A desk without a store. What it commits is kept as JSON, from which `reopened` makes another. */
export function pureDesk(
  setting = settingOf(['A', 'B']),
  { seed = 0, scheduler = undefined as Scheduler | undefined } = {},
) {
  const saved: Committed[] = []
  const jobs = new Map<number, Job>()
  const open = (day: AllocationDesk['day']) => {
    const events = saved.filter((event) => event.day === day?.id)
    return new AllocationDesk(setting, { day, events, jobs, nextJob: jobs.size + 1, seed }, scheduler)
  }
  let desk = open(null)
  return {
    saved,
    get desk() {
      return desk
    },
    /** Gives the events that the command led to. */
    perform(command: AllocationCommand, now = NOW) {
      const committed: Committed[] = JSON.parse(JSON.stringify(desk.commit(decide(desk, command, now), now)))
      for (const { newJob } of committed) if (newJob) jobs.set(jobs.size + 1, newJob)
      saved.push(...committed)
      return committed.map(({ event }) => event)
    },
    reopened: () => open(desk.day),
    changeSetting(changed: AllocationSetting) {
      setting = changed
      desk = open(desk.day)
    },
    /** The ids in each machine's line. */
    lines: () =>
      Object.fromEntries(
        setting.machines.map(({ name }) => [name, desk.state.lineOf(name).map(({ job }) => job.id)]),
      ),
  }
}

export type PureDesk = ReturnType<typeof pureDesk>

export function closing({ revision }: AllocationDesk, carryOver: boolean, seed = 0): AllocationCommand {
  return { kind: 'close', revision, carryOver, hindsight: { bound: 0, earliestFinish: 0 }, seed }
}

// The desk as the planner of a generated factory, whose floor follows the lists and reports each start and end.
import { Zone } from '../../core/calendar/zone'
import { close } from '../../core/desk/commands/closing'
import { decideOnClock, type ClockCommand } from '../../core/desk/commands/decide'
import { ClockDesk } from '../../core/desk/desk'
import type { ClockSetting } from '../../core/desk/floor/setting'
import { foreseen } from '../../core/desk/foresight/forecasts'
import { JobTimer } from '../../core/estimate/job-timer'
import type { Committed } from '../../core/events/events'
import type { Job } from '../../core/problem/job'
import { noRunTimes } from '../../core/estimate/run-times'
import { atOnce } from '../../core/problem/sliced'
import { momentText } from '../../core/problem/job-fields'
import type { ClockModel } from '../../core/schedule/dispatch/learned'
import { mean } from '../../core/statistics/mean'
import { wordsFor } from '../../core/words/words'
import {
  LOOKS_AGAIN,
  runFactory,
  scoreOf,
  STOPS,
  type Factory,
  type FactoryOrder,
  type Run,
  type Step,
} from './factory'

export const variationOf = ({ kind }: Factory) => ({
  runs: 1000,
  spread: kind.spread,
  stops: { rate: 1 / STOPS.every, minutes: [0.5, 1, 1.5].map((part) => part * STOPS.minutes) },
  waits: [],
})

export function settingOf(factory: Factory, model: ClockModel | null): ClockSetting {
  return {
    zone: new Zone('UTC'),
    shops: [{ ...factory.shop, version: 0, since: 0 }],
    machines: factory.machines.map((name) => ({ name, capacity: 1, backlog: 0, retired: false })),
    ...{ objective: 'tardiness', moves: true, tools: false, frozenMinutes: 15, odds: 0.9 },
    model,
    records: {
      table: noRunTimes(),
      timer: new JobTimer(noRunTimes()),
      meanFactorOf: () => 1,
      variation: variationOf(factory),
    },
    words: wordsFor('shop'),
  }
}

/** A desk that is made from JSON alone, as after a restart. */
export function reopened(setting: ClockSetting, saved: Committed[]) {
  const events: Committed[] = JSON.parse(JSON.stringify(saved))
  const jobs = new Map(
    events.flatMap(({ event, newJob }) => (newJob && 'job' in event ? [[event.job, newJob] as const] : [])),
  )
  return new ClockDesk(setting, {
    events,
    jobs,
    nextJob: jobs.size + 1,
    revision: events.length,
    lastDay: 0,
    closing: null,
  })
}

/** `look` is called before each order is entered. */
export function runDesk(
  factory: Factory,
  setting: ClockSetting,
  look?: (desk: ClockDesk, saved: Committed[], jobs: Job[], instant: number) => void,
) {
  const { wallAt, timeAt, machines } = factory
  const saved: Committed[] = []
  const desk = reopened(setting, saved)
  const [promises, chances] = [new Map<FactoryOrder, number>(), new Map<FactoryOrder, number>()]
  const numbers = new Map<Step, number>()
  const heads = new Map<string, number | undefined>()
  const counts = { starts: 0, changes: 0 }
  const nowAt = (time: number) => ({ instant: wallAt(time), date: momentText(wallAt(time)).slice(0, 10) })
  const scheduleAt = (time: number) => desk.present(wallAt(time)).schedule
  const perform = (command: ClockCommand, time: number) => {
    const { decided, answer } = atOnce(decideOnClock(desk, command, nowAt(time)))
    saved.push(...desk.commit(decided, nowAt(time)))
    const schedule = scheduleAt(time)
    for (const machine of machines) {
      const [was, is] = [heads.get(machine), schedule.lineOf(machine)[0]?.number]
      if (was !== undefined && was !== is && schedule.floor.jobs.get(was)?.run === undefined) counts.changes++
      heads.set(machine, is)
    }
    return answer
  }
  const named = ({ step, machine }: Run) => ({
    job: numbers.get(step)!,
    option: [...step.usual.keys()].indexOf(machine),
  })

  const ends = runFactory(factory, {
    arrived(order, { now }) {
      const jobs = order.steps.map(({ job }) => job)
      look?.(desk, saved, jobs, wallAt(now))
      const { job } = perform({ kind: 'assign', order: jobs, promise: !order.due }, now) as { job: number }
      order.steps.forEach((step, at) => numbers.set(step, job + at))
      const schedule = scheduleAt(now)
      const steps = schedule.orderWith(schedule.floor.jobs.get(job)!)
      promises.set(order, timeAt(steps[0].said?.promise ?? foreseen(schedule, steps)!.promise))
      chances.set(order, foreseen(schedule, steps)!.chance!)
    },
    choose(machine, steps, { now }) {
      const schedule = scheduleAt(now)
      const assumed = (schedule.stints.get(machine) ?? []).filter(({ run }) => !run.startReported)
      for (const work of [...assumed.map((stint) => stint.work), ...schedule.lineOf(machine)]) {
        const step = steps.find((each) => numbers.get(each) === work.number)
        const startsIn = timeAt(schedule.slotOf(work).start) - now
        if (step || (startsIn > 0 && startsIn <= LOOKS_AGAIN)) return step ?? null
      }
      return null
    },
    started(run) {
      counts.starts++
      perform({ kind: 'start', ...named(run) }, run.start)
    },
    finished: (run) => void perform({ kind: 'finish', ...named(run), at: wallAt(run.end, true) }, run.end),
    stopped: ({ machine, from, to }) => void perform({ kind: 'down', machine, to: wallAt(to, true) }, from),
    morning(now) {
      if (desk.state.floor.jobs.size > 0)
        saved.push(...desk.commit(close(desk, desk, nowAt(now)), nowAt(now)))
    },
  })
  const { orders, cost, kept } = scoreOf(factory, ends, promises)
  const inTime = orders.map((order) => Number(ends.get(order)! <= order.due!))
  const brier = mean(orders.map((order, at) => (chances.get(order)! - inTime[at]) ** 2))
  const skill = 1 - brier / (mean(inTime) * (1 - mean(inTime)))
  return { desk, chances, cost, kept, skill, changes: counts.changes / counts.starts, orders, ends, promises }
}

import type { NamedProblem } from '../../schedule/model/build'
import { NONE } from '../../schedule/model/problem'
import { linesOf, type Sequence } from '../../schedule/timing/plan'
import type { Draft } from '../drafting/draft'
import type { Order } from '../floor/orders'
import { retiredMachines } from '../floor/setting'
import { isWaiting, machineAt, type Work } from '../floor/work'
import { SAME_INSTANT } from '../timing/hours'
import { problemOf } from '../timing/open-work'
import type { Schedule } from '../timing/schedule'

/** The open work as the engine is given it, where job j is `works[j]`. */
export interface EngineView {
  works: Work[]
  problem: NamedProblem
  /** Without the arriving jobs. */
  sequence: Sequence
  /** The jobs of the orders that are only `alsoKnown`. */
  known: number[][]
  /** In the problem's minutes. */
  now: number
}

/** Gives a job's options on machines that are in use and will work again. */
export function liveOptions({ setting, hours, now }: Schedule): (work: Work) => number[] {
  const retired = retiredMachines(setting)
  const known = new Map<string, boolean>()
  const isLive = (machine: string): boolean => {
    let answer = known.get(machine)
    if (answer === undefined)
      known.set(machine, (answer = !retired.has(machine) && hours.nextOpen(machine, now) < Infinity))
    return answer
  }
  return (work) => {
    const live: number[] = []
    for (let option = 0; option < work.job.options.length; option++)
      if (isLive(machineAt(work, option))) live.push(option)
    return live
  }
}

/** Whether a waiting job is pinned, or starts within the frozen time. */
export function stays(schedule: Schedule, work: Work): boolean {
  return (
    work.pinned ??
    schedule.slotOf(work).start < schedule.now + 60 * schedule.setting.frozenMinutes - SAME_INSTANT
  )
}

/**
 * The waiting jobs, and the `arriving` ones with the options that each may take. Jobs that can never end are left
 * out. With `moves`, a waiting job has all its live options, unless a person chose its machine. The orders that
 * are `alsoKnown` follow the others in the problem, whole, and are in no line.
 */
export function engineView(
  schedule: Schedule,
  moves: boolean,
  arriving: ReadonlyMap<number, readonly number[]> = new Map(),
  alsoKnown: readonly Order[] = [],
): EngineView {
  const works = [...schedule.floor.jobs.values()].filter(
    (work) => arriving.has(work.number) || (isWaiting(work) && schedule.slotOf(work).end < Infinity),
  )
  const live = liveOptions(schedule)
  const optionsOf = (work: Work, mayMove: boolean): readonly number[] => {
    const { option = 0 } = work
    const options = mayMove ? live(work) : []
    return options.includes(option) ? options : [...options, option]
  }
  const open = works.map((work) => ({
    work,
    options: arriving.get(work.number) ?? optionsOf(work, moves && !work.held && !work.pinned),
  }))
  const copies = alsoKnown.flatMap((order) =>
    order.map((work) => ({ work, options: optionsOf(work, true), order: -1 - work.order })),
  )
  const problem = problemOf(schedule, [...open, ...copies])
  const indexOf = new Map<number, number>()
  const option = new Int32Array(problem.jobCount).fill(NONE)
  open.forEach(({ work, options }, j) => {
    if (arriving.has(work.number)) return
    indexOf.set(work.number, j)
    option[j] = problem.optionStart[j] + options.indexOf(work.option ?? 0)
  })
  const jobs = Int32Array.from(
    schedule.timing.turns.map((number) => indexOf.get(number)).filter((j) => j !== undefined),
  )
  let next = works.length
  const known = alsoKnown.map((order) => order.map(() => next++))
  return {
    works,
    problem,
    sequence: { jobs, option },
    known,
    now: (schedule.now - problem.clock.origin) / 60,
  }
}

/** Gives the floor the engine's sequence. The jobs that the engine was not shown go to the ends of their lines. */
export function takeSequence(
  draft: Draft,
  schedule: Schedule,
  { works, problem }: Pick<EngineView, 'works' | 'problem'>,
  sequence: Sequence,
): void {
  const shown = new Set(works.map(({ number }) => number))
  linesOf(problem, sequence).forEach((line, i) => {
    const before = schedule.lineOf(problem.machines[i]).map(({ number }) => number)
    const after = [...line.map((j) => works[j].number), ...before.filter((number) => !shown.has(number))]
    if (after.length !== before.length || after.some((number, at) => number !== before[at]))
      draft.setLine(problem.machines[i], after)
  })
  draft.setTurns([
    ...Array.from(sequence.jobs, (j) => works[j].number),
    ...schedule.timing.turns.filter((number) => !shown.has(number)),
  ])
}

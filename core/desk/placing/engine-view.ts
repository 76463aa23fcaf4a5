import type { Lines } from '../../schedule/problem/problem'
import { retiredMachines } from '../floor/setting'
import { isWaiting, machineAt, type Work } from '../floor/work'
import { SAME_INSTANT } from '../timing/hours'
import { packOpenWork, type OpenWork } from '../timing/open-work'
import type { Schedule } from '../timing/schedule'
import { withToolsTogether } from './tools'

/** The open work as the engine is given it, where job j is `works[j]`. */
export interface EngineView {
  works: Work[]
  open: OpenWork
  /** Without the arriving jobs. */
  lines: Lines
  /** The jobs that are pinned, or start within the frozen time. */
  staying: number[]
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

/** Whether a waiting job starts within the frozen time. */
export function isFrozen(schedule: Schedule, work: Work): boolean {
  return schedule.slotOf(work).start < schedule.now + 60 * schedule.setting.frozenMinutes - SAME_INSTANT
}

/**
 * The waiting jobs, and the `arriving` ones with the options that each may take. Jobs that can never end are left
 * out. With `moves`, a waiting job has all its live options, unless a person chose its machine. The jobs that are
 * `alsoKnown` follow the others in the problem, and are in no line.
 */
export function engineView(
  schedule: Schedule,
  moves: boolean,
  arriving: ReadonlyMap<number, readonly number[]> = new Map(),
  alsoKnown: readonly Work[] = [],
): EngineView {
  const { floor, setting, now } = schedule
  const works = [...floor.jobs.values()].filter(
    (work) => arriving.has(work.number) || (isWaiting(work) && schedule.slotOf(work).end < Infinity),
  )
  const live = liveOptions(schedule)
  const optionsOf = (work: Work): readonly number[] => {
    const { number, option = 0, held, pinned } = work
    const given = arriving.get(number)
    if (given) return given
    if (!moves || held || pinned) return [option]
    const options = live(work)
    return options.includes(option) ? options : [...options, option]
  }
  const narrowed = setting.tools
    ? withToolsTogether(schedule, new Map(works.map((work) => [work.number, optionsOf(work)])), arriving)
    : undefined
  const open = packOpenWork(
    schedule,
    [...works, ...alsoKnown],
    (work) => narrowed?.get(work.number) ?? optionsOf(work),
  )
  const indexOf = new Map<number, number>()
  const staying: number[] = []
  works.forEach((work, j) => {
    if (arriving.has(work.number)) return
    indexOf.set(work.number, j)
    if (work.pinned ?? isFrozen(schedule, work)) staying.push(j)
  })
  const lines = open.machines.map(({ name }) =>
    (schedule.timing.lines.get(name) ?? [])
      .map((number) => indexOf.get(number))
      .filter((j) => j !== undefined),
  )
  return { works, open, lines, staying, now: (now - open.origin) / 60 }
}

/** The lines that the engine has changed, by the desk's numbers, with the jobs that it was not shown at their ends. */
export function changedLines(schedule: Schedule, view: EngineView, lines: Lines): Map<string, number[]> {
  const changed = new Map<string, number[]>()
  const shown = new Set(view.works)
  view.open.machines.forEach(({ name }, i) => {
    const before = schedule.lineOf(name)
    const after = [...lines[i].map((j) => view.works[j]), ...before.filter((work) => !shown.has(work))]
    if (after.length !== before.length || after.some((work, at) => work !== before[at]))
      changed.set(
        name,
        after.map(({ number }) => number),
      )
  })
  return changed
}

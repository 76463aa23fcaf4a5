import type { Lines } from '../../../schedule/problem/problem'
import { retiredMachines } from '../floor/setting'
import { isWaiting, machineAt, type Work } from '../floor/work'
import { SAME_INSTANT } from '../timing/hours'
import type { OpenWork } from '../timing/open-work'
import type { Schedule } from '../timing/schedule'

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
    if (!known.has(machine))
      known.set(machine, !retired.has(machine) && hours.nextOpen(machine, now) < Infinity)
    return known.get(machine) === true
  }
  return (work) => [...work.job.options.keys()].filter((option) => isLive(machineAt(work, option)))
}

/**
 * The waiting jobs, and the `arriving` ones with the options that each may take. Jobs that can never end are left
 * out. With `moves`, a waiting job has all its live options, unless a person chose its machine.
 */
export function engineView(
  schedule: Schedule,
  moves: boolean,
  arriving: ReadonlyMap<number, readonly number[]> = new Map(),
): EngineView {
  const { floor, setting, now } = schedule
  const works = [...floor.jobs.values()].filter(
    (work) => arriving.has(work.number) || (isWaiting(work) && schedule.slotOf(work).end < Infinity),
  )
  const live = liveOptions(schedule)
  const open = schedule.openWork(works, (work) => {
    const { number, option = 0, held, pinned } = work
    const given = arriving.get(number)
    if (given) return given
    const options = moves && !held && !pinned ? live(work) : []
    return options.includes(option) ? options : [...options, option]
  })
  const indexOf = new Map(works.flatMap(({ number }, j) => (arriving.has(number) ? [] : [[number, j]])))
  const frozenUntil = now + 60 * setting.frozenMinutes - SAME_INSTANT
  return {
    works,
    open,
    lines: open.machines.map(({ name }) =>
      (schedule.timing.lines.get(name) ?? []).flatMap((number) => indexOf.get(number) ?? []),
    ),
    staying: [...indexOf.values()].filter(
      (j) => works[j].pinned ?? schedule.slotOf(works[j]).start < frozenUntil,
    ),
    now: (now - open.origin) / 60,
  }
}

/** The engine's lines by the desk's numbers, with the jobs that it was not shown at their ends. */
export function linesByMachine(
  schedule: Schedule,
  { works, open }: EngineView,
  lines: Lines,
): Map<string, number[]> {
  const shown = new Set(works.map(({ number }) => number))
  return new Map(
    open.machines.map(({ name }, i) => {
      const unseen = schedule.lineOf(name).filter(({ number }) => !shown.has(number))
      return [name, [...lines[i].map((j) => works[j]), ...unseen].map(({ number }) => number)]
    }),
  )
}

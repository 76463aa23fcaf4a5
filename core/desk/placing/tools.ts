import { groupBy } from '../../problem/group-by'
import { nameKey } from '../../problem/names'
import { sum } from '../../statistics/mean'
import { familyOf, isDone, isPlaced, machineAt, machineOf, minutesAt, type Work } from '../floor/work'
import type { Schedule } from '../timing/schedule'

// A mould or a die can be on only one machine at a time, and the engine knows nothing of that. A machine does one job
// at a time, though, so it is enough to keep the open jobs of each tool on one machine.

type Options = ReadonlyMap<number, readonly number[]>

/** The steps of a route need a tool each. */
function toolOf(work: Work): string | undefined {
  const family = familyOf(work)
  return family && `${nameKey(family)}\t${work.job.step}`
}

/**
 * Narrows the options, by job number, of jobs that share a tool. Those in a line stay on their machine, and the
 * `arriving` ones join them. One that may not run there keeps its options.
 */
export function withToolsTogether(schedule: Schedule, options: Options, arriving: Options): Options {
  const { floor, hours, now } = schedule
  const open = [...floor.jobs.values()].filter(
    (work) => options.has(work.number) || (work.run && !isDone(work) && schedule.slotOf(work).end < Infinity),
  )
  const shared = [...groupBy(open, toolOf)].flatMap(([tool, works]) =>
    tool && works.length > 1 ? [works] : [],
  )
  const optionOn = (work: Work, machine: string): number | undefined =>
    options.get(work.number)?.find((option) => machineAt(work, option) === machine)

  const booked = new Map<string, number>()
  const book = (work: Work, option: number): void => {
    const machine = machineAt(work, option)
    booked.set(machine, (booked.get(machine) ?? 0) + minutesAt(work, option))
  }
  for (const work of open)
    if (isPlaced(work) && !work.run && !arriving.has(work.number)) book(work, work.option)

  /** Of the machines that can take the most of these jobs, the one that would finish them first. */
  const freeMachineFor = (works: readonly Work[]): string => {
    const machines = new Set(
      works.flatMap((work) => (options.get(work.number) ?? []).map((option) => machineAt(work, option))),
    )
    const ranked = Array.from(machines, (machine) => {
      const times = works.flatMap((work) => {
        const option = optionOn(work, machine)
        return option === undefined ? [] : minutesAt(work, option)
      })
      const from = Math.max(now, schedule.freeAt(machine))
      return {
        machine,
        takes: times.length,
        end: hours.after(machine, from, (booked.get(machine) ?? 0) + sum(times)),
      }
    })
    return ranked.sort((a, b) => b.takes - a.takes || a.end - b.end)[0].machine
  }

  const narrowed = new Map(options)
  // The longest first, as in packing bins: the short ones can then even the loads out.
  const length = (works: Work[]): number => sum(works.map((work) => minutesAt(work, 0)))
  for (const works of shared.sort((a, b) => length(b) - length(a))) {
    const holders = works.filter(isPlaced).filter(({ number }) => !arriving.has(number))
    for (const { number, option, run } of holders) if (!run) narrowed.set(number, [option])
    const joining = works.filter(({ number }) => arriving.has(number))
    if (joining.length === 0) continue
    const holder = holders.find(({ run }) => run) ?? holders.at(0)
    const home = holder ? machineOf(holder) : freeMachineFor(joining)
    for (const work of joining) {
      const option = optionOn(work, home)
      if (option === undefined) continue
      narrowed.set(work.number, [option])
      book(work, option)
    }
  }
  return narrowed
}

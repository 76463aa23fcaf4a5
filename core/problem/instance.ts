import type { Day } from './day'
import type { Machine } from './job'
import { nameKey } from './names'
import type { PackedJobs } from './packed'

/** What the solver works on: one list of machines, and every amount divided by its capacity. */
export interface Instance extends PackedJobs {
  machines: string[]
  /** Each machine's load before the first job. */
  start: Float64Array
}

/**
 * Joins days into one instance, in which a backlog counts once a day. A listed machine that no job
 * names takes part only if it has a backlog.
 */
export function poolDays(days: readonly Day[], listed: readonly Machine[] = []): Instance {
  const listing = new Map(listed.map((machine) => [nameKey(machine.name), machine]))
  const indices = new Map<string, number>()
  const machines: Machine[] = []
  const indexOf = (name: string): number => {
    const key = nameKey(name)
    let index = indices.get(key)
    if (index === undefined) {
      indices.set(key, (index = machines.length))
      machines.push(listing.get(key) ?? { name, capacity: 1, backlog: 0 })
    }
    return index
  }

  const total = (size: (day: Day) => number): number => days.reduce((sum, day) => sum + size(day), 0)
  const jobStart = new Int32Array(total((day) => day.jobStart.length - 1) + 1)
  const optionStart = new Int32Array(total((day) => day.optionStart.length - 1) + 1)
  const machine = new Int32Array(total((day) => day.load.length))
  const load = new Float64Array(machine.length)
  let [jobs, options, amounts] = [0, 0, 0]
  for (const day of days) {
    const pooled = day.machines.map(indexOf)
    for (let t = 1; t < day.jobStart.length; t++) jobStart[++jobs] = options + day.jobStart[t]
    for (let k = 1; k < day.optionStart.length; k++) optionStart[++options] = amounts + day.optionStart[k]
    for (let a = 0; a < day.load.length; a++, amounts++) {
      machine[amounts] = pooled[day.machine[a]]
      load[amounts] = day.load[a] / machines[machine[amounts]].capacity
    }
  }
  for (const { name, backlog } of listed) if (backlog > 0) indexOf(name)

  const start = Float64Array.from(machines, ({ backlog, capacity }) => (days.length * backlog) / capacity)
  return { machines: machines.map(({ name }) => name), start, jobStart, optionStart, machine, load }
}

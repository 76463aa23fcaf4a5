import { usualCapacityOf } from './capacity'
import type { Day } from './day'
import type { Machine } from './job'
import { nameKey } from './names'
import type { PackedJobs } from './packed'

/** What the solver works on: one list of machines, and every amount over its capacity. Never changed in place. */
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
  const usual = usualCapacityOf(listed)
  const indices = new Map<string, number>()
  const machines: Machine[] = []
  const indexOf = (name: string): number => {
    const key = nameKey(name)
    let index = indices.get(key)
    if (index === undefined) {
      indices.set(key, (index = machines.length))
      machines.push(listing.get(key) ?? { name, capacity: usual, backlog: 0 })
    }
    return index
  }

  const places = days.map((day) => Int32Array.from(day.machines, indexOf))
  for (const { name, backlog } of listed) if (backlog > 0) indexOf(name)

  const capacities = Float64Array.from(machines, ({ capacity }) => capacity)
  const isAsIs = days.length === 1 && places[0].every((place, i) => place === i && capacities[i] === 1)
  const { jobStart, optionStart, machine, load } = isAsIs ? days[0] : join(days, places, capacities)
  const start = Float64Array.from(machines, ({ backlog, capacity }) => (days.length * backlog) / capacity)
  return { machines: machines.map(({ name }) => name), start, jobStart, optionStart, machine, load }
}

/** `places` gives, for each day, the pooled index of each of its machines. */
function join(days: readonly Day[], places: readonly Int32Array[], capacities: Float64Array): PackedJobs {
  const total = (size: (day: Day) => number): number => days.reduce((sum, day) => sum + size(day), 0)
  const jobStart = new Int32Array(total((day) => day.jobStart.length - 1) + 1)
  const optionStart = new Int32Array(total((day) => day.optionStart.length - 1) + 1)
  const machine = new Int32Array(total((day) => day.load.length))
  const load = new Float64Array(machine.length)
  let jobs = 0
  let options = 0
  let amounts = 0
  for (const [index, day] of days.entries()) {
    const place = places[index]
    for (let t = 1; t < day.jobStart.length; t++) jobStart[++jobs] = options + day.jobStart[t]
    for (let k = 1; k < day.optionStart.length; k++) optionStart[++options] = amounts + day.optionStart[k]
    for (let a = 0; a < day.load.length; a++, amounts++) {
      machine[amounts] = place[day.machine[a]]
      load[amounts] = day.load[a] / capacities[machine[amounts]]
    }
  }
  return { jobStart, optionStart, machine, load }
}

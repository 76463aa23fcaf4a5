import type { Model } from '../model/model'
import type { Machine } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Objective } from '../../problem/objective'
import type { Words } from '../../words/words'
import { placedAmounts, type Placed } from './day-state'

export interface AllocationMachine extends Machine {
  retired: boolean
  /** False for a machine that only past days name. */
  listed: boolean
  /** A link's two nodes. */
  ends: { from: string; to: string } | null
}

/** What a day is run with, apart from its events. A change to any of it calls for a new desk. */
export interface AllocationSetting {
  model: Model | null
  objective: Objective
  /** Retired ones too. */
  machines: readonly AllocationMachine[]
  words: Words
}

/** The keys of the retired machines' names. */
export function retiredKeys({ machines }: AllocationSetting): string[] {
  return machines.filter(({ retired }) => retired).map(({ name }) => nameKey(name))
}

/**
 * The machines that count today, as the day began: work that was carried over is backlog, wherever
 * it stands now. A retired machine counts only while it holds a job.
 */
export function machinesAtStart({ machines }: AllocationSetting, jobs: Iterable<Placed>): Machine[] {
  const bySpelling = new Map<string, number>()
  for (const placed of jobs)
    for (const { machine, load } of placedAmounts(placed))
      bySpelling.set(machine, (bySpelling.get(machine) ?? 0) + (placed.decision ? 0 : load))
  const carried = new Map<string, number>()
  for (const [machine, work] of bySpelling)
    carried.set(nameKey(machine), (carried.get(nameKey(machine)) ?? 0) + work)

  return machines.flatMap(({ name, capacity, backlog, retired }) => {
    const work = carried.get(nameKey(name))
    if (!retired) return { name, capacity, backlog: backlog + (work ?? 0) }
    return work === undefined ? [] : { name, capacity, backlog: work }
  })
}

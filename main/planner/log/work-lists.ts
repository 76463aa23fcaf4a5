import { timedWorkList, type ListedTimes } from '../../../core/desk/reports/work-lists'
import { workList, type LaneJob } from '../../../core/allocation/desk/lanes'
import { mapped, type Sliced } from '../../../core/problem/sliced'
import type { Context } from '../context'
import { unknownMachines } from '../data/machine-rows'
import { listMachines, namerOf } from '../data/machines'
import { machinesOf } from '../events/stored-events'
import { scheduleOf } from './shop-day'
import { foldDay, loggedDays } from './days'

interface WorkList {
  name: string
  jobs: (LaneJob & Partial<ListedTimes>)[]
}

/** A list for each machine that has jobs on the day, or for the one that is given. */
export function* workLists(context: Context, day: number, machine?: string): Sliced<WorkList[]> {
  const { store } = context
  const machines = listMachines(store)
  const nameOf = namerOf(machines)
  function* listed(all: readonly string[], jobsOn: (name: string) => WorkList['jobs']): Sliced<WorkList[]> {
    const lists = yield* mapped(machine === undefined ? all : [nameOf(machine)], (name) => ({
      name,
      jobs: jobsOn(name),
    }))
    return lists.filter(({ jobs }) => jobs.length > 0)
  }

  const onClock = loggedDays(store).find(({ id, clock }) => id === day && clock)
  if (onClock) {
    const schedule = yield* scheduleOf(context, onClock)
    const names = schedule.setting.machines.map(({ name }) => name)
    return yield* listed(names, (name) => timedWorkList(schedule, name))
  }
  const { state } = yield* foldDay(store, day, nameOf)
  const gone = unknownMachines(machines, machinesOf(Array.from(state.placed.values(), ({ job }) => job)))
  return yield* listed([...machines.map(({ name }) => name), ...gone], (name) => workList(state, name))
}

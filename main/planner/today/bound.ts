import type { DayStatus } from '../../../core/assign/dispatcher'
import { amountsOf } from '../../../core/day/choice'
import { inHindsight, type Placed } from '../../../core/day/placed'
import { machinesAtStart } from '../../../core/day/run'
import { dayOf } from '../../../core/problem/day'
import { nameKey } from '../../../core/problem/names'
import type { Context } from '../context'
import type { Desk } from './desk'
import { tightBound, type BoundInput } from './tasks'

/** Up to here the solver takes a few milliseconds, so the bound comes with every view. */
const SMALL_DAY = { options: 2500, machines: 40 }

export interface Bound {
  value: number
  /** False while a closer one has yet to be worked out. */
  tight: boolean
}

function capacitiesOf({ machines }: DayStatus): (machine: string) => number {
  const capacities = new Map(machines.map(({ name, capacity }) => [nameKey(name), capacity]))
  return (machine) => capacities.get(nameKey(machine)) ?? 1
}

function boundInput({ live: { setting, state }, objective }: Desk, status: DayStatus): BoundInput {
  const capacityOf = capacitiesOf(status)
  const own = state.ownJobs()
  return {
    day: dayOf(
      '',
      own.map((placed) => inHindsight(placed, setting.retired)),
    ),
    objective,
    machines: machinesAtStart(setting, state).map((machine) => ({
      ...machine,
      capacity: capacityOf(machine.name),
    })),
    split: own.some(({ choice }) => typeof choice !== 'number'),
  }
}

/** The most by which moves and real times can have lowered the optimum under the dispatcher's bound. */
function slackOf(jobs: readonly Placed[], status: DayStatus): number {
  const capacityOf = capacitiesOf(status)
  let slack = 0
  for (const { job, decision, moved, real } of jobs)
    if (decision && (moved || real !== undefined))
      for (const { machine, load } of amountsOf(job, decision.choice))
        slack += Math.max(0, load - (moved ? 0 : (real ?? 0))) / capacityOf(machine)
  return slack
}

/** The best valid bound that can be had at once. */
export function boundNow(desk: Desk, status: DayStatus): Bound {
  const { maximise } = desk.objective
  // A bound that rounding has put on the wrong side of the result would show as better than perfect.
  const within = (value: number): number => (maximise ? Math.max : Math.min)(value, status.value)
  if (status.jobs === 0) return { value: status.value, tight: true }

  const placed = [...desk.live.state.placed.values()]
  const options = placed.reduce((sum, { job }) => sum + job.options.length, 0)
  const small = options <= SMALL_DAY.options && status.machines.length <= SMALL_DAY.machines
  if (small && desk.bound?.revision !== desk.revision)
    desk.bound = { value: tightBound(boundInput(desk, status)), revision: desk.revision }
  if (desk.bound?.revision === desk.revision) return { value: within(desk.bound.value), tight: true }
  if (maximise) return { value: status.bound, tight: false }

  // More jobs can only raise the optimum, so an older bound holds until something is corrected.
  const older = desk.bound && desk.bound.revision >= desk.correctedAt ? desk.bound.value : 0
  return { value: within(Math.max(older, status.bound - slackOf(placed, status))), tight: false }
}

/** Works the tight bound out on a worker, unless it is known. */
export async function tighten(context: Context, desk: Desk): Promise<void> {
  const status = desk.live.run.dispatcher.status()
  if (boundNow(desk, status).tight) return
  const { revision } = desk
  const value = await context.runTask('today.bound', boundInput(desk, status))
  if (revision >= (desk.bound?.revision ?? 0)) desk.bound = { value, revision }
}

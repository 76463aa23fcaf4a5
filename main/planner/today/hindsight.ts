import type { DayStatus } from '../../../core/assign/dispatcher'
import { amountsOf } from '../../../core/desk/day/choice'
import { lookBack, type DaySoFar, type LookBack } from '../../../core/desk/reports/look-back'
import { inHindsight, type Placed } from '../../../core/desk/day/placed'
import { machinesAtStart } from '../../../core/desk/scheduling/run'
import { dayOf } from '../../../core/problem/day'
import { nameKey } from '../../../core/problem/names'
import type { Context } from '../context'
import { openDesk, type Desk } from './desk'

/** Up to here the solver takes a few milliseconds, so every view comes settled. */
const SMALL_DAY = { options: 2500, machines: 40 }

export interface Hindsight extends LookBack {
  /** False while closer figures have yet to be worked out. The bound is valid all the same. */
  settled: boolean
}

function capacitiesOf({ machines }: DayStatus): (machine: string) => number {
  const capacities = new Map(machines.map(({ name, capacity }) => [nameKey(name), capacity]))
  return (machine) => capacities.get(nameKey(machine)) ?? 1
}

function daySoFar({ live: { setting, state }, objective }: Desk, status: DayStatus): DaySoFar {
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

/** The best figures that can be had at once. */
export function hindsightNow(desk: Desk, status: DayStatus): Hindsight {
  const { revision, objective, live } = desk
  const { value, earliestFinish } = status
  if (status.jobs === 0) return { bound: value, earliestFinish: value, settled: true }

  const placed = [...live.state.placed.values()]
  const options = placed.reduce((sum, { job }) => sum + job.options.length, 0)
  const small = options <= SMALL_DAY.options && status.machines.length <= SMALL_DAY.machines
  if (small && desk.lookedBack?.revision !== revision)
    desk.lookedBack = { ...lookBack(daySoFar(desk, status)), revision }

  // A bound that rounding has put on the wrong side of the result would show as better than perfect.
  const within = (bound: number): number => (objective.maximise ? Math.max : Math.min)(bound, value)
  const last = desk.lookedBack
  if (last?.revision === revision)
    return { bound: within(last.bound), earliestFinish: last.earliestFinish, settled: true }
  if (objective.maximise) return { bound: status.bound, earliestFinish, settled: false }

  // More jobs can only raise the optimum, so an older bound holds until something is corrected.
  const older = last && last.revision >= desk.correctedAt ? last.bound : 0
  return {
    bound: within(Math.max(older, status.bound - slackOf(placed, status))),
    earliestFinish,
    settled: false,
  }
}

/** The desk once a worker has looked back over its day. It may have moved on meanwhile. */
export async function settledDesk(context: Context): Promise<Desk> {
  const desk = openDesk(context)
  const status = desk.live.run.dispatcher.status()
  if (hindsightNow(desk, status).settled) return desk
  const { revision } = desk
  const found = await context.runTask('today.lookBack', daySoFar(desk, status))
  if (revision >= (desk.lookedBack?.revision ?? 0)) desk.lookedBack = { ...found, revision }
  return openDesk(context)
}

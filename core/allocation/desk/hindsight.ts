import { amountsOf } from '../../events/choice'
import { packedDay } from '../../events/packed-day'
import { jobsOf, type Day } from '../../problem/day'
import type { Machine } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Objective } from '../../problem/objective'
import { atOnce, type Sliced } from '../../problem/sliced'
import { Allocator, type DayStatus } from '../assign/allocator'
import { bracketOptimum, hindsightBound } from '../evaluate/optimum'
import { inHindsight, type Placed } from './day-state'
import type { AllocationDesk } from './desk'
import { machinesAtStart, retiredKeys } from './setting'

/** The day so far as it really was: with its real times, capacities and machines that were down. */
interface DaySoFar {
  day: Day
  objective: Objective
  machines: Machine[]
  /** Whether some job was split, which can beat every plan of whole jobs. */
  split: boolean
}

export interface LookBack {
  /** What no plan could have beaten. */
  bound: number
  /**
   * The value that the rule "earliest finish" would have reached with the real times. The allocator's own
   * figure uses the planned ones.
   */
  earliestFinish: number
}

export function lookBack({ day, objective, machines, split }: DaySoFar): LookBack {
  const bound =
    split && !objective.maximise
      ? bracketOptimum(day, objective, machines).lower
      : hindsightBound(day, objective, machines)
  const plain = new Allocator({
    model: null,
    objective: objective.name,
    machines,
    policy: 'earliest-finish',
  })
  for (const job of jobsOf(day)) plain.record(job, plain.choose(job).shares)
  return { bound, earliestFinish: plain.value() }
}

/** Up to this size the solver takes a few milliseconds, so the day's bound is worked out for every view. */
const SMALL_DAY = { options: 2500, machines: 40 }

export interface HindsightFigures extends LookBack {
  /** False while closer figures have yet to be worked out. The bound is valid all the same. */
  settled: boolean
}

/** A desk's day in hindsight. It remembers the last look back, which for a large day is made elsewhere. */
export class Hindsight {
  private last?: LookBack & { revision: number }

  constructor(private readonly desk: AllocationDesk) {}

  /** The best figures that can be had at once. */
  figures(status: DayStatus): HindsightFigures {
    const { revision, correctedAt, setting, state } = this.desk
    const { maximise } = setting.objective
    const { value, earliestFinish } = status
    if (status.jobs === 0) return { bound: value, earliestFinish: value, settled: true }

    const placed = [...state.placed.values()]
    const options = placed.reduce((sum, { job }) => sum + job.options.length, 0)
    const small = options <= SMALL_DAY.options && status.machines.length <= SMALL_DAY.machines
    if (small && this.last?.revision !== revision)
      this.remember(lookBack(atOnce(this.daySoFar(status))), revision)

    // A bound that rounding has put on the wrong side of the result would show as better than perfect.
    const within = (bound: number): number => (maximise ? Math.max : Math.min)(bound, value)
    const { last } = this
    if (last?.revision === revision)
      return { bound: within(last.bound), earliestFinish: last.earliestFinish, settled: true }
    if (maximise) return { bound: status.bound, earliestFinish, settled: false }

    // More jobs can only raise the optimum, so an older bound holds until something is corrected.
    const older = last && last.revision >= correctedAt ? last.bound : 0
    return {
      bound: within(Math.max(older, status.bound - slackOf(placed, status))),
      earliestFinish,
      settled: false,
    }
  }

  /** What `lookBack` needs, as plain data that a thread can be sent. */
  *daySoFar(status: DayStatus): Sliced<DaySoFar> {
    const { setting, state } = this.desk
    const [capacityOf, retired, own] = [capacitiesOf(status), retiredKeys(setting), state.ownJobs()]
    return {
      day: yield* packedDay('', own, (placed) => inHindsight(placed, retired)),
      objective: setting.objective,
      machines: machinesAtStart(setting, state.placed.values()).map((machine) => ({
        ...machine,
        capacity: capacityOf(machine.name),
      })),
      split: own.some(({ choice }) => typeof choice !== 'number'),
    }
  }

  /** Keeps what was found for the day as it stood at that revision, unless it has something newer. */
  remember(found: LookBack, revision: number): void {
    if (revision >= (this.last?.revision ?? 0)) this.last = { ...found, revision }
  }
}

function capacitiesOf({ machines }: DayStatus): (machine: string) => number {
  const capacities = new Map(machines.map(({ name, capacity }) => [nameKey(name), capacity]))
  return (machine) => capacities.get(nameKey(machine)) ?? 1
}

/** The most by which moves and real times can have lowered the optimum under the scheduler's bound. */
function slackOf(jobs: readonly Placed[], status: DayStatus): number {
  const capacityOf = capacitiesOf(status)
  let slack = 0
  for (const { job, decision, moved, real } of jobs)
    if (decision && (moved || real !== undefined))
      for (const { machine, load } of amountsOf(job, decision.choice))
        slack += Math.max(0, load - (moved ? 0 : (real ?? 0))) / capacityOf(machine)
  return slack
}

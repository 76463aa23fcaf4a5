import { objectiveValue, type Objective } from '../../problem/objective'
import type { PackedJobs } from '../../problem/packed'
import { cheapest, type Costs, type Loads } from './loads/plain-rules'
import type { Roster } from './loads/roster'
import { addOption } from './loads/tally'

/** A rule that learns nothing, run on the same jobs beside the real day. */
export class Shadow implements Loads {
  readonly amount: number[]
  readonly capacity: readonly number[]

  constructor(
    private readonly roster: Roster,
    private readonly rule: (job: PackedJobs, loads: Loads) => Costs,
  ) {
    this.amount = [...roster.amount]
    this.capacity = roster.capacity
  }

  add(job: PackedJobs): void {
    addOption(this.amount, job, cheapest(this.rule(job, this)))
  }

  /** Keeps a correction of the real loads from counting for or against the rule. */
  adjust(machine: number, change: number): void {
    this.amount[machine] = Math.max(0, (this.amount[machine] ?? 0) + change)
  }

  value(objective: Objective): number {
    return objectiveValue(objective, this.roster.loadsToday(this.amount))
  }
}

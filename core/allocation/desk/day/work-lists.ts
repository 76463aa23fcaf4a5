import type { Job, JobRecord } from '../../../problem/job'
import { detailsOf } from '../../../problem/job-fields'
import { nameKey } from '../../../problem/names'
import { isOverride } from '../../../events/choice'
import type { DayState } from './day-state'
import { placedAmounts, type Placed } from './placed'

/** A job's part on one machine. Flags are left out when false, since a day may have thousands. */
export interface LaneJob extends JobRecord {
  number: number
  amount: number
  /** The path, for a job that loads several machines. */
  option?: string
  /** The machine's part of a job that was split. */
  share?: number
  /** In a brief view: it stands for this many jobs, has the sum of their amounts and shares, and no id. */
  count?: number
  done?: true
  carried?: true
  /** Put here by the operator, against the recommendation or by a move. */
  overruled?: true
}

/** A machine's line as it is shown: the jobs that are done, then the rest in their order. */
export function workList(state: DayState, machine: string): LaneJob[] {
  const key = nameKey(machine)
  const list: LaneJob[] = []
  for (const placed of state.lineOf(machine).sort((a, b) => Number(b.done) - Number(a.done))) {
    const amounts = placedAmounts(placed)
    for (const { machine, load } of amounts)
      if (amounts.length === 1 || nameKey(machine) === key) list.push(laneJob(placed, machine, load))
  }
  return list
}

function laneJob(
  { number, job, choice, decision, done, moved }: Placed,
  machine: string,
  amount: number,
): LaneJob {
  return {
    number,
    id: job.id,
    amount,
    option: typeof choice === 'number' ? job.options[choice].name : undefined,
    share: typeof choice === 'number' ? undefined : shareOn(job, choice, machine),
    done: done || undefined,
    carried: !decision || undefined,
    overruled: moved || (decision && isOverride(decision)) || undefined,
    ...detailsOf(job),
  }
}

function shareOn({ options }: Job, shares: readonly number[], machine: string): number {
  const uses = (option: number): boolean =>
    options[option].amounts.some((amount) => amount.machine === machine)
  return shares.reduce((sum, share, option) => (uses(option) ? sum + share : sum), 0)
}

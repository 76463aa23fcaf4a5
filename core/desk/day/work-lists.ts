import { recordOf, type Job, type JobRecord } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { isOverride } from './choice'
import type { DayState } from './day-state'
import { placedAmounts } from './placed'

/** A job's part on one machine. Flags are left out when false, since a day may have thousands. */
export interface LaneJob extends JobRecord {
  number: number
  amount: number
  /** The path, for a job that loads several machines. */
  option?: string
  /** The machine's part of a job that was split. */
  share?: number
  done?: true
  carried?: true
  /** Put here by the operator, against the recommendation or by a move. */
  overruled?: true
}

/** Each machine's jobs, by its name's key: those that are done, then the rest in the order they came. */
export function workByMachine(state: DayState): Map<string, LaneJob[]> {
  const lists = new Map<string, LaneJob[]>()
  const bySpelling = new Map<string, LaneJob[]>()
  const listOf = (machine: string): LaneJob[] => {
    let list = bySpelling.get(machine)
    if (!list) {
      list = lists.get(nameKey(machine)) ?? []
      lists.set(nameKey(machine), list)
      bySpelling.set(machine, list)
    }
    return list
  }
  const placings = [...state.placed.values()].sort((a, b) => Number(b.done) - Number(a.done))
  for (const placed of placings) {
    const { number, job, choice, decision } = placed
    const overruled = placed.moved || (decision && isOverride(decision))
    for (const { machine, load } of placedAmounts(placed)) {
      listOf(machine).push({
        number,
        ...recordOf(job),
        amount: load,
        option: typeof choice === 'number' ? job.options[choice].name : undefined,
        share: typeof choice === 'number' ? undefined : shareOn(job, choice, machine),
        done: placed.done || undefined,
        carried: !decision || undefined,
        overruled: overruled || undefined,
      })
    }
  }

  return lists
}

function shareOn({ options }: Job, shares: readonly number[], machine: string): number {
  const uses = (option: number): boolean =>
    options[option].amounts.some((amount) => amount.machine === machine)
  return shares.reduce((sum, share, option) => (uses(option) ? sum + share : sum), 0)
}

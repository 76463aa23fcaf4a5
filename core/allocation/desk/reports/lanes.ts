import type { DayStatus } from '../../assign/report'
import { nameKey } from '../../../problem/names'
import { workList, type LaneJob } from '../day/work-lists'
import type { Desk } from '../desk'

const { compare } = new Intl.Collator('en', { numeric: true })

export interface Lane {
  name: string
  /** Over capacity. */
  load: number
  amount: number
  capacity: number
  usualCapacity: number
  backlog: number
  down: { at: string; reason?: string } | null
  retired: boolean
  /** A link's two nodes. */
  ends: { from: string; to: string } | null
  jobs: LaneJob[]
}

/** The machines that count today: those that the user listed in that order, then the others by name. */
export function lanesOf({ state, setting: { machines } }: Desk, status: DayStatus): Lane[] {
  const listed = new Map(machines.map((machine, place) => [nameKey(machine.name), { ...machine, place }]))
  const lanes = status.machines.map(({ name, load, amount, capacity }): Lane => {
    const key = nameKey(name)
    const machine = listed.get(key)
    return {
      name: machine?.name ?? name,
      load,
      amount,
      capacity,
      usualCapacity: machine?.capacity ?? 1,
      backlog: machine && !machine.retired ? machine.backlog : 0,
      down: state.down.get(key) ?? null,
      retired: machine?.retired ?? false,
      ends: machine?.ends ?? null,
      jobs: workList(state, name),
    }
  })

  const placeOf = ({ name }: Lane): number => {
    const machine = listed.get(nameKey(name))
    return machine?.listed ? machine.place : machines.length
  }
  return lanes.sort((a, b) => placeOf(a) - placeOf(b) || compare(a.name, b.name))
}

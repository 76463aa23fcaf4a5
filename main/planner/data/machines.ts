import { usualCapacityOf } from '../../../core/problem/capacity'
import type { Machine } from '../../../core/problem/job'
import { nameKey } from '../../../core/problem/names'
import type { Link } from '../../../core/problem/link'
import type { Reader } from '../../store/store'

export interface StoredMachine extends Machine {
  id: number
  formerNames: string[]
  retired: boolean
  /** False for a machine that only past days name. */
  listed: boolean
  /** Set for a link of a network. */
  ends: Omit<Link, 'capacity'> | null
}

interface Row extends Omit<Machine, 'family'> {
  id: number
  family: string | null
  former_names: string
  retired: number
  listed: number
  from_node: string | null
  to_node: string
  length: number | null
}

export type Namer = (name: string) => string

/** Every machine, retired ones too, in the order in which they came. */
export function listMachines(reader: Reader): StoredMachine[] {
  return reader.all<Row>('SELECT * FROM machines ORDER BY id').map((row) => ({
    id: row.id,
    name: row.name,
    formerNames: JSON.parse(row.former_names),
    capacity: row.capacity,
    backlog: row.backlog,
    ...(row.family !== null && { family: row.family }),
    retired: row.retired === 1,
    listed: row.listed === 1,
    ends:
      row.from_node === null
        ? null
        : { from: row.from_node, to: row.to_node, length: row.length ?? undefined },
  }))
}

/** Finds a machine by any name that it has had, in any letter case. */
export function machineFinder(
  machines: readonly StoredMachine[],
): (name: string) => StoredMachine | undefined {
  const byKey = new Map<string, StoredMachine>()
  for (const machine of machines)
    for (const name of [machine.name, ...machine.formerNames]) byKey.set(nameKey(name), machine)
  const found = new Map<string, StoredMachine | undefined>()
  return (name) => {
    if (!found.has(name)) found.set(name, byKey.get(nameKey(name)))
    return found.get(name)
  }
}

export function namerOf(machines: readonly StoredMachine[]): Namer {
  const find = machineFinder(machines)
  return (name) => find(name)?.name ?? name
}

/** Gives a machine's present name for any that it has had. Other names pass unchanged. */
export function machineNamer(reader: Reader): Namer {
  return namerOf(listMachines(reader))
}

/**
 * The present names for a list in which each place stands for one machine. Of two that have been merged since,
 * the one that was given up keeps its old name, which no job has any more.
 */
export function distinctPresentNames(reader: Reader, names: readonly string[]): string[] {
  const present = names.map(machineNamer(reader))
  const taken = new Set(names.filter((name, at) => name === present[at]))
  return names.map((name, at) => {
    if (taken.has(present[at])) return name
    taken.add(present[at])
    return present[at]
  })
}

/** The links in use. */
export function linksOf(machines: readonly StoredMachine[]): Link[] {
  return machines.flatMap(({ ends, capacity, retired }) => (ends && !retired ? [{ ...ends, capacity }] : []))
}

/** What a newcomer gets. */
export function usualCapacity(machines: readonly StoredMachine[]): number {
  return usualCapacityOf(machines.filter(({ retired }) => !retired))
}

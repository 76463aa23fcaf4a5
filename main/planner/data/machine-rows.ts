import type { Machine } from '../../../core/problem/job'
import { nameKey } from '../../../core/problem/names'
import { linkName, type Link } from '../../../core/problem/link'
import type { Transaction } from '../../store/store'
import { listMachines, machineFinder, usualCapacity, type StoredMachine } from './machines'

/** What a file or a form says of a machine. What it leaves out stays as it is. */
export type MachineEntry = Pick<Machine, 'name'> &
  Partial<Pick<StoredMachine, 'capacity' | 'backlog' | 'ends' | 'family'>>

export interface MachineChange {
  before: StoredMachine | null
  after: StoredMachine
}

export function linkEntry({ capacity, ...ends }: Link): MachineEntry {
  return { name: linkName(ends), capacity, ends }
}

/** What listing these machines would change. A former name finds its machine, and does not rename it. */
export function planMachines(
  machines: readonly StoredMachine[],
  entries: readonly MachineEntry[],
): MachineChange[] {
  const find = machineFinder(machines)
  const usual = usualCapacity(machines)
  let lastId = machines.at(-1)?.id ?? 0
  return entries.map(({ name, capacity, backlog, ends, family }) => {
    const before = find(name) ?? null
    const after: StoredMachine = {
      ...(before ?? { id: ++lastId, name, formerNames: [], retired: false }),
      capacity: capacity ?? before?.capacity ?? usual,
      backlog: backlog ?? before?.backlog ?? 0,
      ends: ends ? { ...ends, length: ends.length ?? before?.ends?.length } : (before?.ends ?? null),
      ...(family !== undefined && { family }),
      listed: true,
    }
    return { before, after }
  })
}

export function saveMachine(transaction: Transaction, machine: StoredMachine): void {
  const { id, name, formerNames, capacity, backlog, retired, listed, ends, family } = machine
  transaction.run(
    `REPLACE INTO machines (id, name, former_names, capacity, backlog, retired, listed, from_node, to_node, length, family)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    [
      ...[id, name, JSON.stringify(formerNames), capacity, backlog, Number(retired), Number(listed)],
      ...[ends?.from ?? null, ends?.to ?? null, ends?.length ?? null, family ?? null],
    ],
  )
}

/** Adds the machines that are new, and updates the others. */
export function putMachines(transaction: Transaction, entries: readonly MachineEntry[]): MachineChange[] {
  const changes = planMachines(listMachines(transaction), entries)
  for (const { after } of changes) saveMachine(transaction, after)
  return changes
}

export function putLinks(transaction: Transaction, links: readonly Link[]): void {
  putMachines(transaction, links.map(linkEntry))
}

/** The names that no machine has had, each once. */
export function unknownMachines(machines: readonly StoredMachine[], names: Iterable<string>): string[] {
  const find = machineFinder(machines)
  const unknown = new Map<string, string>()
  for (const name of new Set(names))
    if (!find(name) && !unknown.has(nameKey(name))) unknown.set(nameKey(name), name)
  return [...unknown.values()]
}

/** Adds the machines that past days name, and removes those that nothing names or lists any more. */
export function matchMachinesToDays(transaction: Transaction): void {
  const machines = listMachines(transaction)
  const batches = transaction.all<{ machines: string }>('SELECT machines FROM batches ORDER BY rowid')
  const edits = transaction.all<{ machine: string }>('SELECT DISTINCT machine FROM run_time_edits')
  const names = new Set(batches.flatMap(({ machines }): string[] => JSON.parse(machines)))
  for (const { machine } of edits) names.add(machine)
  const entries = unknownMachines(machines, names).map((name) => ({ name }))
  for (const { after } of planMachines(machines, entries))
    saveMachine(transaction, { ...after, listed: false })

  const named = new Set(Array.from(names, machineFinder(machines)))
  for (const machine of machines)
    if (!machine.listed && !named.has(machine))
      transaction.run('DELETE FROM machines WHERE id = ?', [machine.id])
}

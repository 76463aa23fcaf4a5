import { InputError } from '../../../core/problem/input-error'
import { nameKey } from '../../../core/problem/names'
import { linkName, type Link } from '../../../core/problem/link'
import type { Reader, Transaction } from '../../store/store'
import { putLinks, putMachines, saveMachine, type MachineEntry } from './machine-rows'
import { listMachines, machineFinder, type StoredMachine } from './machines'

interface MachineEdit extends Partial<Pick<StoredMachine, 'name' | 'capacity' | 'backlog' | 'retired'>> {
  /** Of a link. Null makes it count as one hop. */
  length?: number | null
  /** What it is set up for now. Null if that is not known. */
  family?: string | null
}

export function addMachine(transaction: Transaction, entry: MachineEntry): void {
  requireFree(transaction, entry.name)
  putMachines(transaction, [entry])
}

export function addLink(transaction: Transaction, link: Link, bothWays: boolean): void {
  if (nameKey(link.from) === nameKey(link.to))
    throw new InputError(`The link starts and ends at "${link.from}".`, 'Give two different nodes.')
  const links = bothWays ? [link, { ...link, from: link.to, to: link.from }] : [link]
  for (const each of links) requireFree(transaction, linkName(each))
  putLinks(transaction, links)
}

export function editMachine(transaction: Transaction, id: number, edit: MachineEdit): void {
  const machine = listMachines(transaction).find((each) => each.id === id)
  if (!machine) throw new InputError('That entry is no longer in the list.', 'Add it again.')
  const { name = machine.name, capacity = machine.capacity, backlog = machine.backlog } = edit
  const { retired = machine.retired, length = machine.ends?.length } = edit
  if (machine.ends && name !== machine.name)
    throw new InputError('A link is named after its two ends.', 'Retire it and add another.')
  requireFree(transaction, name, id)

  const formerNames = [...machine.formerNames, machine.name].filter((was) => nameKey(was) !== nameKey(name))
  const ends = machine.ends && { ...machine.ends, length: length ?? undefined }
  const family = edit.family === undefined ? machine.family : (edit.family ?? undefined)
  saveMachine(transaction, {
    ...machine,
    name,
    formerNames,
    capacity,
    backlog,
    retired,
    ends,
    family,
    listed: true,
  })
}

/** Past days and logs keep the names that they were made with, so a name is never passed on. */
function requireFree(reader: Reader, name: string, ownId?: number): void {
  const holder = machineFinder(listMachines(reader))(name)
  if (!holder || holder.id === ownId) return
  if (nameKey(holder.name) !== nameKey(name))
    throw new InputError(
      `"${name}" is a former name of "${holder.name}", and its records still go by it.`,
      'Choose another name.',
    )
  throw new InputError(
    `"${holder.name}" is in the list already${holder.retired ? ', retired' : ''}.`,
    holder.retired
      ? 'Bring it back, or choose another name.'
      : ownId === undefined
        ? 'Edit that entry, or choose another name.'
        : 'Choose another name, or merge the two if they are one.',
  )
}

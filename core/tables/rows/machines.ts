import type { Machine } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Field } from '../choices'
import type { Mapping } from '../columns/mapping'
import { unitInHeader } from '../header/wording'
import { BadRow, rowList } from '../findings'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit, LIMITS } from '../limits'
import { quote, type Cell } from '../sheet'
import { Amounts } from './amounts'
import { optionalName, requiredName } from './names'
import { columnsOf, type RowReader } from './row-reader'
import { needsReader } from './rules'

export function positiveCapacity(capacity: number, column: number | undefined): number {
  if (capacity > 0) return capacity
  throw new BadRow('A capacity of 0 could take no work.', 'Give more than 0, or leave the row out.', column)
}

export function machinesReader(mapping: Mapping): RowReader {
  const { table } = mapping
  const amounts = new Amounts(table, columnsOf(mapping, ['capacity', 'backlog', 'count']))
  const timesOf = (field: Field): ((cells: Cell[]) => number | undefined) => {
    const column = mapping.column(field)
    if (column === undefined) return () => undefined
    const stated = unitInHeader(table.header.labels[column])
    const read = amounts.times(column, stated)
    // The header wins, since the unit chosen may be that of the jobs. A capacity may be a bare ratio.
    const unit = stated.unit ?? (field === 'capacity' ? 'minutes' : undefined)
    return (cells) => read(cells[column], unit)
  }
  const [capacityOf, backlogOf] = [timesOf('capacity'), timesOf('backlog')]
  const needsOf = needsReader(mapping.column('needs'))
  const machines = new Map<string, Machine>()
  // A file that was only guessed to be a list may be a work log, whose rows must not be deleted.
  const isGuessed = table.choices.layout === undefined
  const unsized: number[] = []
  return {
    columns: columnsOf(mapping, LAYOUT_FIELDS.machines),
    add(cells, row) {
      const name = requiredName(cells, mapping.column('machine'), 'machine')
      if (machines.has(nameKey(name)))
        throw new BadRow(
          `The machine ${quote(name)} is listed twice.`,
          isGuessed
            ? 'If this is not a list of machines, choose its layout. If it is, give each machine one row.'
            : 'Keep one of its rows.',
          mapping.column('machine'),
        )
      const given = capacityOf(cells)
      const family = optionalName(cells, mapping.column('family'))
      const machine: Machine = {
        name,
        capacity: positiveCapacity(given ?? 1, mapping.column('capacity')),
        backlog: backlogOf(cells) ?? 0,
      }
      if (family && family !== '-') machine.family = family
      const [count = 1, needs] = [amounts.number(cells, mapping.column('count')), needsOf(cells)]
      if (!Number.isInteger(count) || count < 1 || count > LIMITS.machines)
        throw new BadRow(
          `${quote(count)} is not a count of machines.`,
          `Give a whole number from 1 to ${LIMITS.machines}, or leave the row out.`,
          mapping.column('count'),
        )
      if (count > 1) machine.count = count
      if (needs !== undefined) machine.needs = needs
      if (given === undefined) unsized.push(row)
      checkLimit('machines', machines.set(nameKey(name), machine).size)
    },
    finish() {
      if (unsized.length > 0 && unsized.length < machines.size)
        table.findings.note(
          `A missing capacity counts as 1 (${rowList(unsized)}). Check that it is on the scale of the others.`,
        )
      return { layout: 'machines', machines: [...machines.values()] }
    },
  }
}

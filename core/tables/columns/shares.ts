import { divides, POLICIES } from '../../problem/policy'
import { BadRow } from '../findings'
import { cellText, quote, type Cell } from '../sheet'
import type { Table } from '../header/table'
import type { Mapping } from './mapping'

// The log of `loadline assign` has a row for each job, or under a policy that divides jobs for each part of one.

/** The column of shares, if this is such a log. */
export function shareColumn({ header: { labels } }: Table): number | undefined {
  return labels.includes('share') && labels.includes('rule') ? labels.indexOf('share') : undefined
}

export function dividesJobs(table: Table): boolean {
  if (shareColumn(table) === undefined) return false
  const rules = table.values(table.header.labels.indexOf('rule'))
  return POLICIES.some((policy) => divides(policy) && rules.includes(policy))
}

/** Such a log joins an option's machines with a plus, and gives only the largest of their amounts. */
export function checkOneMachine(mapping: Mapping, cells: Cell[]): void {
  const column = mapping.column('machine')
  const machine = cellText(cells[column ?? -1])
  if (machine.includes(' + ') && cells[mapping.table.header.labels.indexOf('option')])
    throw new BadRow(
      `${quote(machine)} stands for several machines, and this log does not say what each of them took.`,
      'Import the file of jobs that was assigned instead.',
      column,
    )
}

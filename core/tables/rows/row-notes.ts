import type { Mapping } from '../columns/mapping'
import { UNUSED_COLUMNS } from '../findings'
import { quote, quoteAll } from '../sheet'

const KIND_OF_ROW = /typ|tipo|status|statut|estado|event|kind|(?<!p|st)art\b/i
const MOST_KINDS = 8

export function noteUnusedColumns({ table, layout }: Mapping, used: readonly number[]): void {
  const { header, findings, choices } = table
  const taken = new Set(used)
  const unused = [...header.headers.keys()].filter(
    (column) => !taken.has(column) && table.values(column).length > 0,
  )
  if (unused.length)
    findings.note(
      `${UNUSED_COLUMNS}: ${quoteAll(
        unused.map((column) => header.headers[column]),
        40,
      )}.`,
    )
  for (const column of unused.filter((c) => header.named[c].has('setup')))
    findings.note(
      `${quote(header.headers[column])} is not added to the times. ${
        layout === 'log' || layout === 'options'
          ? 'If they leave the setup out, choose it as the setup column.'
          : 'If they leave the setup out, add it to them in the file.'
      }`,
    )
  if (layout !== 'log' || choices.where?.length) return

  // Logs mix jobs with stops, setups and scrap, told apart by a column that no field takes.
  for (const column of unused.filter((c) => KIND_OF_ROW.test(header.headers[c]))) {
    const kinds = [...new Set(table.values(column))]
    if (kinds.length > 1 && kinds.length <= MOST_KINDS)
      findings.note(
        `${quote(header.headers[column])} has the values ${quoteAll(kinds)}. If some of them mark stops or scrap, filter those rows out.`,
      )
  }
}

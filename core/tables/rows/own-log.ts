import { nameKey } from '../../problem/names'
import type { Mapping } from '../columns/mapping'
import { cellText, type Cell } from '../sheet'
import { isBlank } from '../values/kinds'

/** The columns that only the log of Loadline's own desk has. */
const OWN_HEADERS = ['status', 'assigned at', 'recommended', 'overridden']

/** Tells the rows of Loadline's own log whose time comes from a plan. No row of any other file does. */
export function assumedTest({ table }: Mapping): (cells: Cell[]) => boolean {
  const headers = table.header.headers.map(nameKey)
  if (!OWN_HEADERS.every((header) => headers.includes(nameKey(header)))) return () => false
  const [status, assumed] = ['status', 'assumed'].map((header) => headers.indexOf(header))
  return (cells) => nameKey(cellText(cells[status] ?? '')) !== 'done' || !isBlank(cells[assumed] ?? '')
}

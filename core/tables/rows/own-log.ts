import type { Mapping } from '../columns/mapping'
import { cellText, type Cell } from '../sheet'

/** The columns that only the log of Loadline's own desk has. */
const OWN_HEADERS = ['status', 'assigned at', 'recommended', 'overridden']

/** Tells the rows of Loadline's own log whose time comes from a plan. No row of any other file does. */
export function assumedTest({ table }: Mapping): (cells: Cell[]) => boolean {
  const { headers } = table.header
  if (!OWN_HEADERS.every((header) => headers.includes(header))) return () => false
  const [status, assumed] = ['status', 'assumed'].map((header) => headers.indexOf(header))
  return (cells) => cellText(cells[status]) !== 'done' || cellText(cells[assumed] ?? '') !== ''
}

import type { RunTimes } from '../../../core/estimate/run-times'
import { nameKey } from '../../../core/problem/names'
import type { Reader, Transaction } from '../../store/store'

type EditTable = 'route_edits' | 'family_edits'

/** The types that a table of edits has a row for. */
export function editedTypes(reader: Reader, table: EditTable): string[] {
  return reader.all<{ type: string }>(`SELECT type FROM ${table}`).map(({ type }) => type)
}

export function deleteTypeEdit(transaction: Transaction, table: EditTable, type: string): void {
  for (const edited of editedTypes(transaction, table))
    if (nameKey(edited) === nameKey(type)) transaction.run(`DELETE FROM ${table} WHERE type = ?`, [edited])
}

/** The table with the user's routes and families in place of those that logs and rates gave. `unrouted` types get no route. */
export function withTypeEdits(reader: Reader, table: RunTimes, unrouted = new Set<string>()): RunTimes {
  const routeEdits = reader
    .all<{ type: string; steps: string }>('SELECT * FROM route_edits')
    .filter(({ type }) => !unrouted.has(nameKey(type)))
  const familyEdits = reader.all<{ type: string; family: string | null }>('SELECT * FROM family_edits')
  const routes = [
    ...withoutTypes(table.routes, routeEdits),
    ...routeEdits.map(({ type, steps }) => ({ type, steps: JSON.parse(steps) })),
  ]
  const families = [
    ...withoutTypes(table.families, familyEdits),
    ...familyEdits.flatMap(({ type, family }) => (family === null ? [] : { type, family })),
  ]
  return { ...table, ...(routeEdits.length > 0 && { routes }), ...(familyEdits.length > 0 && { families }) }
}

function withoutTypes<Row extends { type: string }>(rows: Row[] = [], edits: { type: string }[]): Row[] {
  const edited = new Set(edits.map(({ type }) => nameKey(type)))
  return rows.filter(({ type }) => !edited.has(nameKey(type)))
}

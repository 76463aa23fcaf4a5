import type { Mapping } from '../columns/mapping'
import { rowList } from '../findings'
import type { ClosedOrder } from '../reading'
import type { Cell } from '../sheet'
import { orderState } from '../values/order-state'

/** Undefined for work that is still to do, and in a file without statuses. */
export function closedState(mapping: Mapping, cells: Cell[]): ClosedOrder['state'] | undefined {
  const state = mapping.has('status') ? orderState(mapping.text(cells, 'status')) : undefined
  return state === 'open' ? undefined : state
}

export function noteClosed(mapping: Mapping, rows: readonly number[]): void {
  const column = mapping.column('status')
  if (rows.length > 0 && column !== undefined)
    mapping.table.findings.note(
      `What ${mapping.quoted(column)} marks as done or cancelled is left out (${rowList(rows)}). To keep it, choose no column for the status.`,
    )
}

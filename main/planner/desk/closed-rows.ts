import type { JobName } from '../../../core/desk/commands/finished-work'
import { groupBy } from '../../../core/problem/group-by'
import { lineId } from '../../../core/problem/job'
import type { ClosedOrder, OrderRow } from '../../../core/tables/reading'

/**
 * What the desk calls the work of each row that is done or cancelled. A row stands for its whole order only where
 * the desk has no other name for it, and no other row of that order says anything else.
 */
export function closedWork(
  { orders, closed = [] }: { orders: readonly OrderRow[]; closed?: readonly ClosedOrder[] },
  hasIds: boolean,
  areStepsCounted: boolean,
): (JobName & Pick<ClosedOrder, 'state'>)[] {
  const lines = groupBy<OrderRow & Partial<ClosedOrder>, string | undefined>(
    [...orders, ...closed],
    ({ order }) => order,
  )
  return closed.flatMap((row) => {
    const { id, order, step, type, state } = row
    if (step !== undefined) {
      const listed = new Set(lines.get(order)?.map((line) => line.step)).size
      const signs = areStepsCounted ? { listed, job: hasIds ? id : undefined, type } : undefined
      return { id: order ?? id, step, signs, state }
    }
    if (hasIds) return { id, order, state }
    if (order === undefined) return []
    if (lines.get(order)?.every((line) => line.state === state)) return { id: order, state }
    return { id: lineId(order, type), state }
  })
}

import type { Mapping } from '../columns/mapping'
import { missing } from '../findings'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import type { ClosedOrder, OrderRow } from '../reading'
import { Amounts } from './amounts'
import { Calendar } from './calendar'
import { closedState, noteClosed } from './closed-rows'
import { DETAIL_AMOUNTS, detailsReader, stepNamer } from './job-details'
import { optionalName } from './names'
import { columnsOf, type RowReader } from './row-reader'
import { WrittenLinks } from './written-links'

/** Names a job that has no name by its place in its day. */
export function jobNamer(prefix: string): (day: string, id: string) => string {
  const counts = new Map<string, number>()
  return (day, id) => {
    const count = (counts.get(day) ?? 0) + 1
    counts.set(day, count)
    return id || `${prefix}${count}`
  }
}

export function ordersReader(mapping: Mapping): RowReader {
  const calendar = new Calendar(mapping)
  const amounts = new Amounts(mapping.table, columnsOf(mapping, DETAIL_AMOUNTS))
  const detailsOf = detailsReader(mapping, calendar, amounts)
  const [named, stepName] = [jobNamer('J'), stepNamer(mapping)]
  const links = WrittenLinks.of(mapping)
  const orders: OrderRow[] = []
  const closed: ClosedOrder[] = []
  return {
    columns: columnsOf(mapping, LAYOUT_FIELDS.orders),
    add(cells, row) {
      const day = calendar.day(cells)
      const id = optionalName(cells, mapping.column('job'))
      const details = detailsOf(cells)
      const { type } = details
      if (type === undefined) throw missing('type', mapping.column('type'))
      const order = { day, id: named(day, stepName(id, details)), ...details, type, row }
      const state = closedState(mapping, cells)
      checkLimit('jobs', state ? closed.push({ ...order, state }) : orders.push(order))
      if (state) links?.addClosed(cells)
      else links?.add(cells, day, order, (after) => (order.after = after))
    },
    finish() {
      links?.finish()
      noteClosed(
        mapping,
        closed.map(({ row }) => row),
      )
      return { layout: 'orders', orders, ...(closed.length > 0 && { closed }) }
    },
  }
}

import { NameBook } from '../../problem/name-book'
import type { Mapping } from '../columns/mapping'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import type { OrderRow } from '../reading'
import { Amounts } from './amounts'
import { Calendar } from './calendar'
import { optionalName, requiredName } from './names'
import { columnsOf, type RowReader } from './row-reader'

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
  const amounts = new Amounts(mapping.table, columnsOf(mapping, ['quantity']))
  const [types, named] = [new NameBook(), jobNamer('J')]
  const orders: OrderRow[] = []
  return {
    columns: columnsOf(mapping, LAYOUT_FIELDS.orders),
    add(cells, row) {
      const day = calendar.day(cells)
      const id = optionalName(cells, mapping.column('job'))
      const type = requiredName(cells, mapping.column('type'), 'type')
      const quantity = amounts.number(cells, mapping.column('quantity'))
      const order: OrderRow = { day, id: named(day, id), type: types.spelling(type), row }
      if (quantity !== undefined) order.quantity = quantity
      checkLimit('jobs', orders.push(order))
    },
    finish: () => ({ layout: 'orders', orders }),
  }
}

import { withRostersClosed } from '../../../core/calendar/shift-table'
import type { Tally } from '../../../core/intake/overlay'
import { groupBy } from '../../../core/problem/group-by'
import type { Shop } from '../../../core/problem/shop'
import type { Content } from '../../../core/tables/reading'
import { unknownMachines } from '../data/machine-rows'
import { namerOf, type StoredMachine } from '../data/machines'
import { withPresentMachines } from '../data/shop-settings'
import { keyOf, meaningOf, type ShopRow, type ShopRows } from '../data/shop/tables'

export interface ShopEffect {
  on: 'shop'
  brought: ShopRows
  /** It counts rows. A machine's week, or one of its dates, is the same or changed as a whole. */
  tally: Tally
  /** They join the list. */
  newMachines: string[]
}

/** What a file of shifts or changeovers would do to the shop's own. */
export function planShopRows(
  content: Extract<Content, { layout: 'shifts' | 'changeovers' }>,
  shop: Omit<Shop, 'zone'>,
  machines: readonly StoredMachine[],
): ShopEffect {
  const nameOf = namerOf(machines)
  const brought: ShopRows =
    content.layout === 'shifts'
      ? { table: 'shifts', rows: withRostersClosed(withPresentMachines(content.shifts, nameOf), shop.shifts) }
      : { table: 'changeovers', rows: withPresentMachines(content.changeovers, nameOf) }
  const present = groupBy<ShopRow, string>(shop[brought.table], keyOf)
  const tally = { added: 0, changed: 0, same: 0 }
  for (const [key, rows] of groupBy<ShopRow, string>(brought.rows, keyOf)) {
    const before = present.get(key)
    tally[!before ? 'added' : meaningOf(before) === meaningOf(rows) ? 'same' : 'changed'] += rows.length
  }
  const named = brought.rows.flatMap(({ machine }) => machine ?? [])
  return { on: 'shop', brought, tally, newMachines: unknownMachines(machines, named) }
}

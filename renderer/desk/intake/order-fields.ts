import { blankFields, type EntryFields } from '../../today/intake/entry-fields'
import type { OrderEntry } from '../types'

interface OrderFields extends EntryFields {
  due: number | null
  priority: number | null
}

export function blankOrder(): OrderFields {
  return { ...blankFields(), due: null, priority: null }
}

export function orderEntry(
  byType: boolean,
  { id, type, quantity, amounts, due, priority }: OrderFields,
): OrderEntry {
  const common = { id, due: due ?? undefined, priority: priority ?? undefined }
  return byType
    ? { kind: 'order', type, quantity: quantity ?? undefined, ...common }
    : { kind: 'amounts', amounts: amounts.map(([machine, load]) => ({ machine, load })), ...common }
}

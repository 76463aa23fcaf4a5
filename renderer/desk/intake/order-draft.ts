import { blankDraft, type Draft } from '../../today/intake/draft'
import type { OrderEntry } from '../types'

export interface OrderDraft extends Draft {
  due: number | null
  priority: number | null
}

export function blankOrder(): OrderDraft {
  return { ...blankDraft(), due: null, priority: null }
}

export function orderEntry(
  byType: boolean,
  { id, type, quantity, amounts, due, priority }: OrderDraft,
): OrderEntry {
  const common = { id, due: due ?? undefined, priority: priority ?? undefined }
  return byType
    ? { kind: 'order', type, quantity: quantity ?? undefined, ...common }
    : { kind: 'amounts', amounts: amounts.map(([machine, load]) => ({ machine, load })), ...common }
}

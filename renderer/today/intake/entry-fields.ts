import type { Entry, Lane } from '../types'

export type Way = Exclude<Entry['kind'], 'queued'>

/** What the entry form holds. An empty number field is null. */
export interface EntryFields {
  id: string
  type: string
  from: string
  to: string
  quantity: number | null
  /** Pairs, since a machine may be called "__proto__". */
  amounts: [machine: string, load: number][]
}

export function blankFields(): EntryFields {
  return { id: '', type: '', from: '', to: '', quantity: null, amounts: [] }
}

export function entryOf(way: Way, { id, type, from, to, quantity, amounts }: EntryFields): Entry {
  if (way === 'order') return { kind: way, id, type, quantity: quantity ?? undefined }
  if (way === 'request') return { kind: way, id, from, to, amount: quantity ?? 0 }
  return { kind: way, id, amounts: amounts.map(([machine, load]) => ({ machine, load })) }
}

export function nodesOf(lanes: readonly Lane[]): string[] {
  return [...new Set(lanes.flatMap(({ ends }) => (ends ? [ends.from, ends.to] : [])))]
}

/** One step of a past order. `machines` and `minutes` go together, an entry for each option. */
export interface PastStep {
  family: number
  machines: number[]
  minutes: number[]
}

export interface PastOrder {
  /** Its arrival, in minutes after its day's midnight. */
  minute: number
  /** The minutes from its arrival to its due time, if it had one. */
  dueIn?: number
  priority: number
  steps: PastStep[]
}

/** The orders of some past days, each day's in order of arrival. Machines and families go by number. */
export interface Past {
  families: string[]
  days: PastOrder[][]
}

/** The machines that some orders name, in order. */
export function machinesOf(orders: readonly PastOrder[]): number[] {
  const named = new Set<number>()
  for (const { steps } of orders) for (const { machines } of steps) for (const i of machines) named.add(i)
  return [...named].sort((a, b) => a - b)
}

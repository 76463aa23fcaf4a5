import type { Shop } from '../../../core/problem/shop'
import { always, countAt, hoursOf, type Hours, type Span } from './hours'

export interface Hold extends Span {
  job: string
  resource: string
  amount: number
}

/** Shares such as 0.1 + 0.2 must fit into 0.3. */
export const fits = (amount: number, count: number) => amount <= count + 1e-9

export class Resources {
  private readonly known = new Map<string, Hours>()

  constructor(private readonly shop: Shop) {}

  /** A crew has shifts of its own. Any other resource is a tool. */
  isCrew(name: string): boolean {
    return this.shop.shifts.some(({ machine }) => machine === name)
  }

  hoursOf(name: string): Hours {
    if (!this.known.has(name)) {
      const count = this.shop.resources?.find((resource) => resource.name === name)?.count ?? 1
      this.known.set(name, this.isCrew(name) ? hoursOf(this.shop, name, count) : always(count))
    }
    return this.known.get(name)!
  }

  /** Throws if more is ever held than is there. No hold may span a change in its resource's count. */
  checkHolds(holds: readonly Hold[], slack: number): void {
    const current = new Map<string, Hold[]>()
    for (const hold of holds.toSorted((a, b) => a.from - b.from)) {
      const { resource, from, to } = hold
      if (to - from <= slack) continue
      const held = [...(current.get(resource) ?? []).filter((other) => other.to > from + slack), hold]
      current.set(resource, held)
      const total = held.reduce((sum, { amount }) => sum + amount, 0)
      const there = countAt(this.hoursOf(resource), from)
      if (!fits(total, there))
        throw new Error(
          `${held.map(({ job }) => job).join(', ')} hold ${total} of ${there} ${resource} at minute ${from}.`,
        )
    }
  }
}

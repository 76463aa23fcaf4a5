export interface Fairness {
  /** 1 when all loads are equal, 1/d when one machine has everything. */
  jain: number
  /** 0 when all loads are equal, near 1 when one machine has everything. */
  gini: number
  leastOverMost: number
}

export function fairnessOf(loads: readonly number[]): Fairness {
  const sorted = loads.toSorted((a, b) => a - b)
  const count = sorted.length
  const most = sorted.at(-1) ?? 0
  if (most === 0) return { jain: 1, gini: 0, leastOverMost: 1 }

  let [sum, squares, ranked] = [0, 0, 0]
  sorted.forEach((load, rank) => {
    sum += load / most
    squares += (load / most) ** 2
    ranked += ((2 * rank + 1 - count) * load) / most
  })
  return { jain: sum ** 2 / (count * squares), gini: ranked / (count * sum), leastOverMost: sorted[0] / most }
}

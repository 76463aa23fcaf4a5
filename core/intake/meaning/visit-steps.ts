import { STEP_SPACING } from '../../estimate/operations'
import { groupBy } from '../../problem/group-by'
import type { LogRow } from '../../problem/work-log'

/** An order's rows on one machine, until it goes to another. */
export type Visit = LogRow[]

export function machineOf(visit: Visit): string {
  return visit[0].machine
}

/** Going back and forth between machines is one visit to each, as when steps overlap or are booked by the shift. */
export function visitsOf(order: LogRow[]): Visit[] {
  const runs: Visit[] = []
  for (const row of order)
    if (row.machine === runs.at(-1)?.[0].machine) runs[runs.length - 1].push(row)
    else runs.push([row])
  const byMachine = [...groupBy(order, ({ machine }) => machine).values()]
  return runs.length > byMachine.length + 1 ? byMachine : runs
}

/** The orders of the most usual length give each machine its step. Any other machine gets a step of its own. */
export function stepsOf(orders: Visit[][]): Map<LogRow, number> {
  const byLength = [
    ...groupBy(
      orders.filter((visits) => visits.length > 1),
      ({ length }) => length,
    ).values(),
  ]
  const [full] = byLength.sort((a, b) => b.length - a.length || b[0].length - a[0].length)
  const places = groupBy(
    full.flatMap((visits) =>
      visits.map((visit, at) => ({ machine: machineOf(visit), step: STEP_SPACING * (at + 1) })),
    ),
    ({ machine }) => machine,
  )
  const usualStep = new Map<string, number>()
  for (const [machine, seen] of places)
    usualStep.set(
      machine,
      [...groupBy(seen, ({ step }) => step)].sort((a, b) => b[1].length - a[1].length)[0][0],
    )

  const taken = new Set(usualStep.values())
  const steps = new Map<LogRow, number>()
  for (const visits of [...orders].sort((a, b) => b.length - a.length)) {
    const returns = new Set(visits.map(machineOf)).size < visits.length && visits.length === full[0].length
    let step = 0
    visits.forEach((visit, at) => {
      if (!usualStep.has(machineOf(visit))) {
        let free = step + 1
        while (taken.has(free) || free % STEP_SPACING === 0) free++
        taken.add(free)
        usualStep.set(machineOf(visit), free)
      }
      step = returns ? STEP_SPACING * (at + 1) : (usualStep.get(machineOf(visit)) ?? step)
      for (const row of visit) steps.set(row, step)
    })
  }
  return steps
}

import { nameKey } from '../problem/names'
import type { RunTimeEdit, RunTimes, TypeTimes } from './run-times'

/**
 * The estimated table with the user's edits laid over it, later ones last. Allowing a machine without
 * giving a time takes the type's typical time at that machine's pace; with neither, it stays forbidden.
 */
export function applyEdits(estimated: RunTimes, edits: readonly RunTimeEdit[]): RunTimes {
  const machines = new Map(estimated.machines.map((machine) => [nameKey(machine.name), machine]))
  const types = new Map<string, TypeTimes>(
    estimated.types.map((times) => [nameKey(times.type), { ...times, cells: [...times.cells] }]),
  )
  for (const { type, machine, setup, rate, allowed } of edits) {
    const times = types.get(nameKey(type)) ?? { type, usualQuantity: 1, typical: null, cells: [] }
    const { name, pace } = machines.get(nameKey(machine)) ?? { name: machine, pace: 1 }
    const at = times.cells.findIndex((cell) => cell.machine === name)
    const timed = setup !== undefined || rate !== undefined
    if (at < 0 && !timed && !times.typical) continue

    const before = times.cells[at] ?? {
      machine: name,
      setup: (times.typical?.setup ?? 0) * pace,
      rate: (times.typical?.rate ?? 0) * pace,
      rows: 0,
      allowed: false,
      edited: false,
    }
    times.cells[at < 0 ? times.cells.length : at] = {
      ...before,
      setup: setup ?? before.setup,
      rate: rate ?? before.rate,
      allowed: allowed ?? (timed || before.allowed),
      edited: timed || before.edited,
    }
    types.set(nameKey(type), times)
    machines.set(nameKey(machine), { name, pace })
  }
  return { ...estimated, types: [...types.values()], machines: [...machines.values()] }
}

import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { estimateRunTimes } from '../../../core/estimate/estimate'
import { median } from '../../../core/statistics/median'
import { minutesFor } from '../../../core/estimate/run-times'
import { runTimesSchema } from '../../../core/estimate/run-times-schema'
import { seededRandom, standardNormal } from '../../../core/problem/random'

const row = (type, machine, quantity, load) => ({ day: '', id: '', type, machine, quantity, load })
const cellOf = (table, type, machine) =>
  table.types.find((t) => t.type === type).cells.find((c) => c.machine === machine)

const PACES = [1, 1.5, 0.8, 2]
const truth = (type: number, machine: number, quantity: number) =>
  PACES[machine] * (5 + 4 * type + (1 + type / 2) * quantity)

function shop(count: number, spoil?: (done, chance: number) => unknown) {
  const random = seededRandom(3)
  return Array.from({ length: count }, () => {
    const [type, machine, quantity] = [6, 4, 40].map((most) => Math.floor(random() * most))
    const load = truth(type, machine, quantity) * Math.exp(0.15 * standardNormal(random))
    const [done, chance] = [row(`T${type}`, `M${machine}`, quantity, load), random()]
    return spoil?.(done, chance) ?? done
  })
}

function worstError(table): number {
  const errors = table.types.flatMap(({ type, cells }) =>
    cells.flatMap((cell) =>
      [5, 35].map((q) => Math.abs(minutesFor(cell, q) / truth(+type[1], +cell.machine[1], q) - 1)),
    ),
  )
  return Math.max(...errors)
}

describe('estimating run times', () => {
  it('recovers exact setups and rates, machine by machine', () => {
    const rows = [1, 2, 5, 10, 20, 50].flatMap((q) => [
      row('Cog', 'A', q, 10 + 2 * q),
      row('Cog', 'B', q, 60 + q / 2),
      row('Pin', 'A', q, 3 * q),
    ])
    const table = estimateRunTimes(rows)
    expect(cellOf(table, 'Cog', 'A')).toMatchObject({ setup: 10, rate: 2, rows: 6, allowed: true })
    expect(cellOf(table, 'Cog', 'B')).toMatchObject({ setup: 60, rate: 0.5 })
    expect(minutesFor(cellOf(table, 'Pin', 'A'), 100)).toBeCloseTo(300, 1)
    expect(cellOf(table, 'Pin', 'B')).toBeUndefined()
  })

  it('beats the plain median on held-out rows when quantity matters', () => {
    const { error } = estimateRunTimes(shop(2000))
    expect(error!.rows).toBeGreaterThan(300)
    expect(error!.estimator).toBeLessThan(error!.median / 2)
  })

  it('is not moved by jobs left open, untimed bookings or missing quantities', () => {
    const spoil = (done, chance) => {
      if (chance < 0.05) return { ...done, load: done.load + 900 }
      if (chance < 0.15) return { ...done, load: 0 }
      return chance < 0.35 ? { ...done, quantity: undefined } : done
    }
    expect(worstError(estimateRunTimes(shop(4000, spoil)))).toBeLessThan(0.15)
  })

  it('leans on the type and the machine where a cell has one odd row', () => {
    const rows = shop(2000).filter(({ type, machine }) => type !== 'T2' || machine !== 'M3')
    const cell = cellOf(estimateRunTimes([...rows, row('T2', 'M3', 10, 10 * truth(2, 3, 10))]), 'T2', 'M3')
    expect(cell.rows).toBe(1)
    expect(minutesFor(cell, 10) / truth(2, 3, 10)).toBeCloseTo(1, 0.7)
  })

  it('gives a time for each job, and no rate, where the log has no quantities', () => {
    const table = estimateRunTimes([8, 10, 500].map((load) => row('Cog', 'A', undefined, load)))
    expect(cellOf(table, 'Cog', 'A')).toMatchObject({ setup: 10, rate: 0 })
    expect(table.error).toBeNull()
  })

  it('gives a valid table for any log', () => {
    const size = fc.constantFrom(0, 1e-9, 1, 2, 7, 1e9)
    const rows = fc.array(
      fc.tuple(
        fc.constantFrom('a', 'A', 'b', 'c'),
        fc.constantFrom('x', 'y', 'z'),
        fc.option(size, { nil: undefined }),
        size,
      ),
      { maxLength: 80, size: 'max' },
    )
    const property = fc.property(
      rows,
      (cells) => void runTimesSchema.parse(estimateRunTimes(cells.map((cell) => row(...cell)))),
    )
    fc.assert(property, { seed: 4, numRuns: 200 })
  })
})

it('selects the median that sorting finds', () => {
  const property = fc.property(fc.array(fc.nat(20), { minLength: 1, maxLength: 40 }), (values) => {
    const sorted = values.toSorted((a, b) => a - b)
    return median([...values]) === (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2
  })
  fc.assert(property, { seed: 4, numRuns: 500 })
})

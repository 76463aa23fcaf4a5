import { describe, expect, it } from 'vitest'
import { applyEdits } from '../../../core/estimate/edits'
import { JobTimer } from '../../../core/estimate/job-timer'
import type { RunTimeEdit, RunTimes } from '../../../core/estimate/run-times'
import { logDays } from '../../../core/intake/log-days'

const cell = (machine: string, setup: number) => ({
  machine,
  setup,
  rate: 1,
  rows: 4,
  allowed: true,
  edited: false,
})
const estimated: RunTimes = {
  types: [
    { type: 'Cog', usualQuantity: 5, typical: { setup: 10, rate: 1 }, cells: [cell('A', 10), cell('B', 20)] },
  ],
  machines: [
    { name: 'A', pace: 1 },
    { name: 'B', pace: 2 },
    { name: 'C', pace: 3 },
  ],
  error: null,
}

const times = (edits: RunTimeEdit[], type = 'cog') =>
  new JobTimer(applyEdits(estimated, edits))
    .job({ id: 'J1', type })
    .options.map(({ amounts: [{ machine, load }] }) => `${machine}=${load}`)

describe('edits', () => {
  it.each([
    ['change a time', [{ type: 'COG', machine: 'a', setup: 1 }], ['A=6', 'B=25']],
    ['forbid a machine', [{ type: 'Cog', machine: 'B', allowed: false }], ['A=15']],
    ['allow one at its own pace', [{ type: 'Cog', machine: 'C', allowed: true }], ['A=15', 'B=25', 'C=45']],
    ['add a new machine', [{ type: 'Cog', machine: 'D', setup: 2, rate: 0 }], ['A=15', 'B=25', 'D=2']],
  ])('can %s, and leave the estimate as it was', (_, edits, expected) => {
    expect(times(edits)).toEqual(expected)
    expect(times([])).toEqual(['A=15', 'B=25'])
  })

  it('make a type known only by giving it a time', () => {
    expect(() => times([{ type: 'Pin', machine: 'A', allowed: true }], 'Pin')).toThrow('"Pin"')
    expect(times([{ type: 'Pin', machine: 'A', setup: 7 }], 'Pin')).toEqual(['A=7'])
  })
})

describe("a log's days", () => {
  const done = (day: string, id: string, machine: string, start: number) => ({
    day,
    id,
    type: 'Cog',
    machine,
    load: 99,
    start,
  })
  const rows = [
    done('2026-01-06', 'late', 'A', 9),
    done('2026-01-05', 'second', 'b', 2),
    done('2026-01-05', 'first', 'A', 1),
  ]

  it('come in order of time, and remember where each job ran', () => {
    expect(logDays(rows, estimated)).toMatchObject([
      { ids: ['first', 'second'], recorded: [0, 1] },
      { ids: ['late'] },
    ])
  })

  it('do not use a machine that has since been forbidden', () => {
    const [day] = logDays(rows, applyEdits(estimated, [{ type: 'Cog', machine: 'B', allowed: false }]))
    expect(day).toMatchObject({ machines: ['A'], recorded: [0] })
  })
})

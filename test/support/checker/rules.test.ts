import { describe, expect, test } from 'vitest'
import type { ClockShop } from '../clock-shops'
import { PlanChecker, type PlanRow } from '../plan-checker'
import { at, daily, job, option, row, shopOf } from './small-shops'

/** A right plan, which passes in either order of its rows. Gives a way to try it with some rows changed. */
function right(shop: ClockShop, ...rows: PlanRow[]) {
  const checker = new PlanChecker(shop)
  const values = checker.check(rows)
  expect(checker.check(rows.toReversed())).toEqual(values)
  const tryWith = (changes: Record<string, Partial<PlanRow>>, slack?: number) =>
    checker.check(
      rows.map((row) => ({ ...row, ...changes[row.job] })),
      slack,
    )
  const refuses = (changes: Record<string, Partial<PlanRow>>, why: string) =>
    expect(() => tryWith(changes)).toThrow(why)
  return { values, tryWith, refuses }
}

const span = (start: number, end: number) => ({ start, end })
const pause = (from: number, to: number) => ({ pauses: [{ from, to }] })
const two = (name: string) => [{ name, count: 2 }]

describe('machines', () => {
  test('run each job once, one at a time, for its changeover and load in open hours', () => {
    const { refuses } = right(
      shopOf([job('A', 'Saw', 30, { family: 'red' }), job('B', 'Saw', 40, { type: 'blue' })], {
        shifts: [daily(undefined, 0, 60), daily(undefined, 90, 200)],
        changeovers: [{ minutes: 5 }, { to: 'blue', minutes: 10 }],
      }),
      row('A', 'Saw', 0, 30),
      row('B', 'Saw', 30, 110),
    )
    refuses({ B: { job: 'A' } }, 'Not every job')
    refuses({ B: { machine: 'Mill' } }, 'Mill cannot run B')
    refuses({ B: span(29, 109) }, 'before Saw is free')
    refuses({ B: { end: 100 } }, 'gets 40 minutes, and needs 50')
    refuses({ B: { end: 111 } }, 'gets 51 minutes')
    refuses({ B: { end: NaN } }, 'no end')
  })

  test('take rows with equal times in the order given', () => {
    const jobs = [job('A', 'Saw', 0, { family: 'red' }), job('B', 'Saw', 0, { family: 'blue' })]
    const checker = new PlanChecker(shopOf(jobs, { changeovers: [{ to: 'red', minutes: 5 }] }))
    checker.check([row('A', 'Saw', 0, 0), row('B', 'Saw', 0, 0)])
    expect(() => checker.check([row('B', 'Saw', 0, 0), row('A', 'Saw', 0, 0)])).toThrow('needs 5')
  })

  test('of a work centre share its backlog, and have their own changeovers and hours', () => {
    const { refuses } = right(
      shopOf(
        ['A', 'B', 'C'].map((id) => job(id, 'Bench', 30, { family: 'red' })),
        {
          workCentres: two('Bench'),
          changeovers: [{ minutes: 5 }],
          shifts: [daily('Bench', 0, 50), daily('Bench', 0, 600, 1)],
        },
        { name: 'Bench', backlog: 20, family: 'blue' },
      ),
      row('A', 'Bench', 10, 45, { unit: 1 }),
      row('B', 'Bench', 10, 45, { unit: 2 }),
      row('C', 'Bench', 45, 75, { unit: 1 }),
    )
    refuses({ B: { unit: 1 } }, 'before Bench is free')
    refuses({ B: span(9, 44) }, 'before Bench is free')
    refuses({ B: { end: 40 } }, 'needs 35')
    refuses({ C: { unit: 2 } }, 'gets 5 minutes')
    for (const unit of [undefined, 0, 3]) refuses({ B: { unit } }, 'none of the 2 units')
  })
})

describe('needs', () => {
  test('are those of the job, its option and its machine, each resource once', () => {
    const options = [option('Saw', 30, { needs: 'Ann|Bo; 2 Jig' }), option('Saw', 20, { needs: 'Cy' })]
    const { refuses, tryWith } = right(
      shopOf([{ id: 'A', needs: 'Jig', options }], {
        resources: [...two('Jig'), { name: '5 t crane', count: 1 }],
        workCentres: [{ name: 'Saw', needs: '5 t crane' }],
      }),
      row('A', 'Saw', 0, 30, { needs: '5 t crane; 2 Jig; Bo' }),
    )
    tryWith({ A: { end: 20, needs: 'Jig; Cy; 5 t crane' } })
    refuses({ A: { needs: 'Jig; Cy; 5 t crane' } }, 'needs 20')
    for (const needs of [
      undefined,
      '2 Jig; Bo',
      '5 t crane; 2 Jig',
      '5 t crane; 3 Jig; Bo',
      '5 t crane; Jig; Bo',
      '5 t crane; 2 Jig; Ann; Bo',
      '5 t crane; 2 Jig; Ann|Bo',
      '5 t crane; 2 Jig; Bo (setup)',
    ])
      refuses({ A: { needs } }, 'is not what A needs')
  })

  test('may add up to the count, which is 1 unless it is listed', () => {
    const { refuses } = right(
      shopOf(['A', 'B', 'C'].map((id) => job(id, id, 30, { needs: '0.5 Crane' }))),
      row('A', 'A', 0, 30),
      row('B', 'B', 10, 40),
      row('C', 'C', 30, 60),
    )
    refuses({ C: span(29, 59) }, 'A, B, C hold 1.5 of 1 Crane')
  })

  test('include the family or type where each is a tool, except for a job of no minutes', () => {
    const jobs = [
      job('A', 'Saw', 30, { family: 'red' }),
      job('B', 'Mill', 30, { type: 'red' }),
      job('C', 'Bench', 0, { family: 'red' }),
    ]
    const rows = [row('A', 'Saw', 0, 30, { needs: 'red' }), row('B', 'Mill', 30, 60), row('C', 'Bench', 9, 9)]
    right(shopOf(jobs, { tools: true }), ...rows).refuses({ B: span(0, 30) }, 'hold 2 of 1 red')
    right(shopOf(jobs), row('A', 'Saw', 0, 30), row('B', 'Mill', 0, 30), rows[2])
  })

  test('for the setup are held through the changeover and setup, and not at all without them', () => {
    const needs = 'Ann; Ann (setup)'
    const { refuses, tryWith } = right(
      shopOf(
        [
          { id: 'A', family: 'red', needs, options: [option('Press', 60, { setup: 5 })] },
          job('B', 'Saw', 30, { needs: 'Ann' }),
          job('C', 'Mill', 30, { needs: 'Ann (setup)' }),
        ],
        { resources: two('Ann'), changeovers: [{ minutes: 10 }] },
        { name: 'Press', family: 'blue' },
      ),
      row('A', 'Press', 0, 70, { needs }),
      row('B', 'Saw', 15, 45),
      row('C', 'Mill', 0, 30, { needs: 'Ann (setup)' }),
    )
    tryWith({ C: { needs: '' } })
    refuses({ B: span(14, 44) }, 'hold 3 of 2 Ann')
    refuses({ A: { needs: 'Ann' } }, 'is not what A needs')
  })

  test('stay on a job whose machine is closed if they are tools, and not if they are people', () => {
    const jobs = [job('A', 'Saw', 60, { needs: 'X' }), job('B', 'Mill', 20, { needs: 'X' })]
    const shifts = [daily('Saw', 0, 30), daily('Saw', 60, 600)]
    const rows = [row('A', 'Saw', 0, 90), row('B', 'Mill', 90, 110)]
    right(shopOf(jobs, { shifts }), ...rows).refuses({ B: span(35, 55) }, 'hold 2 of 1 X')
    const withPerson = right(shopOf(jobs, { shifts: [...shifts, daily('X', 0, 600)] }), ...rows)
    withPerson.tryWith({ B: span(35, 55) })
    withPerson.refuses({ B: span(45, 65) }, 'hold 2 of 1 X')
  })
})

describe('crews', () => {
  test('stop the work while too few are on shift, and on general holidays', () => {
    const { refuses } = right(
      shopOf([job('A', 'Saw', 90, { needs: '2 Packer' })], {
        resources: two('Packer'),
        shifts: [
          ...[daily('Packer', 0, 60), daily('Packer', 0, 600, 1), daily('Packer', 30, 600, 1)],
          { days: '2026-01-06', hours: null },
          { machine: 'Saw', days: '2026-01-06', hours: { from: 0, to: 0 } },
          daily('Saw', 0, 0),
        ],
      }),
      row('A', 'Saw', 0, 2910),
    )
    refuses({ A: { end: 90 } }, 'gets 60 minutes')
    refuses({ A: { end: 1470 } }, 'gets 60 minutes')
  })

  test('that only set up may go home during the run, also where times are rounded', () => {
    const { refuses, tryWith } = right(
      shopOf([{ id: 'A', needs: 'Setter (setup)', options: [option('Saw', 100, { setup: 20 })] }], {
        shifts: [daily('Setter', 0, 30)],
      }),
      row('A', 'Saw', 10, 110),
    )
    tryWith({ A: span(10.01, 110.01) }, 0.04)
    tryWith({ A: span(15, 1525) })
    refuses({ A: span(15, 115) }, 'gets 15 minutes')
  })

  test('let a job pause only while fewer are there than when it last ran', () => {
    const { refuses, tryWith } = right(
      shopOf([job('A', 'Saw', 80, { needs: 'Operator' }), job('B', 'Mill', 100, { needs: 'Operator' })], {
        resources: two('Operator'),
        shifts: [daily('Operator', 0, 60), daily('Operator', 60, 120, 1), daily('Operator', 120, 600)],
      }),
      row('A', 'Saw', 0, 80),
      row('B', 'Mill', 0, 120, pause(60, 80)),
    )
    tryWith({ B: { end: 160, ...pause(60, 120) } })
    refuses({ B: { end: 100, pauses: [] } }, 'hold 2 of 1 Operator at minute 60')
    refuses({ B: { end: 100 } }, 'gets 80 minutes')
    refuses({ B: { end: 130, ...pause(50, 80) } }, 'pauses at minute 50')
    refuses({ B: { end: 170, ...pause(60, 130) } }, 'pauses at minute 120')
    refuses(
      {
        B: {
          end: 125,
          pauses: [
            { from: 60, to: 80 },
            { from: 90, to: 95 },
          ],
        },
      },
      'pauses at minute 90',
    )
    refuses({ B: span(70, 180) }, 'not between its start and end')
    refuses({ B: span(60, 180) }, 'pauses at minute 60')
  })
})

describe('orders', () => {
  test('wait for their arrival and material, and are priced from their first arrival to their last wait', () => {
    const { refuses, values } = right(
      shopOf([
        job('C', 'C', 10, { order: 'O', step: 3, after: '-', earliest: at(50), due: at(100) }),
        job('A', 'A', 10, { order: 'O', step: 1, arrival: at(20), due: at(500), priority: 5, wait: 100 }),
        job('B', 'B', 10, { order: 'O', step: 2, after: '-', arrival: at(40), priority: 2 }),
        job('D', 'D', 10, { order: 'O', step: 4, after: '-' }),
      ]),
      row('A', 'A', 20, 30),
      row('B', 'B', 40, 50),
      row('C', 'C', 50, 60),
      row('D', 'D', 20, 30),
    )
    expect(values).toEqual({ makespan: 110, flow: 220, tardiness: 60 })
    refuses({ B: span(39, 49) }, 'B starts before it arrives')
    refuses({ C: span(49, 59) }, 'C starts before it arrives')
    refuses({ D: span(19, 29) }, 'D starts before it arrives')
  })

  test('wait through closed hours, and once for an outside step', () => {
    const away = (id: string, more = {}) => ({ id, options: [], wait: 50, ...more })
    const { refuses, values } = right(
      shopOf(
        [
          job('A', 'Saw', 10, { order: 'O', wait: 20 }),
          away('B', { order: 'O' }),
          job('C', 'Saw', 10, { order: 'O' }),
          away('D'),
        ],
        { shifts: [daily(undefined, 0, 10), daily(undefined, 70, 600)] },
      ),
      row('A', 'Saw', 0, 10),
      row('B', '', 30, 80),
      row('C', 'Saw', 80, 90),
      row('D', '', 20, 70),
    )
    expect(values).toEqual({ makespan: 90, flow: 160, tardiness: 0 })
    refuses({ B: span(29, 79) }, 'before the wait after A')
    refuses({ C: span(79, 89) }, 'C starts before B ends')
    refuses({ B: { end: 79 } }, 'away for 49')
    refuses({ B: { machine: 'Saw' } }, 'done outside')
  })

  test.each([
    ['an id of the order before a step', '1', ['1']],
    ['all jobs of a step before an id elsewhere', '2', ['1', 'B']],
    ['a list, across orders', 'A; X', ['A', 'X']],
    ['none', '-', []],
    ['the step before, if not given', undefined, ['B']],
  ])('read `after` as %s', (_, after, awaited) => {
    const steps = [
      ['A', 1],
      ['1', 2],
      ['B', 2],
    ] as const
    const jobs = [
      ...steps.map(([id, step]) => job(id, id, 10, { order: 'O', step, after: '-' })),
      ...['2', 'X'].map((id) => job(id, id, 10)),
    ]
    const { refuses, tryWith } = right(
      shopOf([...jobs, job('Z', 'Z', 10, { order: 'O', step: 3, after })]),
      ...jobs.map(({ id }) => row(id, id, 0, 10)),
      row('Z', 'Z', 10, 20),
    )
    for (const { id } of jobs)
      if (awaited.includes(id)) refuses({ [id]: span(1, 11) }, `Z starts before ${id} ends`)
      else tryWith({ [id]: span(1, 11) })
  })
})

describe('transfer batches', () => {
  const lot = { order: 'O', quantity: 100 }

  test('are made after the setup, and wait before the next step starts', () => {
    const first = { id: 'A', ...lot, transfer: 20, wait: 5, options: [option('Saw', 110, { setup: 10 })] }
    const { refuses } = right(
      shopOf([first, { id: 'B', ...lot, options: [option('Mill', 210, { setup: 10 })] }]),
      row('A', 'Saw', 0, 110),
      row('B', 'Mill', 35, 245),
    )
    refuses({ B: span(34, 244) }, 'batch 1 of A')
  })

  test('hold back a quicker step, also where the last batch is smaller', () => {
    // The third batch is made at 180, and begun 30 minutes into the run. The last is made at 200, and begun after 45.
    const { refuses } = right(
      shopOf([
        job('A', 'Mill', 200, { ...lot, transfer: 30 }),
        { id: 'B', ...lot, options: [option('Wash', 60, { setup: 10 })] },
      ]),
      row('A', 'Mill', 0, 200),
      row('B', 'Wash', 145, 205),
    )
    refuses({ B: span(144, 204) }, 'batch 4 of A')
    refuses({ B: span(139, 199) }, 'batch 3 of A')
  })

  test('follow the working minutes of both steps', () => {
    // The batches are made at 50 and 200, and the mill has a break from 100.
    const shopWith = (reopening: number) =>
      shopOf([job('A', 'Saw', 100, { ...lot, transfer: 50 }), job('B', 'Mill', 100, lot)], {
        shifts: [
          daily('Saw', 0, 50),
          daily('Saw', 150, 600),
          daily('Mill', 0, 100),
          daily('Mill', reopening, 600),
        ],
      })
    const first = row('A', 'Saw', 0, 200)
    right(shopWith(200), first, row('B', 'Mill', 50, 250)).refuses({ A: span(1, 201) }, 'batch 1 of A')
    right(shopWith(190), first, row('B', 'Mill', 60, 250)).refuses({ B: span(59, 249) }, 'batch 2 of A')
  })

  test('do not apply where one holds the whole quantity', () => {
    const shop = shopOf([job('A', 'Saw', 10, { ...lot, transfer: 100 }), job('B', 'Mill', 10, lot)])
    right(shop, row('A', 'Saw', 0, 10), row('B', 'Mill', 10, 20)).refuses({ B: span(9, 19) }, 'before A ends')
  })
})

import { describe, expect, test } from 'vitest'
import { jobsOf } from '../../../../core/problem/day'
import { momentText } from '../../../../core/problem/job-fields'
import { contentOf, read } from '../../../support/reading'

const lines = (...rows: string[]) => rows.join('\n')
function jobsIn(text: string, choices = {}) {
  const content = contentOf(text, choices)
  return content.rows ?? content.orders ?? content.days.flatMap((day) => [...jobsOf(day)])
}
const linksIn = (text: string, choices = {}) =>
  jobsIn(text, choices).flatMap(({ id, after }) => (after === undefined ? [] : `${id} < ${after}`))
const mapped = (text: string, choices = {}) =>
  read(text, choices).mapping.flatMap(({ field, header }) => (header === null ? [] : field))

describe('the columns of rules', () => {
  const RULES = 'quantity,wait (h),transfer,after,earliest,needs'
  const CELLS = '40,1.5,10,K0; K9,2026-03-02 13:00,2 Fitter'

  test.each([
    ['matrix', 'job,Saw,Mill', 'K1,5,6'],
    ['options', 'job,machine,load', 'K1,Saw,5'],
    ['log', 'job,type,machine,load', 'K1,Cog,Saw,5'],
    ['orders', 'job,type', 'K1,Cog'],
  ])('are read in the layout %s', (layout, header, row) => {
    const text = lines(`${header},${RULES}`, `${row},${CELLS}`)
    const [job] = jobsIn(text)
    expect(read(text).layout).toBe(layout)
    expect(job).toMatchObject({ wait: 90, transfer: 10, after: 'K0;K9' })
    expect(momentText(job.earliest)).toBe('2026-03-02 13:00:00')
    expect([job.needs, job.options?.[0].needs]).toEqual(
      layout === 'options' ? [undefined, '2 Fitter'] : ['2 Fitter', undefined],
    )
  })

  test('are no machines of a matrix, even if empty, unless they are kept as such', () => {
    const text = lines('job,quantity,Saw,Transfer,Wait,After,Needs,Earliest', 'K1,9,5,3,,,,')
    expect(contentOf(text).days[0].machines).toEqual(['Saw'])
    expect(read(text).columns.filter(({ isMachine }) => isMachine)).toHaveLength(1)
    expect(contentOf(text, { keep: ['Transfer'] }).days[0].machines).toEqual(['Saw', 'Transfer'])
  })

  test.each([
    ['Waiting time', '12'],
    ['Wait time', '12'],
    ['Wait (actual)', '12'],
    ['Operator', 'Ann'],
    ['Transfer date', '2026-03-02'],
    ['Transfer no.', '4711'],
    ['Transfer (min)', '4'],
    ['Transfer', 'Truck'],
    ['Earliest start', '2026-03-02'],
  ])('do not include "%s" in a work log', (header, cell) => {
    const text = lines(`day,job,type,quantity,machine,load,${header}`, `2026-03-02,K1,Cog,9,Saw,5,${cell}`)
    expect(mapped(text)).toEqual(['day', 'job', 'type', 'machine', 'load', 'quantity'])
    expect(read(text).notes.join()).toContain(header)
  })

  test('may be chosen under any header', () => {
    const text = lines('job,machine,load,Operator', 'K1,Saw,5,Ann')
    expect(jobsIn(text, { columns: { needs: 'Operator' } })[0].options[0].needs).toBe('Ann')
  })

  test.each([
    ['job,machine,Hours,wait', 'K1,Saw,1,2', 120],
    ['job,machine,Hours,wait (min)', 'K1,Saw,1,2', 2],
    ['job,machine,load,Wait days', 'K1,Saw,1,2', 2880],
    ['job,machine,load,wait', 'K1,Saw,1,2h 30m', 150],
    ['job,Saw (h),Mill (h),wait', 'K1,1,1,2', 120],
    ['job,machine,load,wait', 'K1,Saw,1,0', undefined],
  ])('give the wait of %s its unit', (header, row, wait) => {
    expect(jobsIn(lines(header, row))[0].wait).toBe(wait)
  })

  test("keep a wait's own unit when another is chosen for the loads", () => {
    const [job] = jobsIn(lines('job,machine,load,wait (h)', 'K1,Saw,120,2'), { unit: 'seconds' })
    expect([job.options[0].amounts[0].load, job.wait]).toEqual([2, 120])
  })

  test.each([
    ['needs', '0 Fitter', /needs 0 of Fitter/],
    ['needs', 'Ann||Bo', /without a name/],
    ['transfer', '0', /0 pieces/],
    ['transfer', '5', /no quantity/],
    ['wait', '-5', /negative/],
  ])('name the place of a bad %s, %s', (column, cell, cause) => {
    const { faults } = read(lines(`job,machine,load,${column}`, 'K1,Saw,5,', `K2,Saw,5,${cell}`))
    expect(faults).toMatchObject([
      { place: { file: 'in.csv', row: 3, column }, cause: expect.stringMatching(cause) },
    ])
  })
})

describe('options', () => {
  const on = (machine, load, more = {}) => ({ amounts: [{ machine, load }], ...more })

  test('have one machine in several rows if the needs differ', () => {
    const text = lines('job,machine,load,needs', 'K1,Saw,5,Ann', 'K1,Saw,8,Bo', 'K1,Saw,9,', 'K1,Mill,4,Ann')
    expect(jobsIn(text)).toEqual([
      {
        id: 'K1',
        options: [
          on('Saw', 5, { needs: 'Ann' }),
          on('Saw', 8, { needs: 'Bo' }),
          on('Saw', 9),
          on('Mill', 4, { needs: 'Ann' }),
        ],
      },
    ])
    expect(read(`${text}\nK1,Saw,6,ann`).faults).toMatchObject([{ place: { row: 6 } }])
  })

  test('with types and one machine twice are not taken for a work log without asking', () => {
    const text = lines('job,type,machine,load,needs', 'K1,Cog,Saw,5,Ann', 'K1,Cog,Saw,8,Bo')
    expect(read(text).questions).toMatchObject([{ about: 'layout' }])
  })

  test("take a job's rules from any of its rows, and refuse two that differ", () => {
    const text = lines('job,machine,load,wait,after', 'K0,Saw,1,,', 'K1,Saw,5,,', 'K1,Mill,4,30,K0')
    expect(jobsIn(text)[1]).toMatchObject({ wait: 30, after: 'K0' })
    expect(read(`${text}\nK1,Lathe,4,45,`).faults).toMatchObject([{ place: { row: 5, column: 'wait' } }])
  })

  test('add a setup to a run time, and say how much of the load it is', () => {
    const text = lines('job,machine,Run time,Setup', 'K1,Saw,50,10', 'K1,Mill,40,')
    expect(jobsIn(text)[0].options).toEqual([on('Saw', 60, { setup: 10 }), on('Mill', 40)])
    expect(jobsIn(text.replace('Run time', 'Duration'))[0].options[0]).toEqual(on('Saw', 50))
  })
})

describe('a step with a wait and no machine', () => {
  test.each([
    ['order,step,type,machine,load,wait', 'A,10,Cog,Saw,5,', 'A,20,Cog,,,600', 'A,30,Cog,Mill,4,'],
    ['order,step,machine,load,wait', 'A,10,Saw,5,', 'A,20,-,0,600'],
    // These two could pass for the heading of a group, and for a total.
    [
      'order,step,quantity,machine,load,wait',
      'A,10,9,Saw,5,',
      'A,20,18,,,600',
      'A,30,9,Saw,5,',
      'A,40,9,Mill,4,',
    ],
    ['order,step,machine,load,wait', 'A,10,Saw 1,5,600', 'A,10,Saw 2,5,', 'A,20,,,600'],
    ['order,step,Saw,Mill,wait', 'A,10,5,,', 'A,20,,,600'],
  ])('is sent away in %s', (...rows) => {
    expect(jobsIn(lines(...rows))[1]).toMatchObject({ id: 'A/20', options: [], wait: 600 })
  })

  test.each([
    ['A,20,,,', /machine is missing/],
    ['A,20,,30,600', /machine is missing/],
    ['A,10,,,600', /sent away in one row/],
  ])('is not made of the row %s', (row, cause) => {
    const { faults } = read(lines('order,step,machine,load,wait', 'A,10,Saw,5,', row))
    expect(faults).toMatchObject([{ cause: expect.stringMatching(cause) }])
  })

  test('is left out of a work log, with a note', () => {
    const text = lines('job,type,machine,load,wait', 'K1,Cog,Saw,5,', 'K2,Cog,,,600')
    expect(jobsIn(text, { layout: 'log' })).toHaveLength(1)
    expect(read(text, { layout: 'log' }).notes.join()).toMatch(/no machine are left out.*row 3/)
  })
})

describe('after', () => {
  test('follows jobs whose names come in several orders', () => {
    const rows = ['A', 'B'].flatMap((order) => [
      `Leg,${order},-,5`,
      `Top,${order},-,5`,
      `Join,${order},leg;Top,5`,
    ])
    expect(linksIn(lines('job,order,after,Saw', ...rows)).filter((link) => link.includes('Join'))).toEqual([
      'A/Join < A/Leg;A/Top',
      'B/Join < B/Leg;B/Top',
    ])
  })

  test('follows steps that get numbers', () => {
    const named = lines(
      'order,step,machine,load,after',
      'A,Cut,Saw,5,',
      'A,Sew,Loom,5,-',
      'A,Pack,Bench,5,Cut;Sew',
    )
    expect(linksIn(named)).toEqual(['A/2 < -', 'A/3 < 1;2'])
    const padded = lines(
      'order,step,machine,load,after',
      'A,Op 10,Saw,5,',
      'A,0020,Loom,5,-',
      'A,30,Bench,5,Op 10;0020',
    )
    expect(linksIn(padded)).toEqual(['A/20 < -', 'A/30 < 10;20'])
  })

  test('names a step by its id where a job of the order has that number for a name', () => {
    const text = lines(
      'job,order,step,machine,load,after',
      '2,A,Cut,Saw,5,',
      '1,A,Sew,Loom,5,-',
      '3,A,Pack,Bench,5,Cut',
    )
    expect(linksIn(text)).toEqual(['1 < -', '3 < 2'])
  })

  test("takes another order's name for its last step, and leaves an unknown one for the planner to refuse", () => {
    const text = lines(
      'order,step,machine,load,after',
      'A,10,Saw,5,',
      'A,20,Mill,5,',
      'B,10,Bench,5,A;Z',
      'C,10,Bench,5,A/10',
    )
    expect(linksIn(text)).toEqual(['B/10 < A/20;Z', 'C/10 < A/10'])
  })

  test('does not wait for work that is done', () => {
    const text = lines('job,type,status,after', 'K1,Cog,done,', 'K2,Cog,open,K1', 'K3,Cog,open,K1;K2')
    expect(linksIn(text)).toEqual(['K2 < -', 'K3 < K2'])
  })
})

describe('rates', () => {
  const HEADER = 'type,step,machine,min/pc,needs,Wait Time (h),transfer,after'

  test('give each machine its needs, and each step its rules, with named steps as numbers', () => {
    const text = lines(
      HEADER,
      'Cog,Cut,Saw,1,Ann,,5,',
      'Cog,Cut,Laser,2,,2,,',
      'Cog,Plate,,,,48,,-',
      'Cog,Pack,Bench,1,,0,,Cut;Plate',
    )
    expect(contentOf(text).rates.map((rate) => ({ ...rate, type: undefined, row: undefined }))).toEqual([
      { step: 1, machine: 'Saw', minutesEach: 1, needs: 'Ann', wait: 120, transfer: 5 },
      { step: 1, machine: 'Laser', minutesEach: 2, wait: 120, transfer: 5 },
      { step: 3, machine: 'Bench', minutesEach: 1, after: '1;2' },
      { step: 2, machine: '', minutesEach: 0, wait: 2880, after: '-' },
    ])
  })

  test('as a matrix do not take the rules for machines', () => {
    const { rates } = contentOf(
      lines('type,step,Saw (pcs/h),Mill (pcs/h),wait', 'Cog,10,60,,30', 'Cog,20,,,90'),
    )
    expect(rates.map(({ machine, wait }) => [machine, wait])).toEqual([
      ['Saw', 30],
      ['', 90],
    ])
  })

  test.each([
    ['Cog,20,Mill,1,,,,15', 'after'],
    ['Cog,20,Mill,1,,,,20', 'after'],
    ['Cog,10,Mill,1,,3,,', 'Wait Time (h)'],
    ['Cog,10,Saw,1,Bo,2,,', 'needs'],
  ])('refuse the row %s', (row, column) => {
    expect(read(lines(HEADER, 'Cog,10,Saw,1,Ann,2,,', row)).faults).toMatchObject([
      { place: { row: 3, column } },
    ])
  })
})

describe("the shop's tables", () => {
  test('give machines a count and needs, and a last count is no total', () => {
    expect(
      contentOf(lines('machine,count,needs', 'Saw 1,1,', 'Saw 2,1,Setter (setup)', 'Bench,2,')).machines,
    ).toEqual([
      { name: 'Saw 1', capacity: 1, backlog: 0 },
      { name: 'Saw 2', capacity: 1, backlog: 0, needs: 'Setter (setup)' },
      { name: 'Bench', capacity: 1, backlog: 0, count: 2 },
    ])
  })

  test.each(['0', '1.5', '1000000'])('refuse %s machines', (count) => {
    expect(read(lines('machine,count', `Bench,${count}`)).faults).toMatchObject([
      { place: { column: 'count' } },
    ])
  })

  test('list resources, each once', () => {
    const text = lines('resource,count', 'Mould 1,', 'Mould 2,2', 'Fitter,2')
    expect(contentOf(text).resources.map(({ name, count }) => `${name} ${count}`)).toEqual([
      'Mould 1 1',
      'Mould 2 2',
      'Fitter 2',
    ])
    expect(read(`${text}\nfitter,1\nAnn|Bo,1`).faults.map(({ place }) => place.row)).toEqual([5, 6])
    expect(read(lines('resource,count,remark', 'Fitter,2,New')).layout).toBe('resources')
    expect(read(lines('resource,count,capacity', 'Saw,2,8')).layout).toBe('machines')
  })

  test('say how many are there in a shift', () => {
    const text = lines('resource,days,from,to,count', 'Fitter,Mon,06:00,14:00,3', 'Fitter,Mon,14:00,22:00,')
    expect(contentOf(text).shifts.map(({ machine, count }) => [machine, count])).toEqual([
      ['Fitter', 3],
      ['Fitter', undefined],
    ])
  })
})

test.each([
  ['1', '45'],
  ['', ''],
  ['2', '2026-03-02 12:00:00 to 2026-03-02 12:30:00; 2026-03-02 14:00:00 to 2026-03-02 14:15:00'],
])('a plan with the unit "%s" and the pauses "%s" reads as it does without them', (unit, pauses) => {
  const header = 'day,job,type,quantity,option,machine,load,order,step,start,end,changeover,late,needs'
  const rows = [1, 2, 3].map(
    (k) =>
      `2026-03-02,K${k},Cog,,,Bench,${60 * k},,,2026-03-02 0${k}:00:00,2026-03-02 0${2 * k}:45:00,0,,Ann`,
  )
  const more = lines(`${header},unit,pauses`, ...rows.map((row) => `${row},${unit},${pauses}`))
  for (const layout of [undefined, 'options'])
    expect(contentOf(more, { layout })).toEqual(contentOf(lines(header, ...rows), { layout }))
})

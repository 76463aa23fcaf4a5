import { describe, expect, it } from 'vitest'
import { contentOf, read } from '../../../support/reading'

describe('shifts', () => {
  it.each([
    ['Mon-Fri', [0, 1, 2, 3, 4]],
    ['Sat', [5]],
    ['Fri – Mon', [0, 4, 5, 6]],
    ['Mon, Wed & Thurs', [0, 2, 3]],
    ['Monday to Tuesday', [0, 1]],
    ['Di-Do', [1, 2, 3]],
    ['lun-mié', [0, 1, 2]],
    ['Segunda-feira a Sexta-feira', [0, 1, 2, 3, 4]],
    ['weekend', [5, 6]],
    ['1-5', [0, 1, 2, 3, 4]],
    ['24.12.2026', '2026-12-24'],
  ])('are on the days %s', (text, days) => {
    expect(contentOf(`days;from;to\n${text};22:00;6:00`)).toEqual({
      layout: 'shifts',
      shifts: [{ days, hours: { from: 1320, to: 360 } }],
    })
  })

  it('may be for one machine, closed, or for a range of dates', () => {
    expect(
      contentOf('Maschine;Tag;Beginn;Ende\nM1;Mo;6.30;24:00\n;2026-12-24 - 2026-12-25;;').shifts,
    ).toEqual([
      { machine: 'M1', days: [0], hours: { from: 390, to: 1440 } },
      { days: '2026-12-24', hours: null },
      { days: '2026-12-25', hours: null },
    ])
  })

  it('may have no rows', () => expect(contentOf('days,from,to\n', { layout: 'shifts' }).shifts).toEqual([]))

  it('are refused with half their hours, or with unknown days', () => {
    const { faults } = read('days,from,to\nMon,06:00,14:00\nTue,06:00,\nSomeday,06:00,14:00\nWed,06:00,25:00')
    expect(faults.map(({ place }) => `${place.row} ${place.column}`)).toEqual(['3 to', '4 days', '5 to'])
  })
})

describe('changeovers', () => {
  it('leave out what is empty, even where the last row looks like a sum', () => {
    expect(contentOf('machine,from,to,minutes\nM1,A,B,5\n,*,b,10\n,,,15').changeovers).toEqual([
      { machine: 'M1', from: 'A', to: 'B', minutes: 5 },
      { to: 'B', minutes: 10 },
      { minutes: 15 },
    ])
  })

  it.each([
    'From family,To family,Setup time (h)\nRed,Blue,0.5\nBlue,Red,1',
    'from / to,Red,Blue\nRed,,30\nBlue,60,-',
    ',Red,Blue\nRed,,30\nBlue,60,',
  ])('are read from %j', (text) => {
    expect(contentOf(text).changeovers).toEqual([
      { from: 'Red', to: 'Blue', minutes: 30 },
      { from: 'Blue', to: 'Red', minutes: 60 },
    ])
  })

  it('are refused where two rows disagree', () => {
    expect(read('from,to,minutes\nA,B,5\nA,B,6').faults[0].cause).toContain('Row 2')
  })
})

describe('rates', () => {
  const lines = (text, choices?) =>
    contentOf(text, choices).rates.map(({ type, step, machine, minutesEach, setup }) =>
      [type, step, machine, Number(minutesEach.toPrecision(6)), setup]
        .filter((part) => part !== undefined)
        .join(' '),
    )

  it.each([
    ['pieces per hour', '600'],
    ['Stück/h', '600'],
    ['Piezas por hora', '600'],
    ['UPH', '600'],
    ['Speed (m/min)', '10'],
    ['pieces a minute', '10'],
    ['min/pc', '0.1'],
    ['minutes per piece', '0.1'],
    ['min/piece', '0.1'],
    ['Time per piece (s)', '6'],
    ['Minutes per 100 pcs', '10'],
    ['Cycle time (s)', '6'],
    ['Cycle time', '0:06'],
    ['Zykluszeit,Kavitäten', '24,4'],
    ['shots per hour,cavities', '150,4'],
    ['pieces per hour,cavities', '600,4'],
    ['speed', '600 pcs/h'],
    ['rate,unit', '10,m/min'],
  ])('take 6 seconds a piece for %s = %s', (header, cells) => {
    expect(lines(`product,machine,${header}\nLid,A,${cells}`)).toEqual(['Lid A 0.1'])
  })

  it.each([
    'product,A (pcs/h),B (pcs/min)\nLid,600,2\nCup,,4',
    'product,A,B,unit\nLid,600,120,pcs/h\nCup,,4,pcs/min',
    'Pieces per hour\nproduct,A,B\nLid,600,120\nCup,,240',
    'Pieces per hour\nmachine,Lid,Cup\nA,600,\nB,120,240',
  ])('are read from the matrix %j', (text) =>
    expect(lines(text)).toEqual(['Lid A 0.1', 'Lid B 0.5', 'Cup B 0.25']),
  )

  it('find their machine under an unknown header', () => {
    expect(lines('Part,Press,Cycle (s),Cavities\nLid,P1,24,4')).toEqual(['Lid P1 0.1'])
  })

  it('are refused where a step has none', () => {
    const { faults } = read('type,step,machine,pcs/h\nBox,10,A,60\nBox,10,B,\nBox,20,C,')
    expect(faults).toMatchObject([{ place: { row: 4 }, cause: expect.stringContaining('step 20') }])
  })

  it('give routes by a step, or by the operations of a product', () => {
    expect(lines('type,step,machine,pcs/h,setup (h)\nBox,10,Printer,60,0.5\nBox,20,Cutter,30,')).toEqual([
      'Box 10 Printer 1 30',
      'Box 20 Cutter 2',
    ])
    expect(lines('product,operation,machine,pcs/h\nBox,Print,P1,60\nBox,Print,P2,60\nBox,Cut,C1,30')).toEqual(
      ['Box 1 P1 1', 'Box 1 P2 1', 'Box 2 C1 2'],
    )
  })

  it.each(['product,machine,speed\nLid,A,600', 'product,A,B\nLid,600,200'])(
    'ask for the unit of %j',
    (text) => {
      expect(read(text, { layout: 'rates' }).questions).toMatchObject([{ about: 'rateUnit' }])
      expect(lines(text, { rateUnit: 'per-hour' })[0]).toBe('Lid A 0.1')
    },
  )
})

it('reads what a machine is set up for', () => {
  expect(contentOf('machine,family\nM1,Red\nM2,').machines.map(({ family }) => family)).toEqual([
    'Red',
    undefined,
  ])
})

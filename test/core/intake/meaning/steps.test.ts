import { describe, expect, it } from 'vitest'
import {
  csv,
  date,
  learnedFrom,
  loggedJobs,
  optionLines,
  stamp,
  takenIn,
  times,
  understood,
} from '../../../support/meaning'

const order = (log: string, line = 'N1,Door,30', choices?) =>
  optionLines(takenIn(`job,type,quantity\n${line}`, { runTimes: learnedFrom(log, choices) }))
const stepsIn = (log: string) => loggedJobs(log).map(({ step }) => step)

/** Doors are sawn on either saw, then sanded and painted, in 1, 2 and 3 minutes a piece. */
const doors = (header: string, name: (order: number, step: number) => (string | number)[], count = 6) =>
  csv(
    `date,${header},product,machine,quantity,minutes`,
    times(count, (o) =>
      [`Saw ${1 + (o % 2)}`, 'Sander', 'Booth'].map((machine, s) => [
        date(o),
        ...name(o, s + 1),
        'Door',
        machine,
        10 * (o + 1),
        10 * (o + 1) * (s + 1),
      ]),
    ),
  )
const DOOR = ['N1/10: Saw 1=30 Saw 2=30', 'N1/20: Sander=60', 'N1/30: Booth=90']

describe('a new order becomes the steps that the log shows', () => {
  it.each([
    ['in a column', doors('order,step', (o, s) => [`A${o}`, 10 * s])],
    ['in names such as 1181/0020', doors('job', (o, s) => [`${1181 + o}/00${s}0`])],
    ['in names such as WO-77-20', doors('job', (o, s) => [`WO-${77 + o}-${s}0`])],
    ['by visiting machines in turn', doors('job', (o) => [`A${o}`])],
  ])('%s', (_, log) => expect(order(log)).toEqual(DOOR))

  it('in names that count 1, 2, 3, where each number has its machines', () =>
    expect(order(doors('job', (o, s) => [`${500 + o}.${s}`]))).toEqual(
      DOOR.map((line) => line.replace('0:', ':')),
    ))

  it('in as little as one order whose pieces pass through', () =>
    expect(
      order(
        doors('job', (o) => [`A${o}`], 1),
        'N1,Door,10',
      ),
    ).toEqual(['N1/10: Saw 1=10', 'N1/20: Sander=20', 'N1/30: Booth=30']))

  it('by their starts, whatever the order of the rows', () => {
    const rows = times(4, (o) =>
      [
        ['Oven', 2],
        ['Mixer', 0],
        ['Press', 1],
      ].map(([machine, hour]) => [stamp(o, 8 + hour), `B${o}`, 'Door', machine, 45]),
    )
    expect(order(csv('start,job,type,machine,minutes', rows))).toEqual([
      'N1/10: Mixer=45',
      'N1/20: Press=45',
      'N1/30: Oven=45',
    ])
  })

  it('with a machine that it comes back to', () => {
    const rows = times(4, (o) =>
      [
        ['Lathe', 20],
        ['Oven', 90],
        ['Lathe', 5],
      ].map((visit) => [date(o), `B${o}`, 'Door', ...visit]),
    )
    expect(order(csv('date,job,type,machine,minutes', rows))).toEqual([
      'N1/10: Lathe=20',
      'N1/20: Oven=90',
      'N1/30: Lathe=5',
    ])
  })

  it('without the rework that one order needed', () => {
    expect(
      order(`${doors('order,step', (o, s) => [`A${o}`, 10 * s])}\n${date(5)},A5,40,Door,Bench,2,15`),
    ).toEqual(DOOR)
    expect(order(`${doors('job', (o) => [`A${o}`])}\n${date(5)},A5,Door,Bench,2,15`)).toEqual(DOOR)
  })

  it('though the log holds no order from end to end', () => {
    const log =
      'order,step,product,machine,minutes\nA,20,Door,Sander,6\nA,30,Door,Booth,9\nB,10,Door,Saw,3\nB,20,Door,Sander,6'
    expect(order(log)).toEqual(['N1/10: Saw=3', 'N1/20: Sander=6', 'N1/30: Booth=9'])
  })

  it('in the unit that each step counts', () => {
    const rows = times(4, (o) => [
      [`A${o}`, 10, 'Door', 'Press', 25 * (o + 1), 50 * (o + 1)],
      [`A${o}`, 20, 'Door', 'Gluer', 100 * (o + 1), 10 * (o + 1)],
    ])
    expect(order(csv('order,step,product,machine,quantity,minutes', rows), 'N1,Door,200')).toEqual([
      'N1/10: Press=100',
      'N1/20: Gluer=20',
    ])
  })

  it('with the times of its own product, where products share an operation', () => {
    const rows = times(8, (o) => {
      const [product, each, quantity] = [o % 2 ? 'Door' : 'Shelf', o % 2 ? 5 : 0.5, 10 * (1 + (o >> 1))]
      return [
        [`A${o}`, 10, 'Cut', product, 'Saw', quantity, each * quantity],
        [`A${o}`, 20, 'Paint', product, 'Booth', quantity, quantity / each],
      ]
    })
    const log = csv('order,step,operation,product,machine,quantity,minutes', rows)
    expect(order(log)).toEqual(['N1/10: Saw=150', 'N1/20: Booth=6'])
    expect(order(log, 'N1,Shelf,30')).toEqual(['N1/10: Saw=15', 'N1/20: Booth=60'])
  })

  it('as a list of operations, where those are its types', () => {
    const rows = times(6, (o) =>
      [['Cut', `Saw ${1 + (o % 2)}`, 10], o < 3 ? ['Paint', 'Booth', 30] : ['Oil', 'Bench', 20]].map(
        (work, s) => [stamp(o, 8 + s), `A${o}`, o < 3 ? 'Door' : 'Shelf', ...work],
      ),
    )
    const log = csv('start,job,product,operation,machine,minutes', rows)
    expect(order(log, 'N1,Shelf,1')).toEqual(['N1/10: Saw 1=10 Saw 2=10', 'N1/20: Bench=20'])
    expect(order(log, 'N1,Paint,1')).toEqual(['N1: Booth=30'])
  })
})

describe('no steps are found', () => {
  const log = (rows) => csv('date,job,type,machine,quantity,minutes', rows)
  it.each([
    ['in a series of orders', times(12, (o) => [[date(o), `2026/00${10 + o}`, 'Door', `M${o % 3}`, 5, 9]])],
    [
      'in names that count within each day',
      times(12, (o) => [[date(o >> 2), `D${o >> 2}-${o % 4}`, `T${o % 3}`, `M${o % 2}`, 5, 9]]),
    ],
    [
      'in the lots of an order',
      times(12, (o) => [[date(o), `A${o >> 1}-${1 + (o % 2)}`, 'Door', `M${o % 3}`, 5, 9]]),
    ],
    [
      'in orders that either machine may start',
      times(8, (o) => [0, 1].map((part) => [date(o), `A${o}`, 'Door', `M${(o + part) % 2}`, 5, 9])),
    ],
    [
      'in an order that was divided',
      [
        [date(0), 'A1', 'Door', 'M1', 900, 90],
        [date(0), 'A1', 'Door', 'M2', 100, 10],
      ],
    ],
    [
      'in the odd order that was moved',
      [
        ...times(9, (o) => [[date(o), `A${o}`, 'Door', `M${o % 2}`, 5, 9]]),
        [date(8), 'A8', 'Door', 'M1', 5, 9],
      ],
    ],
    [
      'in names that start again each day',
      times(5, (d) => times(4, (j) => [[date(d), `J${j}`, 'Door', `M${(d * d + j * (d + 1)) % 3}`, 5, 9]])),
    ],
  ])('%s', (_, rows) => expect(new Set(stepsIn(log(rows)))).toEqual(new Set([undefined])))

  it('in machines that start an order together', () => {
    const rows = times(5, (o) =>
      ['M1', 'M2'].map((machine) => [stamp(o, 8), `A${o}`, 'Door', machine, 50, 60]),
    )
    expect(new Set(stepsIn(csv('start,job,type,machine,quantity,minutes', rows)))).toEqual(
      new Set([undefined]),
    )
  })

  it('in the rare type that is handed from one of many people to another', () => {
    const handed = times(8, (o) =>
      [o, 8 + o].map((clerk) => [date(o), `F${o}`, 'Fraud', `Clerk ${clerk}`, 20]),
    )
    const plain = times(40, (o) => [[date(o % 8), `A${o}`, 'Call', `Clerk ${o % 16}`, 5]])
    expect(new Set(stepsIn(csv('date,job,type,machine,minutes', [...handed, ...plain])))).toEqual(
      new Set([undefined]),
    )
  })

  it('once the user says so', () =>
    expect(
      order(
        doors('job', (o) => [`A${o}`]),
        'N1,Door,30',
        { steps: 'none' },
      ),
    ).toHaveLength(1))
})

it('says what it understood, and asks about what it inferred', () => {
  const { understanding } = understood(
    doors('job', (o) => [`A${o}`]),
    { layout: 'log' },
  )
  expect(understanding.sentences[0]).toBe('It holds 6 orders of 3 steps on 4 machines.')
  expect(understanding.samples).toMatchObject([
    { type: 'Door', steps: [{ step: 10 }, { machine: 'Sander' }, { machine: 'Booth' }] },
  ])
  expect(understanding.doubts).toMatchObject([{ about: 'steps', value: 'find', chosen: false }])
  expect(understood(doors('order,step', (o, s) => [`A${o}`, s])).understanding.doubts).toEqual([])
})

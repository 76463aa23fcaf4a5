import { expect, it } from 'vitest'
import { contentOf, read } from '../../../support/reading'

it('reads capacities and backlogs as minutes where they are times', () => {
  expect(contentOf('Maschine;Kapazität (h);Rückstand\nA;7,5;1:30\nB;8;')).toEqual({
    layout: 'machines',
    machines: [
      { name: 'A', capacity: 450, backlog: 90 },
      { name: 'B', capacity: 480, backlog: 0 },
    ],
  })
})

it('applies a chosen unit to the backlog, but not to a bare capacity', () => {
  expect(contentOf('machine,capacity,backlog\nA,2,1', { unit: 'hours' })).toMatchObject({
    machines: [{ capacity: 2, backlog: 60 }],
  })
})

it('refuses a capacity of zero and a machine listed twice, and points out a missing capacity', () => {
  const { faults, notes } = read('machine,capacity\nA,480\nB,0\na,1\nC,')
  expect(faults.map(({ place }) => place.row)).toEqual([3, 4])
  expect(notes.join()).toContain('counts as 1 (row 5)')
})

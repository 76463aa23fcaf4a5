import { expect, test } from 'vitest'
import { dayOf, jobsOf } from '../../../core/problem/day'
import { poolDays } from '../../../core/problem/instance'
import { jobOn } from '../../support/shops'

test('a day gives back the jobs that it was packed from', () => {
  const path = { name: 'north', amounts: ['a', '__proto__'].map((machine) => ({ machine, load: 2 })) }
  const jobs = Array.from({ length: 200 }, (_, t) =>
    t % 3
      ? jobOn({ A: t, B: 0 }, `J${t}`)
      : { id: `R${t}`, type: 'x', quantity: 0, recorded: 0, options: [path] },
  )
  expect([...jobsOf(structuredClone(dayOf('Monday', jobs)))]).toEqual(jobs)
})

test('pooling joins spellings, divides by capacity and counts a backlog once a day', () => {
  const days = [dayOf('1', [jobOn({ 'Mill 1': 8 })]), dayOf('2', [jobOn({ Saw: 3, mill1: 4 })])]
  const pooled = poolDays(days, [
    { name: 'MILL 1', capacity: 2, backlog: 5 },
    { name: 'Idle', capacity: 1, backlog: 0 },
    { name: 'Busy', capacity: 1, backlog: 7 },
  ])
  expect(pooled.machines).toEqual(['MILL 1', 'Saw', 'Busy'])
  expect([...pooled.machine]).toEqual([0, 1, 0])
  expect([...pooled.load]).toEqual([4, 3, 2])
  expect([...pooled.start]).toEqual([5, 0, 14])
  expect([...pooled.jobStart]).toEqual([0, 1, 3])
})

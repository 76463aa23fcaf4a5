// That no plan beats the bound is tested with the search. These cases show that it is not needlessly low.
import { expect, test } from 'vitest'
import type { Job } from '../../../core/problem/job'
import type { Shop } from '../../../core/problem/shop'
import { makespanBound } from '../../../core/schedule/bound/bound'
import { ORIGIN, problemOf } from '../../support/clock-shops'
import { jobOn } from '../../support/shops'

const copies = (count: number, job: Job) => Array.from({ length: count }, () => job)
const boundOf = (jobs: Job[], shop: Partial<Shop> = {}) =>
  makespanBound(
    problemOf(
      { jobs, machines: [], shop: { zone: 'UTC', shifts: [], changeovers: [], ...shop } },
      'makespan',
    ),
  )

test('weighs machines of different speeds, and rounds up to a whole minute', () => {
  expect(boundOf(copies(41, jobOn({ Fast: 1, Slow: 3 })))).toBe(31)
})

test('counts the work that arrives late from its arrival', () => {
  const job = jobOn({ A: 10, B: 10 })
  expect(boundOf([job, ...copies(6, { ...job, arrival: ORIGIN + 60 * 100 })])).toBe(130)
})

test('adds the steps before and after the busiest machine', () => {
  const route = [jobOn({ Saw: 2 }), jobOn({ Mill: 10 }), jobOn({ Paint: 3 })]
  const jobs = ['A', 'B', 'C'].flatMap((order) => route.map((job, step) => ({ ...job, order, step })))
  expect(boundOf(jobs)).toBe(2 + 30 + 3)
})

test('carries work over the night, but not work that just fits', () => {
  const shifts = [{ days: [0, 1, 2, 3, 4], hours: { from: 480, to: 600 } }]
  expect(boundOf(copies(4, jobOn({ A: 60, B: 60 })), { shifts })).toBeCloseTo(600)
  expect(boundOf(copies(6, jobOn({ A: 60, B: 60 })), { shifts })).toBeCloseTo(1440 + 540)
})

test('counts a changeover for every family but the first', () => {
  const jobs = ['oak', 'pine', 'ash'].flatMap((family) => copies(2, { ...jobOn({ A: 10 }), family }))
  expect(boundOf(jobs, { changeovers: [{ minutes: 7 }] })).toBe(60 + 14)
})

test('counts the work of a crew, within its shifts, and of a tool that several machines share', () => {
  const jobs = (needs: string) =>
    ['A', 'B', 'C', 'D'].map((machine) => ({ ...jobOn({ [machine]: 60 }), needs }))
  const resources = [{ name: 'Crew', count: 2 }]
  expect(boundOf(jobs('Crew'), { resources })).toBe(120)
  expect(boundOf(jobs('Mould'))).toBe(240)
  expect(boundOf(jobs('Ann|Bo|Cy'))).toBe(80)
  const shifts = [{ machine: 'Crew', days: [0, 1], hours: { from: 480, to: 570 } }]
  expect(boundOf(jobs('Crew'), { resources, shifts })).toBeCloseTo(1440 + 510)
})

test('adds waits, and the longest branch of an assembly', () => {
  const part = (id: string, minutes: number, more: object) => ({
    ...jobOn({ [id]: minutes }, id),
    order: 'A',
    after: '-',
    ...more,
  })
  expect(
    boundOf([
      part('Frame', 10, { wait: 100 }),
      part('Top', 50, {}),
      part('Join', 5, { after: 'Frame;Top', wait: 7 }),
    ]),
  ).toBe(122)
})

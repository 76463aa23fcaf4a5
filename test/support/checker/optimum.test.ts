import { expect, test } from 'vitest'
import type { ClockShop } from '../clock-shops'
import { PlanChecker, type PlanRow } from '../plan-checker'
import { dice } from '../shop-features'
import { at, daily, job, option, shopOf } from './small-shops'

const optimum = (shop: ClockShop) => new PlanChecker(shop).optimum()

test('shares, choices and work centres let jobs run side by side', () => {
  const halves = [30, 60, 60].map((load, j) => job(`J${j}`, `M${j}`, load, { needs: '0.5 Operator' }))
  expect(optimum(shopOf(halves))).toMatchObject({ makespan: 90, flow: 180 })
  const turners = [job('A', 'Lathe', 60, { needs: 'Ann|Bo' }), job('B', 'Mill', 60, { needs: 'Ann' })]
  expect(optimum(shopOf(turners)).makespan).toBe(60)
  const bench = [30, 60, 60].map((load, j) => job(`J${j}`, 'Bench', load))
  expect(optimum(shopOf(bench, { workCentres: [{ name: 'Bench', count: 2 }] })).flow).toBe(180)
})

test('it refuses what it does not cover', () => {
  const welded = shopOf([job('A', 'Saw', 5, { needs: 'Welder' })], { shifts: [daily('Welder', 0, 60)] })
  expect(() => optimum(welded)).toThrow('resources with shifts')
  const lot = { order: 'O', quantity: 10, transfer: 2 }
  expect(() => optimum(shopOf([job('A', 'Saw', 5, lot), job('B', 'Saw', 5, lot)]))).toThrow('transfer')
  const circle = [job('A', 'Saw', 5, { after: 'B' }), job('B', 'Saw', 5, { after: 'A' })]
  expect(() => optimum(shopOf(circle))).toThrow('wait for each other')
})

test.each([...Array(20).keys()])('it is the best of all rows that pass the check, in shop %i', (seed) => {
  const { below, pick } = dice(seed)
  const jobs = ['A', 'B', 'C'].map((id, j) => ({
    id,
    order: pick(['O', id]),
    after: j === 2 ? pick([undefined, '-', 'A']) : undefined,
    earliest: at(below(2)),
    due: at(below(5)),
    priority: 1 + below(3),
    wait: below(2),
    needs: pick(['X', 'X', 'X (setup)', '0.5 X', 'X|Y']),
    options:
      j === 1 && seed % 4 === 0 ? [] : [option(pick(['Saw', 'Mill']), 1 + below(3), { setup: below(2) })],
  }))
  const checker = new PlanChecker(shopOf(jobs, { workCentres: [{ name: 'Mill', count: 2 }] }))

  // No best plan needs a later start, since two jobs with their waits end by then.
  const starts = [...Array(10).keys()]
  const [first, second, third] = jobs.map(({ id, options, needs, wait }) =>
    starts.flatMap((start): PlanRow[] => {
      if (options.length === 0) return [{ job: id, machine: '', start, end: start + wait }]
      const [{ machine, load }] = options[0].amounts
      return (machine === 'Mill' ? [1, 2] : [1]).flatMap((unit) =>
        needs.split('|').map((needs) => ({ job: id, machine, unit, needs, start, end: start + load })),
      )
    }),
  )
  const best = { makespan: Infinity, flow: Infinity, tardiness: Infinity }
  for (const rows of first.flatMap((a) => second.flatMap((b) => third.map((c) => [a, b, c]))))
    try {
      const values = checker.check(rows)
      for (const name of ['makespan', 'flow', 'tardiness'] as const)
        best[name] = Math.min(best[name], values[name])
    } catch {
      // Most rows break a rule.
    }
  expect(checker.optimum()).toEqual(best)
})

import { expect, test } from 'vitest'
import { Allocator, type AllocatorSettings } from '../../../../../core/allocation/assign/allocator'
import type { Policy } from '../../../../../core/problem/policy'
import { improvement } from '../../../../../core/statistics/advantage'
import { mean } from '../../../../../core/statistics/mean'
import { train } from '../../../../../core/allocation/train/train'
import { jobsOf, type Day } from '../../../../../core/problem/day'
import type { Job } from '../../../../../core/problem/job'
import type { Random } from '../../../../../core/problem/random'
import { daysFrom, jobOn, pickyLast, play, scoreOn, unrelated } from '../../../../support/shops'

/** What is left above the bound by steering, and by the best rule that learns nothing. */
function excess(
  history: Day[],
  later: Day[],
  objective = 'makespan',
  extra: Partial<AllocatorSettings> = {},
) {
  const model = train(history, { objective, machines: extra.machines, layer: 'steered' })
  const [steered, ...plain] = (['steered', 'earliest-finish', 'fastest', 'worst-case'] as const).map(
    (policy) => scoreOn(later, { model, policy, ...extra }) - 1,
  )
  return { steered, plain: Math.min(...plain) }
}

const renamed = (make: (random: Random) => Job[], rename: (machine: string) => string) => (random: Random) =>
  make(random).map((job) => ({
    ...job,
    options: job.options.map(({ amounts }) => ({
      amounts: amounts.map(({ machine, load }) => ({ machine: rename(machine), load })),
    })),
  }))

test.each(['makespan', 'norm:3', 'maxmin', 'nash', 'mean:-2'])(
  'beats every plain rule on %s',
  (objective) => {
    const shop = unrelated(150, 6)
    const { steered, plain } = excess(daysFrom(6, 1, shop), daysFrom(8, 2, shop), objective)
    expect(steered).toBeLessThan(0.8 * plain)
  },
)

// Under Nash welfare whole jobs do nearly as well: over 200 days, dividing takes 6.5% off the loss.
test.each([
  ['makespan', 0.9],
  ['maxmin', 0.9],
  ['nash', 0.97],
])('dividing jobs beats whole ones and the plain shares on %s', (objective, mostLeft) => {
  const shop = unrelated(40, 6)
  const [model, later] = [train(daysFrom(6, 1, shop), { objective }), daysFrom(60, 2, shop)]
  const [split, ...others] = (['split', 'steered', 'fractional'] as const).map((policy) =>
    later.map((day) => scoreOn([day], { model, policy }) - 1),
  )
  for (const other of others) {
    expect(mean(split)).toBeLessThan(mostLeft * mean(other))
    expect(improvement(split, other, false).clear).toBe(true)
  }
})

test.each(['makespan', 'maxmin', 'nash'])(
  "a day's last job is divided so as to level the loads, for %s",
  (objective) => {
    const job = jobOn({ A: 10, B: 10 })
    const model = train(
      daysFrom(4, 1, () => [job, job]),
      { objective },
    )
    const allocator = new Allocator({ model, policy: 'split' })
    allocator.record(jobOn({ A: 6 }), 0)
    expect(allocator.choose(job).shares).toEqual([0.2, 0.8])
  },
)

test('keeps machines free for choosy jobs that come last', () => {
  const shop = pickyLast(300, 6)
  const { steered, plain } = excess(daysFrom(10, 1, shop), daysFrom(6, 2, shop))
  expect(steered).toBeLessThan(0.25 * plain)
})

test('weighs options that load several machines, with capacities and backlogs', () => {
  const paths = (random: Random): Job[] =>
    Array.from({ length: 200 }, (_, t) => {
      const [load, from] = [1 + 9 * random(), Math.floor(6 * random())]
      const path = (name: string, links: number[]) => ({
        name,
        amounts: links.map((link) => ({ machine: `L${(from + link) % 6}`, load })),
      })
      // The last requests have no choice, and all cross the same two links.
      if (t >= 170) return { id: '', options: [path('only', [6 - from, 7 - from])] }
      return { id: '', options: [path('short', [0, 1]), path('long', [2, 3, 4, 5])] }
    })
  const machines = [3, 1, 2, 1, 2, 3].map((capacity, i) => ({ name: `L${i}`, capacity, backlog: 40 * i }))
  const { steered, plain } = excess(daysFrom(6, 1, paths), daysFrom(6, 2, paths), 'makespan', { machines })
  expect(steered).toBeLessThan(0.5 * plain)
})

test.each([
  ['a single day of history', daysFrom(1, 1, unrelated(150, 6)), unrelated(150, 6)],
  [
    'a short day, like a few past ones',
    [...daysFrom(4, 1, unrelated(300, 6)), ...daysFrom(2, 3, unrelated(100, 6))],
    unrelated(100, 6),
  ],
  ['three times the jobs', daysFrom(6, 1, unrelated(60, 6)), unrelated(180, 6)],
  ['two new machines', daysFrom(6, 1, unrelated(150, 4)), unrelated(150, 6)],
  ['two absent machines', daysFrom(6, 1, unrelated(150, 8)), unrelated(150, 6)],
  [
    'all machines new',
    daysFrom(6, 1, unrelated(150, 6)),
    renamed(unrelated(150, 6), (name) => `New ${name}`),
  ],
])('stays close to the best plain rule with %s', (_, history, shop) => {
  const { steered, plain } = excess(history, daysFrom(8, 2, shop))
  expect(steered).toBeLessThan(plain + 0.02)
})

test('a day far shorter than any before still ends better than under rules that ignore the loads', () => {
  const model = train(daysFrom(6, 1, unrelated(300, 6)), { objective: 'makespan' })
  const later = daysFrom(16, 2, unrelated(100, 6))
  const [steered, ...blind] = (['steered', 'sampled', 'fastest'] as const).map((policy) =>
    scoreOn(later, { model, policy }),
  )
  expect(steered).toBeLessThan(Math.min(...blind) - 0.05)
})

test.each(['makespan', 'maxmin'])(
  'guarding against an early end pays on days of half the length, for %s',
  (objective) => {
    const usual = (random: Random) => unrelated(Math.round(150 + 20 * random()), 6)(random)
    const model = train(daysFrom(8, 1, usual), { objective, layer: 'steered' })
    const later = daysFrom(30, 2, unrelated(80, 6))
    const [guarded, unguarded] = [{}, { earlyEndWeight: 0.1 }].map((steering) =>
      scoreOn(later, { model, policy: 'steered', tuning: { steering } }),
    )
    expect(guarded).toBeLessThan(unguarded - 0.02)
  },
)

test.each(['maxmin', 'nash'])('someone who is absent does not spoil %s for the rest', (objective) => {
  const { steered, plain } = excess(
    daysFrom(6, 1, unrelated(150, 7)),
    daysFrom(8, 2, unrelated(150, 6)),
    objective,
  )
  expect(steered).toBeLessThan(plain + 0.005)
})

test('nor does someone who is down, or who can get nothing more', () => {
  const model = train(daysFrom(6, 1, unrelated(150, 7)), { objective: 'maxmin' })
  const othersLeast = (prepare: (allocator: Allocator) => void, policy: Policy) =>
    mean(
      daysFrom(4, 2, unrelated(150, 6)).map((day) => {
        const allocator = new Allocator({ model, policy })
        prepare(allocator)
        for (const job of jobsOf(day)) allocator.record(job, allocator.choose(job).shares)
        const others = allocator.status().machines.filter(({ name }) => name !== 'M6')
        return Math.min(...others.map(({ load }) => load))
      }),
    )
  for (const prepare of [
    (d: Allocator) => d.setDown('M6', true),
    (d: Allocator) => d.record(jobOn({ M6: 50 }), 0),
  ])
    expect(othersLeast(prepare, 'steered')).toBeGreaterThan(1.2 * othersLeast(prepare, 'earliest-finish'))
})

test('a new machine gets the usual capacity, and its part of the work', () => {
  const machines = [0, 1, 2].map((i) => ({ name: `M${i}`, capacity: 480, backlog: 0 }))
  const model = train(daysFrom(4, 1, unrelated(80, 3)), { objective: 'makespan', machines })
  const { machines: today, value } = play(jobsOf(daysFrom(1, 2, unrelated(80, 4))[0]), { model }).status()
  expect(today[3]).toMatchObject({ name: 'M3', capacity: 480 })
  expect(today[3].load).toBeGreaterThan(0.7 * value)
})

import { expect, test } from 'vitest'
import { Zone } from '../../../core/calendar/zone'
import { decideOnClock, type ClockCommand } from '../../../core/desk/commands/decide'
import { asOrders } from '../../../core/desk/commands/updating'
import { ClockDesk } from '../../../core/desk/desk'
import { isPlaced, machineOf } from '../../../core/desk/floor/work'
import { CLOCK_OBJECTIVES } from '../../../core/problem/clock-objective'
import { dayOf } from '../../../core/problem/day'
import { groupBy } from '../../../core/problem/group-by'
import { atOnce } from '../../../core/problem/sliced'
import { runPolicy } from '../../../core/schedule/backtest/run-policy'
import { LAYERS } from '../../../core/schedule/dispatch/learned'
import { dayProblem } from '../../../core/schedule/model/day'
import { withChecking } from '../../../core/schedule/timing/checking'
import { trainClock } from '../../../core/schedule/train/train'
import { wordsFor } from '../../../core/words/words'
import { featuresOf, ORIGIN, randomShop } from '../../support/clock-shops'
import { PlanChecker } from '../../support/plan-checker'

const ARRIVALS = 2
/** Here a job that has already started ends the day, so looking ahead must count it. */
const LONG_JOB_RUNNING = 462

test.each(
  import.meta.env.MODE === 'long' ? [...Array(1000).keys()] : [...Array(96).keys(), LONG_JOB_RUNNING],
)('the desk and "assign" make the same plan from the same orders and settings (%i)', (seed) => {
  const features = {
    ...featuresOf(((seed * 37) % 64) | ARRIVALS),
    material: seed % 7 < 3,
    familyTools: seed % 5 < 2,
  }
  const given = randomShop(seed, 24, 3, features)
  // A desk takes over a backlog when it opens, and a day of "assign" begins with its first order.
  const machines = given.machines.map((machine) => ({ ...machine, backlog: 0 }))
  const { jobs, shop } = given
  const [objective, moves, frozen] = [
    CLOCK_OBJECTIVES[seed % 3],
    (seed >> 2) % 2 === 0,
    30 * ((seed >> 3) % 3),
  ]
  // At the desk due times go before any other aim, so a day with another aim has none.
  if (objective !== 'tardiness') for (const job of jobs) delete job.due
  const history = [1, 2].map((day) => dayOf('2026-01-05', randomShop(100 * day + seed, 12, 3, features).jobs))
  const layer = LAYERS.at(seed % 4)
  const model = layer ? { ...trainClock(history, { objective, moves, shop }), layer } : null

  const problem = dayProblem(dayOf('2026-01-05', jobs), { objective, shop, machines })
  const { plan } = runPolicy(problem, undefined, { model, moves, frozen })

  const desk = new ClockDesk(
    {
      zone: new Zone(shop.zone),
      shops: [{ ...shop, version: 0, since: 0 }],
      machines: machines.map((machine) => ({ ...machine, retired: false })),
      objective,
      moves,
      tools: shop.tools ?? false,
      frozenMinutes: frozen,
      odds: 0.9,
      model,
      words: wordsFor('shop'),
    },
    { events: [], jobs: new Map(), nextJob: 1, revision: 0, lastDay: 0, closing: null },
  )
  let instant = ORIGIN
  const run = (command: ClockCommand) => {
    const now = { instant, date: '2026-01-05' }
    desk.commit(withChecking(() => atOnce(decideOnClock(desk, command, now))).decided, now)
  }
  for (const [arrival, orders] of [...groupBy(asOrders(jobs), ([first]) => first.arrival!)].sort(
    ([a], [b]) => a - b,
  )) {
    instant = arrival
    if (orders.length === 1) run({ kind: 'assign', order: orders[0] })
    else
      for (const command of [{ kind: 'updateOrders', orders }, { kind: 'assignQueue' }] as const) run(command)
  }

  const { floor, schedule } = desk.present(instant)
  const rows = [...floor.jobs.values()].filter(isPlaced).map((work) => {
    const { start, end } = schedule.slotOf(work)
    return {
      job: work.job.id,
      machine: machineOf(work),
      start: (start - ORIGIN) / 60,
      end: (end - ORIGIN) / 60,
    }
  })
  const offset = (problem.clock.origin - ORIGIN) / 60
  expect(jobs.map(({ id }) => rows.find(({ job }) => job === id))).toEqual(
    jobs.map(({ id }, j) => ({
      job: id,
      machine: problem.machines[plan.machine[j]],
      start: expect.closeTo(offset + plan.start[j], 4),
      end: expect.closeTo(offset + plan.end[j], 4),
    })),
  )
  const inRunningOrder = Array.from(plan.jobs, (j) => rows.find(({ job }) => job === jobs[j].id)!)
  expect(() => new PlanChecker({ ...given, machines }).check(inRunningOrder, 1e-4)).not.toThrow()
})

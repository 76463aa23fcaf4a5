import { expect, test } from 'vitest'
import { Zone } from '../../../core/calendar/zone'
import { propose } from '../../../core/desk/advice/proposal'
import { decideOnClock, type ClockCommand } from '../../../core/desk/commands/decide'
import { asOrders } from '../../../core/desk/commands/updating'
import type { ClockSetting } from '../../../core/desk/floor/setting'
import { guardStatus } from '../../../core/desk/placing/guard'
import { overviewOf } from '../../../core/desk/reports/overview'
import type { Committed } from '../../../core/events/events'
import { CLOCK_OBJECTIVES } from '../../../core/problem/clock-objective'
import { dayOf } from '../../../core/problem/day'
import { seededRandom } from '../../../core/problem/random'
import { atOnce } from '../../../core/problem/sliced'
import { trainClock } from '../../../core/schedule/train/train'
import { wordsFor } from '../../../core/words/words'
import { featuresOf, ORIGIN, randomShop } from '../../support/clock-shops'
import { reopened } from '../../support/factory-desk'

test.each([0, 1, 2, 3, 4, 5])(
  'with a model that looks ahead, neither a look nor a restart changes the advice (%i)',
  (seed) => {
    const [random, objective, features] = [seededRandom(seed), CLOCK_OBJECTIVES[seed % 3], featuresOf(63)]
    const { jobs, shop } = randomShop(seed, 24, 3, features)
    // Due times would go before another aim, and the model would then not look ahead.
    if (objective !== 'tardiness') for (const job of jobs) delete job.due
    const history = [1, 2].map((day) =>
      dayOf('2026-01-05', randomShop(100 * day + seed, 12, 3, features).jobs),
    )
    const names = new Set(jobs.flatMap(({ options }) => options.map(({ amounts }) => amounts[0].machine)))
    const setting: ClockSetting = {
      zone: new Zone(shop.zone),
      shops: [{ ...shop, version: 0, since: 0 }],
      machines: Array.from(names, (name) => ({ name, capacity: 1, backlog: 0, retired: false })),
      objective,
      moves: seed % 2 === 0,
      frozenMinutes: 10 * (seed % 3),
      odds: 0.9,
      model: { ...trainClock(history, { objective, shop }), layer: 'look-ahead' },
      words: wordsFor('shop'),
    }
    const saved: Committed[] = []
    const desk = reopened(setting, saved)
    const rules = new Set<string>()
    const orders = [...asOrders(jobs)].sort((a, b) => (a[0].arrival ?? 0) - (b[0].arrival ?? 0))
    for (const order of orders) {
      const instant = Math.ceil(setting.zone.instantOf(order[0].arrival ?? ORIGIN))
      // Only this desk is ever asked about other orders and other moments.
      const later = instant + Math.floor(20_000 * random())
      atOnce(propose(desk, { order: orders[orders.length - 1] }, later))
      Array.from(overviewOf(desk.present(later).schedule))

      const fresh = reopened(setting, saved)
      const { proposal } = atOnce(propose(desk, { order }, instant))
      expect(atOnce(propose(fresh, { order }, instant)).proposal).toEqual(proposal)
      expect(guardStatus(fresh.present(instant).schedule)).toEqual(
        guardStatus(desk.present(instant).schedule),
      )
      rules.add(proposal.rule)
      const command: ClockCommand = { kind: 'assign', order, token: proposal.token }
      const now = { instant, date: '2026-01-05' }
      saved.push(...desk.commit(atOnce(decideOnClock(desk, command, now)).decided, now))
    }
    expect(rules).toContain('look-ahead')
  },
)

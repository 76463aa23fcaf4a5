import { expect, test } from 'vitest'
import { decideOnClock, type ClockCommand } from '../../../core/desk/commands/decide'
import { sceneOf } from '../../../core/desk/foresight/scene'
import { guardStatus } from '../../../core/desk/placing/guard'
import { atOnce } from '../../../core/problem/sliced'
import type { ClockModel } from '../../../core/schedule/dispatch/learned'
import { RULE_WITHOUT_ALPHA, USUAL_RULE } from '../../../core/schedule/dispatch/rule'
import { trainClock } from '../../../core/schedule/train/train'
import { FACTORY_KINDS, generateFactory } from '../../support/factory'
import { reopened, settingOf } from '../../support/factory-desk'

const factory = generateFactory({ ...FACTORY_KINDS.moulding, machines: 3 }, 11, 2, 1)
const trained = trainClock(factory.history, { objective: 'tardiness', shop: factory.shop, quick: true })
const FITTED = { ...USUAL_RULE, slack: 7 }
const fitted = (rule = FITTED) => ({ rule, kept: 'fitted' as const, ladder: [] })

/** What decides, and what the desk says of it, once the floor is seen to report. */
function afterReports(model: Partial<ClockModel>, ...commands: ClockCommand[]) {
  const desk = reopened(settingOf(factory, { ...trained, ...model }), [])
  const orders = factory.orders.slice(0, 3)
  const now = { instant: factory.wallAt(orders[2].arrival), date: '2026-01-07' }
  const reported = orders.flatMap(({ steps }, at): ClockCommand[] => [
    { kind: 'assign', order: steps.map(({ job }) => job) },
    { kind: 'start', job: at + 1 },
    { kind: 'finish', job: at + 1 },
  ])
  for (const command of [...reported, ...commands])
    desk.commit(atOnce(decideOnClock(desk, command, now)).decided, now)
  const { schedule } = desk.present(now.instant)
  return { ...guardStatus(schedule), rule: sceneOf(schedule).rule }
}

test('the guard watches an α that only the weeks kept, and a fallback drops all that was fitted', () => {
  const model = { layer: 'plain', weeks: fitted() } as const
  expect(afterReports(model)).toMatchObject({ state: 'following', rule: FITTED })
  expect(afterReports(model, { kind: 'setFallback', on: true })).toMatchObject({
    state: 'fallen-back',
    rule: RULE_WITHOUT_ALPHA,
  })
})

test('the status says so where α chooses no next jobs', () => {
  const rule = { ...FITTED, alphaPower: 0 }
  expect(afterReports({ layer: 'plain' })).toMatchObject({ state: 'no-model', rule: RULE_WITHOUT_ALPHA })
  expect(afterReports({ layer: 'plain', weeks: fitted(rule) })).toMatchObject({
    reason: expect.stringContaining('fitted to this shop'),
    rule,
  })
  expect(afterReports({ layer: 'weights', weeks: fitted(rule) })).toMatchObject({
    reason: expect.stringContaining('only place new orders'),
    rule,
  })
})

test('a rule that was fitted for another aim does not serve due times', () => {
  expect(afterReports({ objective: 'flow', layer: 'weights', weeks: fitted() }).rule).toEqual(USUAL_RULE)
})

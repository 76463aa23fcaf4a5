import { expect, test } from 'vitest'
import { describeWeeks } from '../../../core/schedule/backtest/reports'
import { RULE_WITHOUT_ALPHA, USUAL_RULE } from '../../../core/schedule/dispatch/rule'
import { daysApartOf, pastDaysOf } from '../../../core/schedule/train/history'
import { trainClock } from '../../../core/schedule/train/train'
import { learnRule, Weeks, WEEKS } from '../../../core/schedule/train/weeks'
import { FACTORY_KINDS, generateFactory } from '../../support/factory'
import { variationOf } from '../../support/factory-desk'

const factory = generateFactory({ ...FACTORY_KINDS.machining, machines: 4 }, 5, 12, 0)
const settings = { objective: 'tardiness', moves: true, shop: factory.shop } as const
const days = pastDaysOf(factory.history, settings)

/** With so short a fit, the rule hardly moves. */
function quickTrial(alpha: number[]) {
  const usual = { ...WEEKS }
  Object.assign(WEEKS, { mostTrials: 2, triedJobs: 8000 })
  try {
    const [earlier, later] = [days.slice(0, 8), days.slice(8)]
    return learnRule(
      new Weeks(earlier, alpha, variationOf(factory)),
      new Weeks(later, alpha, variationOf(factory)),
    )
  } finally {
    Object.assign(WEEKS, usual)
  }
}

test('the weeks drop an α that misleads, and a fit that gains nothing clear', () => {
  const { alpha } = trainClock(factory.history.slice(0, 4), { ...settings, quick: true })
  const [sound, misleading] = [quickTrial(alpha), quickTrial(alpha.map((own) => own ** -4))]
  expect(sound).toMatchObject({ kept: 'weights', rule: USUAL_RULE })
  expect(misleading).toMatchObject({ kept: 'usual', rule: RULE_WITHOUT_ALPHA })
  const [foreman, usual] = sound.ladder
  expect(usual.cost).toBeLessThan(foreman.cost)
  expect(describeWeeks(misleading, settings).join(' ')).toMatch(/without α.*α by itself adds \d+%/)
})

test('a quick training, or one without measured times, plays no weeks', () => {
  const history = factory.history.slice(0, 5)
  expect(
    trainClock(history, { ...settings, quick: true, variation: variationOf(factory) }).weeks,
  ).toBeUndefined()
  expect(
    trainClock(history, { ...settings, variation: { ...variationOf(factory), runs: 5 } }).weeks,
  ).toBeUndefined()
})

test('orders that come in batches are not expected every day', () => {
  expect(daysApartOf(days)).toBe(1)
  expect(daysApartOf([...days.slice(0, 3), ...days.slice(9)])).toBe(1)
  expect(daysApartOf(days.filter((_, d) => d % 3 === 0))).toBe(3)
})

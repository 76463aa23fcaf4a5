import { expect, test } from 'vitest'
import { propose } from '../../../core/desk/advice/proposal'
import { foresee } from '../../../core/desk/foresight/forecasts'
import { promisesOn } from '../../../core/desk/foresight/record'
import { atOnce } from '../../../core/problem/sliced'
import { trainClock } from '../../../core/schedule/train/train'
import { quantile } from '../../../core/statistics/median'
import { bestForeman, FACTORY_KINDS, generateFactory } from '../../support/factory'
import { reopened, runDesk, settingOf } from '../../support/factory-desk'

function trained(kind: keyof typeof FACTORY_KINDS) {
  const factory = generateFactory({ ...FACTORY_KINDS[kind], machines: 4 }, 11, 10, 4)
  const settings = { objective: 'tardiness', moves: true, shop: factory.shop, quick: true } as const
  return { factory, setting: settingOf(factory, trainClock(factory.history, settings)) }
}

test('on a floor whose times vary, orders are less late than under the best foreman, and chances tell which', () => {
  const { factory, setting } = trained('moulding')
  const { cost, skill } = runDesk(factory, setting)
  expect(cost).toBeLessThan(bestForeman(factory))
  expect(skill).toBeGreaterThan(0.15)
})

test('on a floor whose times vary, promises are kept and counted, and a restart changes none', () => {
  const { factory, setting } = trained('moulding, quoting')
  let looks = 0
  const { desk, chances, kept, ends, promises } = runDesk(factory, setting, (desk, saved, jobs, instant) => {
    if (looks++ % 20 !== 0) return
    const [ours, theirs] = [desk, reopened(setting, saved)].map((each) => [
      atOnce(propose(each, { order: jobs, promise: true }, instant)).proposal,
      atOnce(foresee(each.present(instant).schedule)),
    ])
    expect(theirs).toEqual(ours)
  })
  expect(kept).toBeGreaterThan(0.8)
  expect(quantile([...chances.values()], 0.1)).toBeGreaterThan(0.8)

  const { total, basis } = promisesOn(desk.present(0).schedule)
  expect({ basis, promises: total.promises, kept: total.kept }).toEqual({
    basis: 'checked',
    promises: ends.size,
    kept: [...ends].filter(([order, end]) => end <= promises.get(order)!).length,
  })
})

import { expect, test } from 'vitest'
import { trainClock } from '../../../core/schedule/train/train'
import { train } from '../../../core/allocation/train/train'
import { dayOf } from '../../../core/problem/day'
import { decodeModelFile, encodeModelFile } from '../../../main/files/model-file'
import { daysFrom, jobOn, unrelated } from '../../support/shops'

const days = daysFrom(2, 1, unrelated(20, 3))
const text = encodeModelFile({ model: train(days, { objective: 'makespan' }) })

function changed(change: (file: ReturnType<typeof JSON.parse>) => unknown) {
  const file = JSON.parse(text)
  change(file)
  return JSON.stringify(file)
}

test.each([
  [days, { objective: 'makespan' }],
  [daysFrom(3, 1, unrelated(20, 3)), { objective: 'maxmin' }],
  [days, { objective: 'nash', epsilon: 0.2 }],
  [[dayOf('', [jobOn({ A: 0, B: 0 })])], { objective: 'maxmin' }],
  [[dayOf('', [jobOn({ A: 1e-9, B: 1e9 })])], { objective: 'norm:2' }],
])('a model comes back as it was written (%#)', (history, settings) => {
  const model = train(history, settings)
  expect(decodeModelFile(encodeModelFile({ model }), 'm.json')).toEqual({ model })
})

test.each([
  ['', 'not a Loadline model'],
  ['{"alpha": [1]}', 'not a Loadline model'],
  [text.slice(0, 200), 'cut short or damaged'],
  [changed((file) => (file.version = 4)), 'Update Loadline'],
  [changed((file) => (file.model.objective = 'speed')), 'damaged at model.objective'],
  [changed((file) => (file.model.machines[1] = 'm0')), 'a name comes twice'],
  [changed((file) => file.model.profile[0].pop()), 'damaged at model.profile'],
  [changed((file) => (file.model.policy = 'split')), 'damaged at model.policy'],
  [changed((file) => file.model.alpha.pop()), 'damaged at model.alpha'],
  [changed((file) => (file.model.alpha[1] = null)), 'damaged at model.alpha.1'],
  [changed((file) => (file.model.pattern.sample.machine[0] = 3)), 'damaged at model.pattern'],
])('names the file and the fault (%#)', (content, reason) => {
  expect(() => decodeModelFile(content, 'm.json')).toThrow(new RegExp(`^m.json: .*${reason}`))
})

const shop = { zone: 'UTC', shifts: [], changeovers: [] }
const clock = trainClock([dayOf('2026-01-05', [jobOn({ A: 5, B: 6 })])], { objective: 'flow', shop })

test.each([
  () => null,
  (order) => ({ ...order, minute: -1 }),
  (order) => ({ ...order, dueIn: 'soon' }),
  (order) => ({ ...order, steps: [] }),
  (order) => ({ ...order, steps: [null] }),
  (order) => ({ ...order, steps: [{ family: -1, machines: [0.5], minutes: [1] }] }),
  (order) => ({ ...order, steps: [{ family: -1, machines: [0], minutes: [null] }] }),
  (order) => ({ ...order, steps: [{ family: -1, machines: [2], minutes: [1] }] }),
])('refuses a damaged past order (%#)', (damage) => {
  const withOrder = (order) =>
    changed((file) => (file.clock = { ...clock, past: { ...clock.past, days: [[order]] } }))
  const [[order]] = clock.past.days
  expect(decodeModelFile(withOrder(order), 'm.json').clock).toEqual(clock)
  expect(() => decodeModelFile(withOrder(damage(order)), 'm.json')).toThrow('damaged at clock.past')
})

import { expect, test } from 'vitest'
import { Allocator } from '../../../../core/allocation/assign/allocator'
import { describeKept } from '../../../../core/allocation/evaluate/kept-layer'
import { train } from '../../../../core/allocation/train/train'
import { layerToKeep } from '../../../../core/allocation/train/trial'
import { daysFrom, jobOn, pickyLast } from '../../../support/shops'

const settings = { objective: 'makespan' }

test('keeps a learned layer where it beats the plain rules on held-out days', () => {
  const model = train(daysFrom(9, 1, pickyLast(100, 4)), settings)
  expect(['weights', 'steered']).toContain(model.policy)
  expect(model.ladder!.weights).toEqual({ gain: expect.toSatisfy((gain) => gain > 0.1), clear: true })
  expect(new Allocator({ model }).choose(jobOn({ M0: 1, M1: 1 })).rule).toBe(model.policy)
})

test('keeps a plain rule where learning adds nothing, and says so', () => {
  const model = train(
    daysFrom(6, 1, () => new Array(20).fill(jobOn({ A: 1, B: 1 }))),
    settings,
  )
  expect(model).toMatchObject({ policy: 'power-2', ladder: { days: 6 } })
  expect(describeKept(model)).toContain('learning did no better on 6 held-out days')
  const allocator = new Allocator({ model })
  expect(allocator.guard()).toMatchObject({
    state: 'following',
    reason: expect.stringContaining('plain rule'),
  })
  expect(allocator.choose(jobOn({ A: 1, B: 1 })).rule).toBe('power-2')
  expect(new Allocator({ model, policy: 'steered' }).choose(jobOn({ A: 1, B: 1 })).rule).toBe('steered')
})

test('two days are too few for a trial, and the model says that it had none', () => {
  const model = train(daysFrom(2, 1, pickyLast(40, 3)), settings)
  expect([model.policy, model.ladder]).toEqual(['steered', undefined])
  expect(describeKept(model)).toContain('not tried')
})

test.each([
  ['each layer gains', [95, 96, 95], [90, 91, 90], 'steered'],
  ['looking ahead steadily loses', [90, 91, 90], [91, 92, 91], 'weights'],
  ['looking ahead ties', [90, 91, 90], [90, 91, 90], 'weights'],
  ['looking ahead is a little behind on days that differ widely', [90, 90, 90], [80, 102, 89], 'steered'],
  ['α loses but looking ahead gains', [105, 106, 105], [95, 96, 95], 'steered'],
  ['both lose', [105, 106, 105], [102, 103, 102], 'power-3'],
])('where %s', (_, weights, steered, kept) => {
  const values = { weights, steered, 'power-3': [100, 100, 100] }
  expect(layerToKeep((policy) => values[policy], 'power-3', false)).toBe(kept)
  expect(layerToKeep((policy) => values[policy].map((value) => 200 - value), 'power-3', true)).toBe(kept)
})

import { expect, test } from 'vitest'
import { mergeRepeats } from '../../../core/learn/merge'
import { instanceOf } from '../../support/instances'

test('multiples of one job become their sum', () => {
  const job = (size) => [{ 0: size }, { 1: 3 * size, 2: 0 }]
  expect(mergeRepeats(instanceOf(3, [job(1), [{ 2: 7 }], job(2), job(0.5)], [4]))).toEqual(
    instanceOf(3, [job(3.5), [{ 2: 7 }]], [4]),
  )
})

test.each([
  ['an amount', [{ 0: 1 }, { 1: 2 + 1e-10 }]],
  ['a machine', [{ 0: 1 }, { 2: 2 }]],
  ['how amounts form options', [{ 0: 1, 1: 2 }]],
  ['being all zero', [{ 0: 0 }, { 1: 0 }]],
])('jobs that differ in %s stay apart', (_, other) => {
  const job = [{ 0: 1 }, { 1: 2 }]
  for (const instance of [instanceOf(3, [job, other]), instanceOf(3, [other, job])])
    expect(mergeRepeats(instance)).toEqual(instance)
})

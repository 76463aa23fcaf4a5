import { expect, test } from 'vitest'
import { sharesOf } from '../../../core/learn/share-rule'
import { instanceOf } from '../../support/instances'

const ln2 = Math.LN2

test.each([
  // m = 2, so the exponents are ln 2 × (1, 2, 3).
  ['halves with each step in amount', [{ 0: 2 }, { 1: 4 }, { 2: 6 }], [ln2, ln2, ln2], false, [4, 2, 1]],
  ['doubles when maximising', [{ 0: 2 }, { 1: 4 }, { 2: 6 }], [ln2, ln2, ln2], true, [1, 2, 4]],
  ['ignores the size of a job', [{ 0: 2e-9 }, { 1: 4e-9 }, { 2: 6e-9 }], [ln2, ln2, ln2], false, [4, 2, 1]],
  // m = 1: ln 2 + 2 ln 3 = ln 18, against 3 ln 2 = ln 8.
  ['adds up the machines of an option', [{ 0: 1, 1: 2 }, { 2: 3 }], [ln2, Math.log(3), ln2], false, [8, 18]],
  ['takes m from the positive amounts', [{ 0: 0 }, { 1: 5 }], [9, ln2], false, [2, 1]],
  ['is even when all amounts are zero', [{ 0: 0 }, { 1: 0 }], [1, 2], false, [1, 1]],
  ['is even when all weights are zero', [{ 0: 1 }, { 1: 7 }], [0, 0], true, [1, 1]],
  ['gives a lone option everything', [{ 0: 1e9 }], [1e9], false, [1]],
  ['survives huge exponents', [{ 0: 1e-9 }, { 1: 1e9 }, { 2: 1e9 }], [1e9, 1e9, 1e9], true, [0, 1, 1]],
  ['survives prices that overflow', [{ 0: 1e200 }, { 1: 1e200 }], [1e200, 1e200], false, [1, 1]],
])('the share rule %s', (_, job, alpha, maximise, parts) => {
  const total = parts.reduce((sum, part) => sum + part)
  expect(sharesOf(instanceOf(3, [[{ 0: 1e-12 }], job]), 1, alpha, maximise)).toEqual(
    parts.map((part) => expect.closeTo(part / total, 12)),
  )
})

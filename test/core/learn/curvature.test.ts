import { expect, test } from 'vitest'
import { decay, LARGEST_EXPONENT, Sweep } from '../../../core/learn/sweep'
import { hessianMatrix, hessianProduct, sparseProduct } from '../../../core/learn/curvature'
import { instanceOf } from '../../support/instances'

test.each([1, -1])('each form of the Hessian predicts how loads move, with sign %i', (sign) => {
  const instance = instanceOf(3, [
    [{ 0: 1, 1: 2 }, { 1: 1, 2: 1.5 }, { 2: 3 }],
    [{ 0: 2 }, { 0: 1 }, { 2: 2 }],
  ])
  const sweep = new Sweep(instance, Float64Array.of(1, 2), sign)
  const [alpha, change] = [Float64Array.of(0.7, 0.4, 0.9), Float64Array.of(1, -2, 0.5)]
  const loadsAt = (length) => sweep.at(alpha.map((weight, i) => weight * (1 + length * change[i]))).loads
  const [after, before] = [loadsAt(1e-3), loadsAt(-1e-3)]
  const measured = [...alpha].map((weight, i) =>
    expect.closeTo((-sign * weight * (after[i] - before[i])) / 2e-3, 4),
  )

  sweep.at(alpha)
  expect([...hessianProduct(sweep, alpha, change)]).toEqual(measured)
  expect([...sparseProduct(hessianMatrix(sweep, alpha), 3)(change)]).toEqual(measured)
})

test('the table of exponentials is right to nine digits', () => {
  for (let z = 0; z <= LARGEST_EXPONENT; z += 0.0317) expect(decay(z) * Math.exp(z)).toBeCloseTo(1, 9)
})

import { SOLVER } from './parameters'
import { dot } from './vector'

/**
 * Roughly solves (H + diag(ridge)) x = right within the plane normal·x = 0, from products with H alone.
 * Stopped at any round, x still points uphill.
 */
export function conjugateGradient(
  times: (x: Float64Array) => Float64Array,
  diagonal: Float64Array,
  ridge: Float64Array,
  right: Float64Array,
  normal: Float64Array,
): Float64Array {
  const d = right.length
  const scale = diagonal.map((value, i) => 1 / (value + ridge[i]))
  const across = normal.map((value, i) => value * scale[i])
  const acrossLength = dot(normal, across)
  const [x, direction, residual] = [new Float64Array(d), new Float64Array(d), right.slice()]
  let [first, previous] = [0, Infinity]
  for (let round = 0; round < SOLVER.mostRounds; round++) {
    const level = dot(across, residual) / acrossLength
    let error = 0
    for (let i = 0; i < d; i++) error += scale[i] * (residual[i] -= level * normal[i]) ** 2
    first ||= error
    if (!(error > SOLVER.residualTolerance ** 2 * first)) break

    for (let i = 0; i < d; i++) direction[i] = scale[i] * residual[i] + (error / previous) * direction[i]
    previous = error
    const image = times(direction)
    for (let i = 0; i < d; i++) image[i] += ridge[i] * direction[i]
    const length = error / dot(direction, image)
    if (!(length > 0 && length < Infinity)) break
    for (let i = 0; i < d; i++) {
      x[i] += length * direction[i]
      residual[i] -= length * image[i]
    }
  }
  return x
}

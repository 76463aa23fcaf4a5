import { SOLVER } from './parameters'

/** The `sum` in statistics takes plain arrays. This one sees only typed arrays, which keeps its loop fast. */
export function sum(values: Float64Array): number {
  let total = 0
  for (let i = 0; i < values.length; i++) total += values[i]
  return total
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0
  for (let i = 0; i < a.length; i++) total += a[i] * b[i]
  return total
}

export function scaled(values: Float64Array, factor: number): Float64Array {
  const result = values.slice()
  for (let i = 0; i < result.length; i++) result[i] *= factor
  return result
}

/** As a part of the diagonal entry: some fifty roundings of a double. */
const LEAST_PIVOT = 1e-14

/** Factors a positive definite matrix in place, and returns a function that solves with it. */
export function choleskySolver(matrix: Float64Array, d: number): (right: Float64Array) => Float64Array {
  for (let i = 0; i < d; i++) {
    const row = i * d
    for (let j = 0; j <= i; j++) {
      let rest = matrix[row + j]
      for (let k = 0, other = j * d; k < j; k++) rest -= matrix[row + k] * matrix[other + k]
      // Rounding can make a pivot zero or negative. A floor only shortens the step in that direction.
      matrix[row + j] =
        j < i ? rest / matrix[j * d + j] : Math.sqrt(Math.max(rest, LEAST_PIVOT * Math.abs(matrix[row + i])))
    }
  }
  return (right) => {
    const x = right.slice()
    for (let i = 0; i < d; i++) {
      for (let k = 0; k < i; k++) x[i] -= matrix[i * d + k] * x[k]
      x[i] /= matrix[i * d + i]
    }
    for (let i = d - 1; i >= 0; i--) {
      x[i] /= matrix[i * d + i]
      for (let k = 0; k < i; k++) x[k] -= matrix[i * d + k] * x[i]
    }
    return x
  }
}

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

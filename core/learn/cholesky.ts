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

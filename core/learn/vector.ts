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

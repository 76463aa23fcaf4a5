import { median } from '../statistics/median'

/** What a cell's own rows say of its log level, and how unsure they leave it. */
export interface Measure {
  type: number
  machine: number
  level: number
  variance: number
}

export interface Effects {
  types: Float64Array
  machines: Float64Array
  /** Each measure, moved toward its type's and machine's effects as far as it is unsure. */
  levels: number[]
}

/** How far machines differ in log pace, before the log says. */
const PACE_VARIANCE = 0.5 ** 2
/** How far a cell lies from type × machine: at first, and at least. */
const [FIRST_SPREAD, LEAST_SPREAD] = [0.25, 0.05]
const ROUNDS = 30

/** Splits log levels into type + machine + a remainder, by alternating weighted means. */
export function fitEffects(measures: readonly Measure[], typeCount: number, machineCount: number): Effects {
  let [types, machines]: Float64Array[] = [new Float64Array(typeCount), new Float64Array(machineCount)]
  let spread = FIRST_SPREAD
  let variances = measures.map(({ variance }) => variance)
  const remainder = ({ type, machine, level }: Measure): number => level - types[type] - machines[machine]
  const means = (
    side: 'type' | 'machine',
    count: number,
    prior: number,
    value: (m: Measure) => number,
  ): Float64Array => {
    const [sums, weights] = [new Float64Array(count), new Float64Array(count).fill(prior)]
    measures.forEach((measure, at) => {
      const weight = 1 / (spread ** 2 + variances[at])
      sums[measure[side]] += weight * value(measure)
      weights[measure[side]] += weight
    })
    return sums.map((sum, at) => sum / weights[at] || 0)
  }

  const cellsOfType = new Int32Array(typeCount)
  for (const { type } of measures) cellsOfType[type]++
  const compared = measures.filter(({ type }) => cellsOfType[type] > 1)
  const freedom =
    compared.length -
    new Set(compared.map(({ type }) => type)).size -
    new Set(compared.map(({ machine }) => machine)).size +
    1
  const usualVariance = median(compared.map(({ variance }) => variance))

  for (let round = 0; round < ROUNDS; round++) {
    types = means('type', typeCount, 0, ({ level, machine }) => level - machines[machine])
    machines = means('machine', machineCount, 1 / PACE_VARIANCE, ({ level, type }) => level - types[type])
    if (freedom >= 3) {
      const seen =
        (median(compared.map((measure) => remainder(measure) ** 2)) / 0.455) * (compared.length / freedom)
      spread = Math.sqrt(Math.max(seen - usualVariance, LEAST_SPREAD ** 2))
    }
    // A few rows far from everything else are more likely mistakes than news.
    variances = measures.map(
      (measure) =>
        measure.variance * Math.max(1, remainder(measure) ** 2 / (4 * (spread ** 2 + measure.variance))),
    )
  }
  const levels = measures.map(
    (measure, at) => measure.level - (remainder(measure) * variances[at]) / (spread ** 2 + variances[at]),
  )
  return { types, machines, levels }
}

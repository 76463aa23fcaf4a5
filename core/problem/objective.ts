import { InputError } from './input-error'

/**
 * Every objective is a power mean or norm of the loads: makespan has power ∞, max-min −∞ and Nash
 * welfare 0. Files and the API carry the name alone.
 */
export interface Objective {
  name: string
  maximise: boolean
  power: number
}

const NAMED = new Map([
  ['makespan', { maximise: false, power: Infinity }],
  ['maxmin', { maximise: true, power: -Infinity }],
  ['nash', { maximise: true, power: 0 }],
])

export function parseObjective(text: string): Objective {
  const name = text.trim().toLowerCase()
  const named = NAMED.get(name)
  if (named) return { name, ...named }

  const [, family, digits] = /^(norm|mean):(-?\d*\.?\d+)$/.exec(name) ?? []
  const power = Number(digits)
  if (!Number.isFinite(power))
    throw new InputError(
      `"${text}" is not an objective.`,
      'Use makespan, norm:P, maxmin, nash or mean:P; or, to train, backtest or plan on the clock, flow or tardiness.',
    )
  if (family === 'norm' && power < 1)
    throw new InputError(`The objective "${text}" has a power below 1.`, 'Use P ≥ 1, such as norm:2.')
  if (family === 'mean' && power > 1)
    throw new InputError(`The objective "${text}" has a power above 1.`, 'Use P ≤ 1, such as mean:-1.')
  return { name: `${family}:${power}`, maximise: family === 'mean', power }
}

export function objectiveValue({ maximise, power }: Objective, loads: ArrayLike<number>): number {
  const count = loads.length
  let [least, most] = [Infinity, 0]
  for (let i = 0; i < count; i++) {
    least = Math.min(least, loads[i])
    most = Math.max(most, loads[i])
  }
  // Dividing by the load that dominates keeps large powers from overflowing.
  const unit = power > 0 || count === 0 ? most : least
  if (unit === 0 || !Number.isFinite(power)) return unit

  let sum = 0
  for (let i = 0; i < count; i++) sum += power === 0 ? Math.log(loads[i] / unit) : (loads[i] / unit) ** power
  if (power === 0) return unit * Math.exp(sum / count)
  return unit * (maximise ? sum / count : sum) ** (1 / power)
}

/** How far a result ended from its bound, in either direction: 1 is perfect, more is worse. */
export function ratioToBound({ maximise }: Objective, value: number, bound: number): number {
  if (value === bound) return 1
  return maximise ? bound / value : value / bound
}

import type { Shape } from '../support/instances'

/** Set LOADLINE_BENCH_SCALE to 0.1 for a quick look. It cuts time limits and repeats. */
export const SCALE = Number(process.env.LOADLINE_BENCH_SCALE ?? 1)
export const scaled = (count: number) => Math.ceil(SCALE * count)

/** Processor time in milliseconds. Other programs disturb it less than they do the clock. */
export function processorMs(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

export function timed<Result>(work: () => Result): { ms: number; result: Result } {
  const before = processorMs()
  const result = work()
  return { ms: processorMs() - before, result }
}

export function quantile(values: number[], part: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(part * values.length) - 1]
}

/** The median of several runs. */
export function medianTimed<Result>(runs: number, work: () => Result): { ms: number; result: Result } {
  return Array.from({ length: runs }, () => timed(work)).toSorted((a, b) => a.ms - b.ms)[runs >> 1]
}

export const rounded = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 })
export const duration = (ms: number) => (ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`)
export const times = (ratio: number) => `${rounded(ratio)}×`
export const shapeName = ({ jobs, machines, options }: Shape) =>
  [jobs, machines, options].map((count) => count.toLocaleString('en')).join(' × ')
export const SHAPE = 'jobs × machines × options'

import { groupBy } from '../problem/group-by'
import type { LogRow } from '../problem/work-log'
import { sum } from '../statistics/mean'
import { median } from '../statistics/median'
import { JobTimer } from './job-timer'
import type { RunTimes } from './run-times'

/** A job's real minutes beside those that a row of the table gives it. Both are above 0. */
export interface Miss {
  type: string
  real: number
  planned: number
  /** How many rows its cell was fitted to. */
  rows: number
}

/** A lognormal time lies further out than this many standard deviations once in 370 runs, and those hardly move its mean. */
const WILD_DEVIATIONS = 3
/** However steady the times are, one within this factor of the usual is believed. */
const ALWAYS_BELIEVED = 2
/** The median size of a normal draw, in standard deviations. */
const MEDIAN_SIZE = 0.6745
/** A type's own figure counts as much as the shop's once it has this many rows. A shorter log has no figure at all. */
export const ROWS_TO_TRUST = 20

/** Each timed job beside what the table gives it. */
export function missesOf(
  jobs: readonly LogRow[],
  table: Pick<RunTimes, 'types' | 'routes' | 'families'>,
): Miss[] {
  const timer = new JobTimer(table)
  return jobs.flatMap((job) => {
    const found = timer.cellOf(job, job.machine)
    const isTimed = found && found.minutes > 0 && job.load > 0 && !job.assumed
    return isTimed ? { type: found.row, real: job.load, planned: found.minutes, rows: found.cell.rows } : []
  })
}

export function logRatio({ real, planned }: Miss): number {
  return Math.log(real / planned)
}

/** How far the logarithm of a time may lie from the usual before it is taken for a wrong booking. */
export function wildBeyond(spread: number): number {
  return Math.max(WILD_DEVIATIONS * spread, Math.log(ALWAYS_BELIEVED))
}

/** A type's own figure, drawn toward the shop's as far as it has few rows. */
export function leaning(own: number, rows: number, shop: number): number {
  return rows > 0 ? (rows * own + ROWS_TO_TRUST * shop) / (rows + ROWS_TO_TRUST) : shop
}

/** By type, without forgotten clock-offs and other wild rows. What is wild depends on how much that type scatters. */
export function believable(misses: readonly Miss[]): Map<string, Miss[]> {
  const scatterOf = (some: readonly Miss[], middle: number): number =>
    median(some.map((miss) => Math.abs(logRatio(miss) - middle))) / MEDIAN_SIZE
  const middle = median(misses.map(logRatio))
  const pooled = scatterOf(misses, middle)
  const byType = groupBy(misses, ({ type }) => type)
  for (const [type, own] of byType) {
    const limit = wildBeyond(leaning(scatterOf(own, middle), own.length, pooled))
    byType.set(
      type,
      own.filter((miss) => Math.abs(logRatio(miss) - middle) <= limit),
    )
  }
  return byType
}

/**
 * What turns each type's middle time into its mean: the real hours over the planned ones. Times run long more often
 * than short, so a plan on middle times falls further behind with every job.
 */
export function meanFactors(misses: readonly Miss[]): (type: string) => number {
  if (misses.length < ROWS_TO_TRUST) return () => 1
  const ratioOf = (own: Miss[]): number =>
    sum(own.map(({ real }) => real)) / sum(own.map(({ planned }) => planned))
  const types = [...believable(misses)].filter(([, own]) => own.length > 0)
  const pooled =
    sum(types.map(([, own]) => own.length * ratioOf(own))) / sum(types.map(([, own]) => own.length)) || 1
  const factors = new Map(types.map(([type, own]) => [type, leaning(ratioOf(own), own.length, pooled)]))
  return (type) => factors.get(type) ?? pooled
}

import { groupBy } from '../../problem/group-by'
import { mean } from '../../statistics/mean'

/** A positive pair of values, with the names of the groups that it belongs to, the broadest first. */
export interface Observation {
  x: number
  y: number
  groups: string[]
}

/**
 * The share of the spread in y that rising with x explains: r² of their logarithms, or 0 if it could well be chance.
 * It is the best of the pooled fit and those within groups, since a slow type or machine hides the rise among others.
 */
export function explainedShare(observations: readonly Observation[]): number {
  const depths = Array.from({ length: (observations[0]?.groups.length ?? 0) + 1 }, (_, depth) => depth)
  const shares = depths.map((depth) => shareWithin(observations, depth))
  // Where there are rows enough to compare within groups, a rise seen only across them is the groups' own doing.
  const hasPowerWithin = (shares[1]?.freedom ?? 0) >= 10
  return Math.max(...shares.slice(hasPowerWithin ? 1 : 0).map(({ share }) => share))
}

function shareWithin(
  observations: readonly Observation[],
  depth: number,
): { share: number; freedom: number } {
  const groups = groupBy(observations, (observation) => observation.groups.slice(0, depth).join('\n'))
  let [xx, xy, yy] = [0, 0, 0]
  for (const group of groups.values()) {
    const [xs, ys] = (['x', 'y'] as const).map((axis) => centred(group.map((one) => Math.log(one[axis]))))
    xs.forEach((x, at) => ([xx, xy, yy] = [xx + x * x, xy + x * ys[at], yy + ys[at] * ys[at]]))
  }
  const freedom = observations.length - groups.size - 1
  const share = Math.min(1, (xy * xy) / (xx * yy))
  // This is close to Student's t at one in a hundred, one-sided, for few degrees of freedom, and stricter for many.
  const isSignificant = Math.sqrt((freedom * share) / (1 - share)) > 3 + 16 / freedom ** 2
  return { share: freedom >= 1 && xx > 1e-9 && xy > 0 && isSignificant ? share : 0, freedom }
}

function centred(values: number[]): number[] {
  const middle = mean(values)
  return values.map((value) => value - middle)
}

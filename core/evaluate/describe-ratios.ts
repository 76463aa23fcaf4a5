import { mean } from '../statistics/mean'
import { formatPercent } from '../words/format'

/** How some days ended, to follow "ended": a day that scores zero has no distance from its bound. */
export function describeRatios(ratios: readonly number[]): string {
  const zeros = ratios.filter((ratio) => !Number.isFinite(ratio)).length
  return zeros
    ? `at zero on ${zeros} of ${ratios.length} days`
    : `${formatPercent(mean(ratios) - 1)} from the bound`
}

import { SOLVER } from './parameters'

/** A concave function at one length along a step. Its height costs more to find than its slope. */
export interface Probe {
  length: number
  slope: number
  height(): number
}

/**
 * How much of a step to take, given a probe of the whole step: all of it, if that rose enough.
 * A job whose shares switch abruptly puts a kink in the dual, and the Hessian shows that kink only from
 * close by. So the next probe is where the tangents from the two sides cross, which is at the kink.
 */
export function searchLine(start: Probe, whole: Probe, probe: (length: number) => Probe): number {
  const rose = ({ length, slope, height }: Probe): boolean =>
    slope >= 0 || height() >= start.height() + SOLVER.sufficientRise * length * start.slope
  if (rose(whole)) return 1

  const { nearestProbe, furthestProbe } = SOLVER
  let [low, high, last] = [start, whole, whole]
  for (let probes = 0; probes < SOLVER.mostProbes; probes++) {
    const width = high.length - low.length
    const crossing = ((high.height() - low.height()) / width - high.slope) / (low.slope - high.slope)
    last = probe(
      low.length + width * (crossing > nearestProbe ? Math.min(crossing, furthestProbe) : nearestProbe),
    )
    if (!rose(last)) high = last
    else if (last.slope < SOLVER.sufficientFlattening * start.slope) break
    else low = last
  }
  return last.length
}

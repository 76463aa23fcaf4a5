/** A concave function at one length along a step. Its height costs more to find than its slope. */
export interface Probe {
  length: number
  slope: number
  height(): number
}

const MOST_PROBES = 12

/**
 * The length to take of a step whose whole length was tried last: all of it if that rose enough.
 * A stiff job is a corner in the dual, and Newton's method sees it only from on top. So the next
 * length is where the tangents from the two sides cross, which is that corner.
 */
export function searchLine(start: Probe, whole: Probe, probe: (length: number) => Probe): number {
  const rose = ({ length, slope, height }: Probe): boolean =>
    slope >= 0 || height() >= start.height() + 0.1 * length * start.slope
  if (rose(whole)) return 1

  let [low, high, last] = [start, whole, whole]
  for (let probes = 0; probes < MOST_PROBES; probes++) {
    const width = high.length - low.length
    const crossing = ((high.height() - low.height()) / width - high.slope) / (low.slope - high.slope)
    last = probe(low.length + width * (crossing > 0.02 ? Math.min(crossing, 0.9) : 0.02))
    if (!rose(last)) high = last
    else if (last.slope < 0.8 * start.slope) break
    else low = last
  }
  return last.length
}

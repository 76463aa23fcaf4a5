import type { GuardStatus } from '../../../problem/policy'
import type { Desk } from '../desk'

const CHART_POINTS = 400

/** `note` is the operator's reason for forcing the fallback. */
export function guardOf({
  scheduler,
  state: day,
}: Desk): GuardStatus & { since: string | null; note?: string } {
  const { state, reason, sinceJob, forced, pressure, since } = scheduler.supervision(day)
  return { state, reason, sinceJob, forced, pressure, since, note: day.forced?.reason }
}

/** The guard's pressure through the day. Each point is the highest of the jobs that it stands for. */
export function pressureChart({ scheduler, state }: Desk): { job: number; pressure: number }[] {
  const { pressures } = scheduler.supervision(state)
  const stride = Math.ceil(pressures.length / CHART_POINTS)
  const points = []
  for (let start = 0; start < pressures.length; start += stride) {
    const part = pressures.slice(start, start + stride)
    points.push({ job: start + part.length, pressure: Math.max(...part) })
  }
  return points
}

import type { Learned } from '../../events/learned'
import type { Stop } from '../../events/standing'
import { evenSample, type Variation } from '../../problem/variation'
import { sum } from '../../statistics/mean'
import { thinned } from '../../statistics/median'
import type { Schedule } from '../timing/schedule'

/** The history's rate counts as between so many minutes of watching: about four weeks of one machine, and forty. */
const [LEAST_HISTORY, MOST_HISTORY] = [10_000, 100_000]
/** Older reports fade once this many minutes have been watched, and only so many lengths are kept. */
const [MEMORY_MINUTES, LENGTHS_KEPT] = [200_000, 100]
/** Stops that begin within this many seconds of each other on most machines are a holiday. */
const TOGETHER = 600

/** The stops that closed days handed on, with the floor's own that `counts`. */
export function reportedStops(
  schedule: Schedule,
  counts: (stop: Stop) => boolean = () => true,
): Learned['stops'] {
  const { floor, setting, now, stints } = schedule
  const isHoliday = ({ from }: Stop): boolean =>
    new Set(
      floor.stops.filter((other) => Math.abs(other.from - from) < TOGETHER).map(({ machine }) => machine),
    ).size > Math.max(1, setting.machines.length / 2)
  const before = floor.learned?.stops ?? { count: 0, over: 0, minutes: [], until: 0 }
  // A late report can bring back stops that a closed day has counted.
  const stops = floor.stops.filter(
    (stop) =>
      !stop.planned && (stop.to ?? 0) > before.until && stop.from <= now && counts(stop) && !isHoliday(stop),
  )
  const hours = schedule.hoursFrom(Math.min(floor.openedAt, ...stops.map(({ from }) => from)), [])
  const lengths = stops.map(({ machine, from, to }) => hours.between(machine, from, to ?? from))
  // A machine is watched only up to the last word from it, since silence is no sign that it ran.
  const watched = setting.machines.map(({ name }) => {
    const heard = stints.get(name)?.findLast(({ run }) => run.endReported)?.end ?? 0
    const last = Math.max(heard, ...stops.filter(({ machine }) => machine === name).map(({ from }) => from))
    return Math.max(0, hours.between(name, floor.openedAt, last))
  })
  const minutes = lengths.filter((length) => length > 0).map((length) => Math.ceil(length))
  const over = Math.round(before.over + sum(watched))
  const kept = Math.min(1, MEMORY_MINUTES / over)
  return {
    count: kept * (before.count + minutes.length),
    over: kept * over,
    until: Math.max(before.until, ...stops.map(({ to }) => to ?? 0)),
    minutes: [...before.minutes, ...minutes].slice(-LENGTHS_KEPT),
  }
}

/** The history's stops and the reported ones, each by how long it was watched. */
export function pooledStops(history: Variation['stops'], reported: Learned['stops']): Variation['stops'] {
  if (reported.over === 0 && reported.count === 0) return history
  const weight = Math.min(MOST_HISTORY, Math.max(LEAST_HISTORY, history.over ?? 0))
  const [expected, over] = [history.rate * weight, weight + reported.over]
  const share = reported.count > 0 ? (expected * reported.minutes.length) / reported.count : Infinity
  const minutes = evenSample([...thinned(history.minutes, Math.ceil(share)), ...reported.minutes])
  return { rate: (expected + reported.count) / over, minutes, over }
}

import type { ShiftRow, Shop } from '../../../core/problem/shop'
import { ORIGIN } from '../clock-shops'

/** Times are minutes from ORIGIN. */
export interface Span {
  from: number
  to: number
}

/** How many are there, in spans that are sorted and do not overlap. Between them, none is. */
export type Hours = (Span & { count: number })[]

const DAYS_CHECKED = 730
const DAYS = Array.from({ length: DAYS_CHECKED + 1 }, (_, d) => ({
  midnight: 1440 * (d - 1),
  weekday: (d + 6) % 7,
  date: new Date((ORIGIN + 86_400 * (d - 1)) * 1000).toISOString().slice(0, 10),
}))

export const always = (count: number): Hours => [{ from: -Infinity, to: Infinity, count }]

/** The hours of a machine or a crew of which there are `all`. */
export function hoursOf({ shifts }: Shop, name: string, all: number): Hours {
  const [own, general] = [name, undefined].map((whose) => shifts.filter((row) => row.machine === whose))
  if (own.length + general.length === 0) return always(all)
  const rowsOn = (date: string, weekday: number): ShiftRow[] =>
    [own, general].map((rows) => rows.filter(({ days }) => days === date)).find((rows) => rows.length > 0) ??
    (own.length > 0 ? own : general).filter(({ days }) => Array.isArray(days) && days.includes(weekday))

  const result: Hours = []
  let open: Hours = []
  for (const { midnight, weekday, date } of DAYS) {
    open = open.filter(({ to }) => to > midnight)
    for (const { hours, count = all } of rowsOn(date, weekday))
      if (hours) {
        const to = midnight + hours.to + (hours.to <= hours.from ? 1440 : 0)
        open.push({ from: midnight + hours.from, to, count })
      }
    for (const piece of cut({ from: midnight, to: midnight + 1440 }, open)) {
      const there = open.filter(({ from, to }) => from <= piece.from && piece.from < to)
      const count = Math.max(0, ...there.map((row) => row.count))
      if (count > 0) result.push({ ...piece, count })
    }
  }
  return result
}

/** The pieces of `whole` inside which none of the spans begins or ends. */
export function cut(whole: Span, spans: readonly Span[]): Span[] {
  const inner = spans.flatMap(({ from, to }) => [from, to]).filter((t) => whole.from < t && t < whole.to)
  const edges = [...new Set([whole.from, ...inner, whole.to])].sort((a, b) => a - b)
  return edges.slice(1).map((to, k) => ({ from: edges[k], to }))
}

export function countAt(hours: Hours, time: number): number {
  const span = hours.find(({ to }) => to > time)
  return span && span.from <= time ? span.count : 0
}

/** When so many minutes of work in these spans are done, if it begins at `time`. */
export function endOfWork(spans: readonly Span[], time: number, minutes: number): number {
  for (const { from, to } of spans) {
    if (to <= time) continue
    const start = Math.max(from, time)
    if (start + minutes <= to + 1e-9) return start + minutes
    minutes -= to - start
  }
  return Infinity
}

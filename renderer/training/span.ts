export type DaySpan = { latest: number } | { from: string; to: string }

/** Never empty while there are days: the ends may come in either order, and a missing one is open. */
export function daysIn<Day extends { label: string }>(span: DaySpan, days: Day[]): Day[] {
  if ('latest' in span) return days.slice(-span.latest)
  const from = Math.max(
    0,
    days.findIndex(({ label }) => label === span.from),
  )
  const found = days.findIndex(({ label }) => label === span.to)
  const to = found < 0 ? days.length - 1 : found
  return days.slice(Math.min(from, to), Math.max(from, to) + 1)
}

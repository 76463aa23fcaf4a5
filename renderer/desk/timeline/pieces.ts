import type { TimeSpan } from '../types'

/** The stretches of a job in which its machine works. One that was reported wholly in closed hours stays whole. */
export function piecesOf(span: TimeSpan, pauses: readonly TimeSpan[]): TimeSpan[] {
  const pieces: TimeSpan[] = []
  let { from } = span
  for (const pause of pauses) {
    if (pause.to <= from || pause.from >= span.to) continue
    if (pause.from > from) pieces.push({ from, to: pause.from })
    from = pause.to
  }
  if (from < span.to) pieces.push({ from, to: span.to })
  return pieces.length > 0 ? pieces : [{ from: span.from, to: span.to }]
}

/** A row's closed hours and downtime, earliest first. */
export function pausesOf(
  closed: readonly TimeSpan[],
  down: readonly { from: number; to: number | null }[],
): TimeSpan[] {
  return [...closed, ...down.map(({ from, to }) => ({ from, to: to ?? Infinity }))].sort(
    (a, b) => a.from - b.from,
  )
}

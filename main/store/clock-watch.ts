/** Longer than any routine correction of a computer's clock. Summer time does not move the time in UTC. */
const TOLERANCE_MS = 5 * 60_000
const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const

export function wentBack(before: Date, after: Date): boolean {
  return before.getTime() - after.getTime() > TOLERANCE_MS
}

/** Notices a clock that was set back, while the workspace was closed or while it is open. */
export class ClockWatch {
  /** `last` is the latest time known from before the opening. */
  constructor(private last: Date | undefined) {}

  /** What to tell the user, once for each jump. */
  noticeAt(now: Date): string | undefined {
    const { last } = this
    this.last = now
    if (!last || !wentBack(last, now)) return undefined
    return `This computer's clock has gone back by about ${roughly(last.getTime() - now.getTime())}. Check its date and time: new entries in the log take theirs from it. Backups stay in the order in which they were made.`
  }
}

function roughly(span: number): string {
  // The tolerance keeps a day less the seconds that passed meanwhile from reading as 23 hours.
  const [unit, length] = UNITS.find(([, length]) => span + TOLERANCE_MS >= length) ?? UNITS[2]
  return new Intl.NumberFormat('en', { style: 'unit', unit, unitDisplay: 'long' }).format(
    Math.round(span / length),
  )
}

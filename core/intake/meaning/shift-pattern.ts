import { groupBy } from '../../problem/group-by'
import type { ShiftRow } from '../../problem/shop'
import type { LogRow } from '../../problem/work-log'

/** Shifts start and end on the hour or the half hour. */
const SLOT_MINUTES = 30
const SLOTS_A_DAY = 1440 / SLOT_MINUTES
const SLOTS_A_WEEK = 7 * SLOTS_A_DAY
/** 1 January 1970 was a Thursday. */
const FIRST_SLOT = 3 * SLOTS_A_DAY
/** A slot is open if something ran in it in this share of the weeks: less than that is overtime. */
const OPEN = 0.4
/** A day whose hours differ from the usual day's by no more than this many slots has the usual hours. */
const SLACK = 3
/** With fewer jobs a working day, quiet hours cannot be told from closed ones. */
const FEWEST_A_DAY = 5
/** More rows than this describe noise, and not a shop's week. */
const MOST_ROWS = 6

const slotAt = (seconds: number): number => seconds / 60 / SLOT_MINUTES + FIRST_SLOT

/** The weekly hours in which a log's machines work, or 'always'. None where the log cannot tell. */
export function suggestShifts(rows: readonly LogRow[]): ShiftRow[] | 'always' | undefined {
  const worked = new Set<number>()
  let timed = 0
  for (const { start, end, load } of rows) {
    if (start === undefined) continue
    timed++
    const from = slotAt(start)
    const to = slotAt(end ?? start + 60 * load)
    // Slots count if they are a third used, so that an early start or a late end opens none.
    const first = Math.floor(from + 1 / 3)
    const last = Math.ceil(to - 1 / 3) - 1
    const ranThrough = to - from <= Math.min(SLOTS_A_DAY, load / SLOT_MINUTES + 0.5)
    if (last < first) worked.add(Math.floor((from + to) / 2))
    else if (!ranThrough) worked.add(first).add(last)
    else for (let slot = first; slot <= last; slot++) worked.add(slot)
  }
  const days = [...new Set(Array.from(worked, (slot) => Math.floor(slot / SLOTS_A_DAY)))].sort(
    (a, b) => a - b,
  )
  const span = days[days.length - 1] - days[0] + 1
  if (!(span >= 7) || timed < FEWEST_A_DAY * days.length) return undefined

  const weeks = groupBy(worked, (slot) => slot % SLOTS_A_WEEK)
  const week = Array.from({ length: 7 }, (_, day) => {
    const occurrences = Math.ceil((span - ((day - (days[0] % 7) + 7) % 7)) / 7)
    return Array.from(
      { length: SLOTS_A_DAY },
      (_, slot) => (weeks.get(day * SLOTS_A_DAY + slot)?.length ?? 0) >= OPEN * occurrences,
    )
  })
  const open = evened(week).flat()
  if (open.every(Boolean)) return 'always'
  const shifts = shiftsOf(open)
  return shifts.length > 0 && shifts.length <= MOST_ROWS ? shifts : undefined
}

function evened(week: boolean[][]): boolean[][] {
  const working = week.filter((day) => day.some(Boolean))
  const usual = week[0].map((_, slot) => 2 * working.filter((day) => day[slot]).length >= working.length)
  return week.map((day) =>
    working.includes(day) && day.filter((open, slot) => open !== usual[slot]).length <= SLACK ? usual : day,
  )
}

/** A stretch of work belongs to the day on which it starts. One that lasts longer than a day is cut at midnight. */
function shiftsOf(open: readonly boolean[]): ShiftRow[] {
  const isOpen = (slot: number): boolean => open[(slot + SLOTS_A_WEEK) % SLOTS_A_WEEK]
  const stretches: { day: number; from: number; to: number }[] = []
  for (let slot = 0; slot < SLOTS_A_WEEK; slot++) {
    if (!isOpen(slot) || isOpen(slot - 1)) continue
    let end = slot
    while (isOpen(end)) end++
    for (let first = slot, next; first < end; first = next) {
      next = end - slot > SLOTS_A_DAY ? Math.min(end, first - (first % SLOTS_A_DAY) + SLOTS_A_DAY) : end
      const [from, to] = [first, next].map((at) => (at % SLOTS_A_DAY) * SLOT_MINUTES)
      stretches.push({ day: Math.floor(first / SLOTS_A_DAY) % 7, from, to })
    }
  }
  return Array.from(groupBy(stretches, ({ from, to }) => `${from} ${to}`).values(), (same) => ({
    days: same.map(({ day }) => day).sort((a, b) => a - b),
    hours: { from: same[0].from, to: same[0].to },
  }))
}

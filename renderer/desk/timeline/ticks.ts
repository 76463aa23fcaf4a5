import { DAY, formatClock, formatDate, HOUR, midnightOf } from '../../shared/wall-time'
import type { TimeSpan } from '../types'

const STEPS = [300, 600, 900, 1800, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY]
/** The pixels that a time of day, such as "02:30 PM", and a date need as labels. */
const ROOM = { clock: 76, date: 84 }

export interface Tick {
  time: number
  label: string
  /** Where the label stands, if not at the mark: that of a whole day stands at noon. */
  labelAt?: number
}

function every(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step)
  return Array.from(
    { length: Math.max(0, Math.floor(to / step) - first + 1) },
    (_, at) => (first + at) * step,
  )
}

/** The marks of the axis: round times that have room for their labels, and the days that are in view. */
export function ticksOf({ from, to }: TimeSpan, width: number): { times: Tick[]; days: Tick[] } {
  const pixels = (seconds: number): number => (seconds / (to - from)) * width
  const step = STEPS.find((each) => pixels(each) >= ROOM.clock) ?? DAY
  const dayOfMonth = (time: number): string => String(new Date(1000 * time).getUTCDate())
  const midnights = every(DAY, midnightOf(from), to)
  const isMonday = (time: number): boolean => new Date(1000 * time).getUTCDay() === 1
  const isCrowded = pixels(DAY) < ROOM.date
  const label = step < DAY ? formatClock : isCrowded ? dayOfMonth : () => ''
  return {
    times: every(step, from, to).map((time) => ({
      time,
      label: label(time),
      labelAt: step < DAY ? undefined : time + DAY / 2,
    })),
    days: (isCrowded ? midnights.filter(isMonday) : midnights).map((time) => ({
      time,
      label: formatDate(time),
    })),
  }
}

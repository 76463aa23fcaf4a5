import type { Reader } from '../../store/store'
import { listPastDays, type PastDay } from './past-days'

export interface DayView extends PastDay {
  /** The files that it came from. None for a day that was closed in the app, or came with a sample. */
  files: string[]
}

/** Latest first. */
export function viewPastDays(reader: Reader): DayView[] {
  const days = new Map<string, DayView>(listPastDays(reader).map((day) => [day.label, { ...day, files: [] }]))
  const sources = reader.all<{ day: string; file: string }>(
    'SELECT day, file FROM day_parts JOIN imports ON id = import_id GROUP BY day, file ORDER BY min(position)',
  )
  for (const { day, file } of sources) days.get(day)?.files.push(file)
  return [...days.values()].reverse()
}

import { JobTimer } from '../estimate/job-timer'
import type { RunTimes } from '../estimate/run-times'
import type { Day } from '../problem/day'
import { InputError } from '../problem/input-error'
import type { Reading } from '../tables/reading'
import { fileDays, type FileDays } from './file-days'
import { placeOf } from './places'
import { timeDays, type TimingSettings } from './time-days'

/** One file's jobs with their options, on run times and links that are known already. */
export function toDays(reading: Reading, settings: TimingSettings): Omit<FileDays, 'days'> & { days: Day[] } {
  const { days, ...found } = fileDays(reading, settings)
  const untimed = reading.layout === 'log' && untimedRows(reading, settings.runTimes)
  return { ...found, ...untimed, days: timeDays([...days], settings) }
}

/** The types of a log that these run times lack, each with one fault. */
export function untimedRows(
  reading: Reading,
  runTimes: RunTimes | undefined,
): Pick<FileDays, 'faults' | 'unknownTypes'> {
  if (!runTimes)
    throw new InputError(
      'There is no table of run times for its jobs.',
      'Learn from a work log first.',
      placeOf(reading),
    )
  const timer = new JobTimer(runTimes)
  const rows = reading.content?.layout === 'log' ? reading.content.rows : []
  const unknown = new Map(rows.filter((row) => !timer.timesOf(row)).map((row) => [row.type, row]))
  return {
    faults: Array.from(unknown.values(), (row) => ({
      ...timer.refusal(row).fault,
      place: placeOf(reading, 'type'),
    })),
    unknownTypes: [...unknown.keys()],
  }
}

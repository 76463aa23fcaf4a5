import {
  daySize,
  guessAvailability,
  type Availability,
  type AvailabilityGuess,
} from '../estimate/availability'
import { estimateRunTimes } from '../estimate/estimate'
import { withLikeTypes, type LikeType } from '../estimate/like-types'
import { hasRules, withRates, type Rate } from '../estimate/rates'
import { noRunTimes, type RunTimes } from '../estimate/run-times'
import { withoutStrays } from '../estimate/strays'
import type { Day } from '../problem/day'
import { InputError } from '../problem/input-error'
import type { Link } from '../problem/link'
import type { LogRow } from '../problem/work-log'
import type { Reading } from '../tables/reading'
import { cutIntoDays } from './cut-days'
import { hasClockFields, logRowsOf, type DayContent, type LabelledDay } from './day-content'
import { fileDays, type FileDays } from './file-days'
import { joinFiles } from './join-files'
import { timeDays } from './time-days'
import { untimedRows } from './to-days'

export interface IntakeSettings {
  /** Without them, they are estimated from the work logs among the files. */
  runTimes?: RunTimes
  rates?: readonly Rate[]
  likes?: readonly LikeType[]
  links?: readonly Link[]
  available?: Availability
  jobsPerDay?: number
  /** Asks for the clock, even if no job has one of its fields. */
  clock?: boolean
}

export interface Intake {
  days: Day[]
  /** The rows of the work logs behind them. */
  log: LogRow[]
  clock: boolean
  /** The table that timed the jobs, with the rates and like types laid over it. */
  runTimes?: RunTimes
  /** Set when the run times were estimated here. */
  estimate?: RunTimes
  /** Set when nothing else said which machines a log's days may use. */
  availability?: AvailabilityGuess
  /** For each reading, what did not become a job, and how many of its jobs an earlier file had too. */
  files: (Omit<FileDays, 'days'> & { repeats: number })[]
  /** The labels that several days have, since files held other jobs under them. */
  keptApart: string[]
}

/** From files to days in one go, by the same steps that a workspace takes as it imports and later loads them. */
export function intake(readings: readonly Reading[], settings: IntakeSettings = {}): Intake {
  const { rates = [], likes = [], links, jobsPerDay } = settings
  const cut = (days: LabelledDay[]): LabelledDay[] =>
    jobsPerDay ? days.flatMap(([, content]) => [...cutIntoDays(content, jobsPerDay, 'Day')]) : days
  const read = (reading: Reading, runTimes?: RunTimes): FileDays => {
    const found = fileDays(reading, { runTimes, links })
    if (jobsPerDay && [...found.days.keys()].some(Boolean))
      throw new InputError('It has days of its own.', 'Do not cut it into days by a count of jobs.', {
        file: reading.file,
      })
    return found
  }

  // The logs come first, since the orders of other files are timed by them.
  const logs = readings.map((reading) => (reading.layout === 'log' ? read(reading) : undefined))
  const logged = cut(joinFiles(logs.map((log) => log?.days ?? new Map<string, DayContent>())).days)
  const fitted = logged.length && !settings.runTimes ? estimateRunTimes(logRowsOf(logged)) : undefined
  const isAsked = settings.clock || rates.some(hasRules)
  const isForClock = isAsked || logged.some(([, content]) => hasClockFields(content))
  const estimate = fitted && isForClock ? withoutStrays(fitted) : fitted
  const base = settings.runTimes ?? estimate ?? (rates.length ? noRunTimes() : undefined)
  const runTimes = base && withLikeTypes(withRates(base, rates), likes)
  // With a model's run times a log holds jobs to assign, and says nothing about who is there now.
  const availability =
    estimate && !settings.available
      ? guessAvailability(
          logged.map(([label, content]) => daySize(label, content.kind === 'log' ? content.rows : [])),
        )
      : undefined

  const found = readings.map((reading, f) => {
    const log = logs[f]
    return log ? { ...log, ...(!estimate && untimedRows(reading, runTimes)) } : read(reading, runTimes)
  })
  const { days: joined, repeats, keptApart } = joinFiles(found.map(({ days }) => days))
  const clock = isAsked || joined.some(([, content]) => hasClockFields(content))
  const available = settings.available ?? availability?.value
  return {
    days: timeDays(cut(joined), { runTimes, links, available, clock }),
    log: logRowsOf(logged),
    ...{ clock, runTimes, estimate, availability, keptApart },
    files: found.map(({ faults, unknownTypes, warnings }, f) => ({
      faults,
      unknownTypes,
      warnings,
      repeats: repeats[f],
    })),
  }
}

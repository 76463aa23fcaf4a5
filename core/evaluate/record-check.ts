import { replayDay } from '../assign/replay'
import { dayOf, jobsOf, type Day } from '../problem/day'
import type { Job, Machine } from '../problem/job'
import { mean } from '../statistics/mean'
import { median } from '../statistics/median'

/** Whether the estimated run times reproduce what a work log recorded, when the shop's own choices are replayed. */
export interface RecordCheck {
  /** The mean day's result by the log's own times, and by the estimated ones. */
  recorded: number
  replayed: number
  /** By what part of the record the replay misses it: for the mean day, with its sign, and on a single day. */
  miss: number
  dailyMiss: number
  trusted: boolean
  /** The machine whose minutes on a mean day are furthest from the record, in the direction of the miss. */
  furthest: { machine: string; recorded: number; estimated: number }
  /** The median factor between a job's estimated time and its recorded one, whichever is larger. */
  jobFactor: number
  hasQuantities: boolean
}

/** Savings are seldom much larger than this, so a replay that misses the record by more cannot show one. */
export const MOST_MISS = 0.15
/** Single days may miss by more. Beyond this, the mean is right only because large errors cancel. */
export const MOST_DAILY_MISS = 0.35

/** The day's result with the choices that the shop made. A job without one goes where it finishes first. */
export function asDone(day: Day, objective: string, machines?: Machine[]): number {
  return replayDay(day, { model: null, objective, machines }, (job) => job.recorded).value
}

/** The same choices, with the times that the log recorded in place of the estimated ones. */
export function asRecorded(day: Day, objective: string, machines?: Machine[]): number {
  const withRecordedTime = ({ recorded, recordedLoad, ...job }: Job): Job => ({
    ...job,
    recorded,
    options: job.options.map((option, k) =>
      k === recorded && recordedLoad !== undefined
        ? { amounts: option.amounts.map(({ machine }) => ({ machine, load: recordedLoad })) }
        : option,
    ),
  })
  return asDone(dayOf(day.label, Array.from(jobsOf(day), withRecordedTime)), objective, machines)
}

/** `recorded` and `replayed` are the days' results by `asRecorded` and `asDone`. */
export function checkRecord(days: readonly Day[], recorded: number[], replayed: number[]): RecordCheck {
  const unit = mean(recorded) || mean(replayed) || 1
  const miss = (mean(replayed) - mean(recorded)) / unit
  const dailyMiss = mean(replayed.map((value, day) => Math.abs(value - recorded[day]))) / unit

  const byMachine = new Map<string, RecordCheck['furthest']>()
  const factors: number[] = []
  let hasQuantities = false
  for (const day of days)
    for (const { options, recorded: k, recordedLoad, quantity } of jobsOf(day)) {
      if (k === undefined || recordedLoad === undefined) continue
      const [{ machine, load }] = options[k].amounts
      const sums = byMachine.get(machine) ?? { machine, recorded: 0, estimated: 0 }
      byMachine.set(machine, sums)
      sums.recorded += recordedLoad / days.length
      sums.estimated += load / days.length
      if (load > 0 && recordedLoad > 0) factors.push(Math.max(load / recordedLoad, recordedLoad / load))
      hasQuantities ||= quantity !== undefined
    }
  const excess = (sums: RecordCheck['furthest']): number =>
    (miss < 0 ? -1 : 1) * (sums.estimated - sums.recorded)
  return {
    recorded: mean(recorded),
    replayed: mean(replayed),
    miss,
    dailyMiss,
    trusted: Math.abs(miss) <= MOST_MISS && dailyMiss <= MOST_DAILY_MISS,
    furthest: [...byMachine.values()].reduce((most, sums) => (excess(sums) > excess(most) ? sums : most)),
    jobFactor: median(factors) || 1,
    hasQuantities,
  }
}

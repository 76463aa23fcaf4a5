import { replayDay } from '../assign/replay'
import { dayOf, jobsOf, type Day } from '../../problem/day'
import { groupBy } from '../../problem/group-by'
import type { Job, Machine } from '../../problem/job'
import { mean, sum } from '../../statistics/mean'
import { median } from '../../statistics/median'

interface MachineCheck {
  machine: string
  /** Minutes on a mean day. */
  recorded: number
  estimated: number
  /** The median of its jobs' estimated times over their recorded ones. */
  bias: number
  /** The median factor between the two, whichever is larger. */
  scatter: number
  hasQuantities: boolean
}

/** Whether the estimated run times reproduce what a work log recorded, when the shop's own choices are replayed. */
export interface RecordCheck {
  /** The mean day's result by the log's own times, and by the estimated ones. */
  recorded: number
  replayed: number
  /** By what part of the record the replay misses it: for the mean day, with its sign, and on a single day. */
  miss: number
  dailyMiss: number
  trusted: boolean
  /** The machine whose minutes are furthest from the record, in the direction of the miss. */
  furthest: MachineCheck
}

/** Savings are seldom much larger than this, so a replay that misses the record by more cannot show one. */
export const MOST_MISS = 0.15
/** Single days may miss by more. Beyond this, the mean is right only because large errors cancel. */
const MOST_DAILY_MISS = 0.35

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
  const excess = (machine: MachineCheck): number =>
    (miss < 0 ? -1 : 1) * (machine.estimated - machine.recorded)
  return {
    recorded: mean(recorded),
    replayed: mean(replayed),
    miss,
    dailyMiss,
    trusted: Math.abs(miss) <= MOST_MISS && dailyMiss <= MOST_DAILY_MISS,
    furthest: checkMachines(days).reduce((most, machine) =>
      excess(machine) > excess(most) ? machine : most,
    ),
  }
}

function checkMachines(days: readonly Day[]): MachineCheck[] {
  const done = days.flatMap((day) =>
    Array.from(jobsOf(day), ({ options, recorded, recordedLoad, quantity }) =>
      recorded === undefined || recordedLoad === undefined
        ? []
        : [{ ...options[recorded].amounts[0], recordedLoad, quantity }],
    ).flat(),
  )
  return Array.from(
    groupBy(done, ({ machine }) => machine),
    ([machine, jobs]) => {
      const ratios = jobs
        .map(({ load, recordedLoad }) => load / recordedLoad)
        .filter((ratio) => ratio > 0 && ratio < Infinity)
      return {
        machine,
        recorded: sum(jobs.map(({ recordedLoad }) => recordedLoad)) / days.length,
        estimated: sum(jobs.map(({ load }) => load)) / days.length,
        bias: median(ratios) || 1,
        scatter: median(ratios.map((ratio) => Math.max(ratio, 1 / ratio))) || 1,
        hasQuantities: jobs.some(({ quantity }) => quantity !== undefined),
      }
    },
  )
}

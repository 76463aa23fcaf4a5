import { InputError } from '../../problem/input-error'
import type { Sliced } from '../../problem/sliced'
import { outOfDate } from '../../events/token'
import type { Draft } from '../drafting/draft'
import { runAsPlanned } from '../drafting/passing'
import { afresh, interrupt } from '../drafting/runs'
import { isReported, takeBack } from '../drafting/taking-back'
import { workOf } from '../floor/orders'
import { retiredMachines } from '../floor/setting'
import { hasStarted, isDone, isPlaced, machineAt, type PlacedWork, type Work } from '../floor/work'
import { outcomeOf } from '../reports/order-view'
import type { MovePreview } from '../views/advice'
import { effectOf } from './effect'
import { knockOnOf } from './knock-on'

/** How much of a job has been made in all. Give one of the two. */
export interface Made {
  partDone?: number
  quantityDone?: number
}

export interface Move extends Made {
  job: number
  option: number
  /** The waiting job that it goes in front of, or null for the end of the line. */
  before: number | null
}

/** From 0 to 1, or undefined if neither was given. */
export function partMade({ job }: Work, { partDone, quantityDone }: Made): number | undefined {
  if (quantityDone === undefined) return partDone
  if (!job.quantity)
    throw new InputError(`${job.id} has no quantity.`, 'Say what part of it is done instead.')
  return Math.min(1, quantityDone / job.quantity)
}

export function placedWork({ floor }: Draft, number: number): PlacedWork {
  const work = workOf(floor, number)
  if (isPlaced(work)) return work
  throw new InputError(`${work.job.id} is still in the queue.`, 'Assign it first.')
}

/** Puts a job in another place. Of one that is under way, the rest is moved. */
export function* makeMove(draft: Draft, { job, option, before, ...made }: Move): Sliced<void> {
  const work = placedWork(draft, job)
  const { id, options } = work.job
  if (isDone(work))
    throw new InputError(
      `${id} is ${work.run?.endReported ? 'already' : 'assumed to be'} done.`,
      work.run?.endReported ? 'Undo that first, if it was a mistake.' : 'If it is not, say so first.',
    )
  if (!options[option]) throw outOfDate()
  const machine = machineAt(work, option)
  if (option !== work.option && retiredMachines(draft.setting).has(machine))
    throw new InputError(`${machine} is retired.`, 'Choose another machine.')

  if (hasStarted(work)) {
    const part = partMade(work, made)
    if (part === 1) throw new InputError(`Nothing of ${id} would be left to move.`, 'Finish it instead.')
    if (part === 0 && !isReported(work.run)) takeBack(draft, [work])
    if (hasStarted(afresh(draft, work))) interrupt(draft, work, draft.now, part)
    draft.put({ ...afresh(draft, work), notBefore: undefined })
  }
  // Merged machines can leave the ranks in a circle, which is no fault of this move.
  const { wasCircular, lines } = (yield* draft.timedSchedule()).timing
  if (wasCircular) for (const [name, untangled] of lines) draft.setLine(name, untangled)
  const line = draft.schedule.lineOf(machine).flatMap(({ number }) => (number === job ? [] : number))
  const place = before === null ? line.length : line.indexOf(before)
  if (place < 0)
    throw new InputError(
      `The job that ${id} was to go in front of is no longer waiting on ${machine}.`,
      'Choose a place among the jobs that have not started.',
    )
  draft.setLine(machine, line.toSpliced(place, 0, job))
  if ((yield* draft.timedSchedule()).timing.wasCircular)
    throw new InputError(
      `${id} cannot go there, since a step would have to run before one that it waits for.`,
      'Choose a place after its earlier steps and before its later ones.',
    )
  runAsPlanned(draft, draft.now)
}

export function* previewMove(present: Draft, move: Move): Sliced<MovePreview> {
  const trial = present.fork()
  try {
    yield* makeMove(trial, move)
  } catch (error) {
    if (error instanceof InputError) return { possible: false, reason: error.fault.cause }
    throw error
  }
  const { schedule } = trial
  const work = workOf(trial.floor, move.job)
  const { start, end } = schedule.slotOf(work)
  return {
    possible: true,
    start: end < Infinity ? schedule.wall(start) : null,
    end: schedule.wallOrNull(end),
    ...outcomeOf(schedule, schedule.orderWith(work)),
    effect: effectOf(present.schedule, schedule),
    knockOn: knockOnOf(present.schedule, schedule),
  }
}

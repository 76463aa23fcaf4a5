import { groupBy } from '../../problem/group-by'
import { InputError } from '../../problem/input-error'
import { nameKey } from '../../problem/names'
import type { NamedProblem } from '../problem/build'
import { NO_FAMILY } from '../problem/changeovers'
import { ordersOf } from '../problem/orders'
import { openPart, type Part } from '../problem/part'
import { NONE, type Lines } from '../problem/problem'
import { planOf, timeLines } from '../problem/timing'
import type { EarlierRow } from './earlier-plan'

export interface Resumption {
  /** All rows of the earlier plan, and each job's own. */
  rows: readonly EarlierRow[]
  rowOf: readonly (EarlierRow | undefined)[]
  /** In the problem's minutes. Jobs that start before `frozenUntil` stay. */
  now: number
  frozenUntil: number
}

/** Starts are written to the second. A job is held just short of its own, so that rounding never delays it. */
const ROUNDING_MINUTES = 0.49 / 60

/**
 * What is left to plan after an earlier plan. The part's lines hold all its jobs: in the earlier order, with new
 * ones last. `whole` is the problem in which the jobs that stay cannot start sooner than they did, nor the others
 * before now.
 */
export function resume(problem: NamedProblem, resumption: Resumption): { whole: NamedProblem; part: Part } {
  const { rowOf, now, frozenUntil } = resumption
  const starts = rowOf.map((row) => (row ? problem.clock.minutesAt(row.start) : Infinity))
  const stays = (job: number): boolean => starts[job] < frozenUntil || rowOf[job]?.isPinned === true
  const { lines, unplaced } = earlierLines(problem, rowOf, starts, stays)
  const whole = { ...problem, ...openingOf(problem, lines, resumption) }
  const earlier = timeLines(whole, lines)
  if (!earlier)
    throw new InputError(
      'Some step stands before a lower step of its order, so the earlier plan cannot be run.',
      'Check the starts and the steps that were changed since it was written.',
      { file: resumption.rows[0].place.file },
    )

  // What stays does not depend on the times, so a first cut tells which jobs to hold.
  const freedom = { now, stays, moves: true, unplaced }
  const open = new Set(openPart(whole, earlier, freedom).jobs)
  whole.release = whole.release.map((own, job) =>
    Math.max(own, open.has(job) ? now : starts[job] - ROUNDING_MINUTES),
  )
  const part = openPart(whole, planOf(whole, lines), freedom)
  const { optionMachine, optionStart } = part.problem
  for (let j = part.jobs.length - unplaced.length; j < part.jobs.length; j++)
    part.lines[optionMachine[optionStart[j]]].push(j)
  return { whole, part }
}

/** A job is unplaced if it is new, if its machine can no longer run it, or if a lower step is unplaced. */
function earlierLines(
  problem: NamedProblem,
  rowOf: Resumption['rowOf'],
  starts: readonly number[],
  stays: (job: number) => boolean,
): { lines: Lines; unplaced: number[] } {
  const { jobs, machines, minutes, machineCount } = problem
  const numbers = new Map(machines.map((name, i) => [nameKey(name), i]))
  const lines: Lines = machines.map(() => [])
  const unplaced: number[] = []
  for (const steps of ordersOf(jobs)) {
    let missing = NONE
    for (const job of steps) {
      const row = rowOf[job]
      const machine = row && numbers.get(nameKey(row.machine))
      const canRun = machine !== undefined && minutes[job * machineCount + machine] < Infinity
      if (canRun && missing === NONE) lines[machine].push(job)
      else if (row && stays(job))
        throw new InputError(
          `${row.job} has started, is frozen or is pinned, but ${canRun ? `its lower step ${jobs[missing].id} has no place in this plan` : `has no run time on ${row.machine}`}.`,
          'Correct the jobs, or delete this row to have the job planned afresh.',
          row.place,
        )
      else unplaced.push((missing = job))
    }
  }
  const rowNumber = (job: number): number => rowOf[job]?.place.row ?? 0
  for (const line of lines) line.sort((a, b) => starts[a] - starts[b] || rowNumber(a) - rowNumber(b))
  return { lines, unplaced }
}

/**
 * A machine on which work has started has its backlog behind it. Jobs that ran first and are no longer listed are
 * done, and have left it set up for their family.
 */
function openingOf(
  problem: NamedProblem,
  lines: Lines,
  { rows, rowOf, now }: Resumption,
): Pick<NamedProblem, 'freeAt' | 'setUpFor'> {
  const { clock, machines, families } = problem
  const [freeAt, setUpFor] = [problem.freeAt.slice(), problem.setUpFor.slice()]
  const started = groupBy(
    rows.filter(({ start }) => clock.minutesAt(start) < now),
    ({ machine }) => nameKey(machine),
  )
  machines.forEach((name, i) => {
    const own = started.get(nameKey(name))?.sort((a, b) => a.start - b.start)
    if (!own) return
    freeAt[i] = 0
    const firstListed = own.findIndex((row) => row === rowOf[lines[i][0]])
    const lastDone = own[(firstListed < 0 ? own.length : firstListed) - 1] as EarlierRow | undefined
    if (lastDone) setUpFor[i] = lastDone.family ? families.indexOf(lastDone.family) : NO_FAMILY
  })
  return { freeAt, setUpFor }
}

import { groupBy } from '../../problem/group-by'
import { InputError } from '../../problem/input-error'
import { nameKey } from '../../problem/names'
import type { NamedProblem } from '../model/build'
import { NO_FAMILY } from '../model/changeovers'
import type { EarlierRow } from '../model/earlier-plan'
import { inLinkOrder, NONE, ROUNDING } from '../model/problem'
import { Lineup } from './lineup'
import { keptJobs, openPart, type Part } from './part'
import { planOf, type Sequence } from './plan'

export interface Resumption {
  /** All rows of the earlier plan, and each job's own. */
  rows: readonly EarlierRow[]
  rowOf: readonly (EarlierRow | undefined)[]
  /** In the problem's minutes. Jobs that start before `frozenUntil` stay. */
  now: number
  frozenUntil: number
}

/** Starts are written to the second. A job is held just short of its own, so that rounding never delays it. */
const HALF_A_SECOND = 0.49 / 60

/**
 * What is left to plan after an earlier plan, with its jobs in the earlier order and new ones last. In `whole`, the
 * jobs that stay or are pinned cannot start sooner than they did, nor the others before now.
 */
export function resume(problem: NamedProblem, resumption: Resumption): { whole: NamedProblem; part: Part } {
  const { rowOf, now, frozenUntil } = resumption
  const starts = rowOf.map((row) => (row ? problem.clock.minutesAt(row.start) : Infinity))
  const isFrozen = (job: number): boolean => starts[job] < frozenUntil
  const isPinned = (job: number): boolean => rowOf[job]?.isPinned === true
  const earlier = earlierSequence(problem, resumption, starts, (job) => isFrozen(job) || isPinned(job))
  const isKept = keptJobs(problem, earlier, starts, isFrozen)
  const whole = {
    ...problem,
    ...openingOf(problem, earlier, resumption),
    release: problem.release.map((own, job) =>
      Math.max(own, isKept[job] || isPinned(job) ? starts[job] - HALF_A_SECOND : now),
    ),
    pinnedAt: problem.pinnedAt.slice(),
  }
  const [kept, open] = [1, 0].map((flag) => [...earlier.jobs].filter((job) => isKept[job] === flag))
  const sequence = withPinsInTime(whole, earlier.option, kept, open, isPinned)
  const { start } = planOf(whole, sequence)
  for (const job of open.filter(isPinned)) whole.pinnedAt[job] = start[job] + 2 * HALF_A_SECOND
  return { whole, part: openPart(whole, sequence, now, (job) => isKept[job] === 1) }
}

/** A job is placed afresh if it is new, if its machine can no longer run it, or if one that it waits for is. */
function earlierSequence(
  problem: NamedProblem,
  { rows, rowOf }: Resumption,
  starts: readonly number[],
  stays: (job: number) => boolean,
): Sequence {
  const { jobs, before, optionStart } = problem
  const option = new Int32Array(jobs.length).fill(NONE)
  const byRow = optionsByRows(problem, rowOf, starts)
  const unplaced: number[] = []
  for (const job of inLinkOrder(problem, jobs.keys())) {
    const row = rowOf[job]
    const own = byRow[job]
    const missing = before[job].find((earlier) => option[earlier] === NONE)
    if (own !== NONE && missing === undefined) option[job] = own
    else if (row && stays(job))
      throw new InputError(
        `${row.job} has started, is frozen or is pinned, but ${own !== NONE && missing !== undefined ? `${jobs[missing].id}, which it waits for, has no place in this plan` : `has no run time on ${row.machine}`}.`,
        'Correct the jobs, or delete this row to have the job planned afresh.',
        row.place,
      )
    else unplaced.push(job)
  }
  const rowNumber = (job: number): number => rowOf[job]?.place.row ?? 0
  const placed = [...jobs.keys()].filter((job) => option[job] !== NONE)
  const lineup = new Lineup(problem)
  lineup.append({
    jobs: Int32Array.from(placed.sort((a, b) => starts[a] - starts[b] || rowNumber(a) - rowNumber(b))),
    option,
  })
  const merged = lineup.sequence()
  if (!merged)
    throw new InputError(
      'Some step stands before a lower step of its order, or before a job that it waits for, so the earlier plan cannot be run.',
      'Check the starts and the steps that were changed since it was written.',
      { file: rows[0].place.file },
    )
  for (const job of unplaced) option[job] = optionStart[job]
  return { jobs: Int32Array.from([...merged.jobs, ...unplaced]), option }
}

/** Whether an option has other people and tools than a row names, in whatever order. */
export function hasOtherNeeds({ book, optionHolds }: NamedProblem, option: number, row: EarlierRow): boolean {
  const setOf = (needs: string): string => String(needs.split(';').map(nameKey).sort())
  return setOf(book.textOf(optionHolds[option])) !== setOf(row.needs ?? '')
}

/** The options on the row's machine that fit it best, by its unit and then by its needs. The quickest is first. */
function optionsIn(problem: NamedProblem, job: number, row: EarlierRow): number[] {
  const { optionStart, optionMachine, optionMinutes, machines, book } = problem
  const here: number[] = []
  for (let k = optionStart[job]; k < optionStart[job + 1]; k++)
    if (nameKey(machines[optionMachine[k]]) === nameKey(row.machine)) here.push(k)
  const misfits = here.map(
    (k) => 2 * Number(book.unitOf(optionMachine[k]) !== row.unit) + Number(hasOtherNeeds(problem, k, row)),
  )
  const least = misfits.reduce((a, b) => Math.min(a, b), Infinity)
  return here.filter((_, at) => misfits[at] === least).sort((a, b) => optionMinutes[a] - optionMinutes[b])
}

/**
 * Each job's option by its row, or NONE. A row that was written by hand may leave its unit or its people open. It gets
 * those that the other rows leave free at its time, as far as their starts and run times tell.
 */
function optionsByRows(
  problem: NamedProblem,
  rowOf: Resumption['rowOf'],
  starts: readonly number[],
): Int32Array {
  const { optionMachine, optionMinutes, optionHolds, holds, supplies, calendars } = problem
  const choices = rowOf.map((row, job) => (row ? optionsIn(problem, job, row) : []))
  const option = Int32Array.from(choices, (own) => (own.length === 1 ? own[0] : NONE))
  const undecided = [...choices.keys()].filter((job) => choices[job].length > 1)
  if (undecided.length === 0) return option

  const endOf = (job: number, k: number): number =>
    calendars[optionMachine[k]].after(starts[job], optionMinutes[k])
  const ends = Float64Array.from(option, (k, job) => (k === NONE ? -Infinity : endOf(job, k)))
  for (const job of undecided.sort((a, b) => starts[a] - starts[b])) {
    const latest = choices[job].reduce((last, k) => Math.max(last, endOf(job, k)), 0)
    const busy = new Set<number>()
    const held = new Float64Array(supplies.length)
    option.forEach((k, other) => {
      if (starts[other] >= latest || ends[other] <= starts[job] + 2 * HALF_A_SECOND) return
      busy.add(optionMachine[k])
      for (const { resource, amount } of holds[optionHolds[k]]) held[resource] += amount
    })
    const isFree = (k: number): boolean =>
      holds[optionHolds[k]].every(
        ({ resource, amount }) => held[resource] + amount <= supplies[resource].count + ROUNDING,
      )
    const onFreeUnits = choices[job].filter((k) => !busy.has(optionMachine[k]))
    const left = onFreeUnits.length > 0 ? onFreeUnits : choices[job]
    option[job] = left.find(isFree) ?? left[0]
    ends[job] = endOf(job, option[job])
  }
  return option
}

/** Where a pinned job would start late, the work that is in its way goes behind it: first what is still running then, and then all. */
function withPinsInTime(
  whole: NamedProblem,
  option: Int32Array,
  kept: readonly number[],
  open: readonly number[],
  isPinned: (job: number) => boolean,
): Sequence {
  const planFor = (jobs: readonly number[]): ReturnType<typeof planOf> =>
    planOf(whole, { jobs: Int32Array.from([...kept, ...jobs]), option })
  const leadsToPin = new Uint8Array(whole.jobCount)
  for (const job of open.toReversed())
    leadsToPin[job] = Number(isPinned(job) || whole.after[job].some((next) => leadsToPin[next]))
  let plan = planFor(open)
  for (const pin of open.filter(isPinned))
    for (const inTheWayFrom of [whole.release[pin] + 2 * HALF_A_SECOND, -Infinity]) {
      if (plan.start[pin] <= whole.release[pin] + 2 * HALF_A_SECOND) break
      const jobs = [...plan.jobs.subarray(kept.length)]
      const [ahead, { end }] = [jobs.splice(0, jobs.indexOf(pin) + 1), plan]
      const stands = (job: number): boolean => leadsToPin[job] === 1 || end[job] <= inTheWayFrom
      const tried = planFor([...ahead.filter(stands), ...ahead.filter((job) => !stands(job)), ...jobs])
      const delaysAnother = ahead.some(
        (job) => isPinned(job) && tried.start[job] > plan.start[job] + ROUNDING,
      )
      if (tried.start[pin] < plan.start[pin] && !delaysAnother) plan = tried
    }
  return plan
}

/**
 * A machine on which work has started has its backlog behind it. Jobs that ran first and are no longer listed are
 * done, and have left it set up for their family.
 */
function openingOf(
  problem: NamedProblem,
  { jobs, option }: Sequence,
  { rows, rowOf, now }: Resumption,
): Pick<NamedProblem, 'freeAt' | 'setUpFor'> {
  const { clock, machines, families, optionMachine, outside, book } = problem
  const [freeAt, setUpFor] = [problem.freeAt.slice(), problem.setUpFor.slice()]
  const started = groupBy(
    rows.filter(({ start }) => clock.minutesAt(start) < now),
    ({ machine, unit }) => `${nameKey(machine)} ${unit}`,
  )
  machines.forEach((name, i) => {
    const own = started.get(`${nameKey(name)} ${book.unitOf(i)}`)?.sort((a, b) => a.start - b.start)
    if (!own || i === outside) return
    freeAt[i] = 0
    const first = jobs.find((job) => optionMachine[option[job]] === i) ?? NONE
    const firstListed = own.findIndex((row) => row === rowOf[first])
    const lastDone = own[(firstListed < 0 ? own.length : firstListed) - 1] as EarlierRow | undefined
    if (lastDone) setUpFor[i] = lastDone.family ? families.indexOf(lastDone.family) : NO_FAMILY
  })
  return { freeAt, setUpFor }
}

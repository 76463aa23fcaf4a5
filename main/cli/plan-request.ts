import { readFileSync } from 'node:fs'
import { Clock } from '../../core/calendar/clock'
import { Zone } from '../../core/calendar/zone'
import { parseClockObjective } from '../../core/problem/clock-objective'
import { InputError } from '../../core/problem/input-error'
import type { Job } from '../../core/problem/job'
import { momentText } from '../../core/problem/job-fields'
import type { Shop } from '../../core/problem/shop'
import { DoneJobs, matchRows, type EarlierRow } from '../../core/schedule/model/earlier-plan'
import { orderBookOf, type OrderBook } from '../../core/schedule/model/order-book'
import { resume } from '../../core/schedule/timing/resume'
import { buildProblem, type NamedProblem } from '../../core/schedule/model/build'
import { odditiesOf } from '../../core/schedule/model/oddities'
import type { Part } from '../../core/schedule/timing/part'
import { quoteAll } from '../../core/tables/sheet'
import { decodeModelFile, type ModelFile } from '../files/model-file'
import { explainingDisk } from '../store/disk-fault'
import { noteCapacities } from './clock-request'
import { readEarlierPlan } from './plan-earlier'
import { readInput, type ReadingFlags } from './reading'

export interface RequestFlags extends ReadingFlags {
  objective?: string
  model?: string
  from?: string
  /** A wall time. */
  now?: number
  /** Minutes. */
  freeze?: number
}

/** What an earlier plan leaves to be planned, and each job's row in it. */
export interface Resumed {
  part: Part
  rowOf: (EarlierRow | undefined)[]
}

/** What `plan` is asked to do. */
export interface PlanRequest {
  book: OrderBook
  whole: NamedProblem
  earlier?: Resumed
}

export async function readRequest(file: string, flags: RequestFlags): Promise<PlanRequest> {
  const asked = flags.objective === undefined ? undefined : parseClockObjective(flags.objective)
  if (flags.freeze !== undefined && flags.from === undefined)
    throw new InputError(
      '--freeze keeps jobs of an earlier plan where they are.',
      'Name that plan with --from.',
    )
  const learned = flags.model === undefined ? undefined : readModel(flags.model)
  const input = await readInput([file], flags, learned?.runTimes, {
    clock: true,
    isToDo: true,
    shop: learned?.clock?.shop,
    machines: learned?.model.machines,
  })
  const [book, shop] = [orderBookOf(input.days), input.shop]
  if (!shop || book.jobs.length === 0)
    throw new InputError('It holds no jobs.', 'Give a file of the jobs to plan.', { file })
  noteCapacities(input)
  const hasDueTimes = book.jobs.some(({ due }) => due !== undefined)
  const objective = asked ?? learned?.clock?.objective ?? (hasDueTimes ? 'tardiness' : 'makespan')

  const rows = flags.from === undefined ? undefined : readEarlierPlan(flags.from, flags.dates)
  const now = flags.now ?? defaultStart(book, shop, rows !== undefined)
  const origin = (rows ?? []).reduce((first, { start }) => Math.min(first, start), now)
  const clock = Clock.from(shop.zone, origin)
  const done = new DoneJobs(book, rows ?? [])
  const jobs = done.withWaitsLeft(now)
  noteWaitsLeft(book, jobs)
  const problem = buildProblem(
    jobs,
    { objective, shop, machines: input.machines, clock },
    { isDone: (name, job) => done.named(name, job).length > 0 },
  )
  for (const oddity of odditiesOf([problem])) console.error(oddity)
  if (!rows) return { book, whole: problem }

  const rowOf = matchRows(book, rows)
  if (!rowOf.some(Boolean))
    throw new InputError(`It has none of the jobs of ${file}.`, 'Check its name, or leave out --from.', {
      file: flags.from,
    })
  const minutes = clock.minutesAt(now)
  const { whole, part } = resume(problem, {
    rows,
    rowOf,
    now: minutes,
    frozenUntil: minutes + (flags.freeze ?? 0),
  })
  return { book, whole, earlier: { part, rowOf } }
}

/** The new plan has no row for a done job, so the plan after it would not know of that job's wait. */
function noteWaitsLeft({ toPlan }: OrderBook, jobs: readonly Job[]): void {
  const waiting = jobs.flatMap(({ id, earliest }, j) =>
    earliest !== undefined && earliest !== toPlan[j].earliest ? `${id} until ${momentText(earliest)}` : [],
  )
  if (waiting.length > 0)
    console.error(
      `Some jobs are held up by the wait of a job that is done: ${quoteAll(waiting)}. If you plan again before then, give them these times as "earliest".`,
    )
}

function readModel(path: string): ModelFile {
  return decodeModelFile(
    explainingDisk(path, () => readFileSync(path, 'utf8')),
    path,
  )
}

/** The first arrival; but the present, to the next minute, for jobs without any and after an earlier plan. */
function defaultStart({ toPlan }: OrderBook, { zone }: Shop, isResumed: boolean): number {
  const present = 60 * Math.ceil(new Zone(zone).wallOf(Date.now() / 1000) / 60)
  const firstArrival = toPlan.reduce((first, { arrival = Infinity }) => Math.min(first, arrival), Infinity)
  const isPresent = isResumed || firstArrival === Infinity
  const start = isPresent ? present : firstArrival
  if (start <= present)
    console.error(
      `Planning starts at ${momentText(start).slice(0, 16)}, ${isPresent ? 'the present' : 'the first arrival'}. Give --now for another time.`,
    )
  return start
}

import { amountsOf, partsOf } from '../../events/choice'
import type { AssignedEvent, Choice, Recorded } from '../../events/events'
import type { Amount, Job, Option } from '../../problem/job'
import { detailsOf } from '../../problem/job-fields'
import { nameKey } from '../../problem/names'

/** A job that loads machines today. */
export interface Placed {
  number: number
  job: Job
  choice: Choice
  /** How many were placed before it. */
  sequence: number
  /** The decision that placed it; none for a job carried over from an earlier day. */
  decision?: AssignedEvent
  /** The keys of the machines that were down when it got its present place. */
  barred: readonly string[]
  moved: boolean
  moveReason?: string
  done: boolean
  /** What it really took, where the operator said. */
  real?: number
}

/** What it adds to each machine, by its real time where that is known. */
export function placedAmounts({ job, choice, real }: Placed): Amount[] {
  return amountsOf(job, choice).map(({ machine, load }) => ({ machine, load: real ?? load }))
}

export function avoids({ amounts }: Option, keys: readonly string[]): boolean {
  return keys.length === 0 || amounts.every(({ machine }) => !keys.includes(nameKey(machine)))
}

/** The job as the history keeps it: with the option that was taken, and its real time there. */
export function asItRan(placed: Placed): Job {
  const { job, choice } = placed
  if (typeof choice !== 'number') return job
  const taken = { ...job.options[choice], amounts: placedAmounts(placed) }
  return { ...job, options: job.options.with(choice, taken), recorded: choice }
}

/** The job as hindsight may place it: not on a machine that was down then, or that is `retired`. */
export function inHindsight(placed: Placed, retired: readonly string[]): Job {
  const taken = new Set(partsOf(placed.choice).map(({ option }) => option))
  const out = [...placed.barred, ...retired]
  const job = asItRan(placed)
  return {
    id: job.id,
    ...detailsOf(job),
    options: job.options.filter((option, index) => taken.has(index) || avoids(option, out)),
  }
}

/**
 * The one fold over a day's events in force. Machines go by their name's key, and jobs by number.
 * An event takes the same time however many jobs the day has.
 */
export class DayState {
  /** The events that have been folded. The list only grows: an undo makes a new state. */
  readonly records: Recorded[] = []
  /** In order of arrival. */
  readonly queue = new Map<number, Job>()
  /** In the order in which they reached their present machines. */
  readonly placed = new Map<number, Placed>()
  /** Each machine's jobs in their order, done ones too. A job on several machines is in the line of each. */
  readonly lines = new Map<string, Set<number>>()
  /** The ids of the jobs that are queued or placed. */
  readonly ids = new Set<string>()
  readonly down = new Map<string, { name: string; at: string; reason?: string }>()
  forced: { at: string; reason?: string } | null = null
  splitting = false
  /** How many of the placed jobs were not carried over. */
  ownCount = 0
  private placings = 0
  private barred: readonly string[] = []
  /** Making a key is slow, and a day spells the same few names many times. */
  private readonly lineBySpelling = new Map<string, Set<number>>()

  /** `seed` holds until the opening event gives the day's own. */
  constructor(
    private readonly jobs: ReadonlyMap<number, Job>,
    records: Iterable<Recorded>,
    public seed = 0,
  ) {
    for (const record of records) this.apply(record)
  }

  apply(record: Recorded): void {
    const { at, event } = record
    this.records.push(record)
    switch (event.kind) {
      case 'opened':
        this.seed = event.seed ?? 0
        break
      case 'queued':
        this.queue.set(event.job, this.jobOf(event.job))
        this.ids.add(this.jobOf(event.job).id)
        break
      case 'assigned':
      case 'carried':
        this.queue.delete(event.job)
        this.ids.add(this.jobOf(event.job).id)
        this.place({
          number: event.job,
          job: this.jobOf(event.job),
          choice: event.choice,
          sequence: this.placings++,
          decision: event.kind === 'assigned' ? event : undefined,
          barred: this.barred,
          moved: false,
          done: false,
        })
        break
      case 'moved': {
        const placed = this.placedJob(event.job)
        this.remove(placed)
        this.place({
          ...placed,
          choice: event.choice,
          barred: this.barred,
          moved: true,
          moveReason: event.reason,
        })
        break
      }
      case 'finished':
        this.placed.set(event.job, { ...this.placedJob(event.job), done: true, real: event.amount })
        break
      case 'cancelled':
        if (!this.queue.delete(event.job)) this.remove(this.placedJob(event.job))
        this.ids.delete(this.jobOf(event.job).id)
        break
      case 'down':
        this.down.set(nameKey(event.machine), { name: event.machine, at, reason: event.reason })
        this.barred = [...this.down.keys()]
        break
      case 'up':
        this.down.delete(nameKey(event.machine))
        this.barred = [...this.down.keys()]
        break
      case 'splitting':
        this.splitting = event.allowed
        break
      case 'forced':
        this.forced = { at, reason: event.reason }
        break
      case 'resumed':
        this.forced = null
    }
  }

  /** The jobs in a machine's line, in their order. */
  lineOf(machine: string): Placed[] {
    return Array.from(this.lines.get(nameKey(machine)) ?? [], (number) => this.placedJob(number))
  }

  /** The jobs that were not carried over, in order of assignment. */
  ownJobs(): Placed[] {
    return [...this.placed.values()]
      .filter(({ decision }) => decision)
      .sort((a, b) => a.sequence - b.sequence)
  }

  jobOf(number: number): Job {
    const job = this.jobs.get(number)
    if (!job) throw new Error(`An event names job ${number}, which is not stored.`)
    return job
  }

  placedJob(number: number): Placed {
    const placed = this.placed.get(number)
    if (!placed) throw new Error(`An event changes job ${number}, which is on no machine.`)
    return placed
  }

  /** Puts the job at the end of its machines' lines. */
  private place(placed: Placed): void {
    const { number, job, choice, decision } = placed
    this.placed.set(number, placed)
    for (const { machine } of amountsOf(job, choice)) this.line(machine).add(number)
    if (decision) this.ownCount++
  }

  private remove({ number, job, choice, decision }: Placed): void {
    this.placed.delete(number)
    for (const { machine } of amountsOf(job, choice)) this.line(machine).delete(number)
    if (decision) this.ownCount--
  }

  private line(machine: string): Set<number> {
    let line = this.lineBySpelling.get(machine)
    if (!line) {
      line = this.lines.get(nameKey(machine)) ?? new Set()
      this.lines.set(nameKey(machine), line)
      this.lineBySpelling.set(machine, line)
    }
    return line
  }
}

import type { Job } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Recorded } from './events'
import type { Placed } from './placed'

/** The fold over a day's events in force. Machines go by their name's key. */
export class DayState {
  /** In order of arrival. */
  readonly queue = new Map<number, Job>()
  /** In the order in which they reached their present machines. */
  readonly placed = new Map<number, Placed>()
  readonly down = new Map<string, { name: string; at: string; reason?: string }>()
  forced: { at: string; reason?: string } | null = null
  splitting = false
  private placings = 0
  private barred: readonly string[] = []

  constructor(
    private readonly jobs: ReadonlyMap<number, Job>,
    records: Iterable<Recorded>,
  ) {
    for (const record of records) this.apply(record)
  }

  apply({ at, event }: Recorded): void {
    switch (event.kind) {
      case 'queued':
        this.queue.set(event.job, this.jobOf(event.job))
        break
      case 'assigned':
      case 'carried': {
        const { job: number, choice } = event
        const decision = event.kind === 'assigned' ? event : undefined
        this.queue.delete(number)
        const [job, order] = [this.jobOf(number), this.placings++]
        this.placed.set(number, {
          number,
          job,
          choice,
          order,
          decision,
          barred: this.barred,
          moved: false,
          done: false,
        })
        break
      }
      case 'moved': {
        const placed = this.placedJob(event.job)
        this.placed.delete(event.job)
        this.placed.set(event.job, {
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
        this.queue.delete(event.job)
        this.placed.delete(event.job)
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

  /** Whether it holds a job that was not carried over. */
  hasOwnJobs(): boolean {
    for (const { decision } of this.placed.values()) if (decision) return true
    return false
  }

  /** The jobs that were not carried over, in order of assignment. */
  ownJobs(): Placed[] {
    return [...this.placed.values()].filter(({ decision }) => decision).sort((a, b) => a.order - b.order)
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
}

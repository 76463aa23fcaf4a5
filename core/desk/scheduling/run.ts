import { Dispatcher } from '../../assign/dispatcher'
import type { Model } from '../../learn/model'
import type { Amount, Job, Machine } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { amountsOf } from '../day/choice'
import type { DayState } from '../day/day-state'
import type { Recorded } from '../day/events'
import { placedAmounts } from '../day/placed'

/** What a day is dispatched with, apart from its events. */
export interface Setting {
  model: Model | null
  objective: string
  /** Retired ones too. */
  machines: Machine[]
  /** The keys of the retired machines' names. */
  retired: string[]
}

/**
 * The machines that count today, as the day began: work that was carried over is backlog, wherever
 * it stands now. A retired machine counts only while it holds a job.
 */
export function machinesAtStart({ machines, retired }: Setting, state: DayState): Machine[] {
  const carried = new Map<string, number>()
  for (const placed of state.placed.values())
    for (const { machine, load } of placedAmounts(placed))
      carried.set(nameKey(machine), (carried.get(nameKey(machine)) ?? 0) + (placed.decision ? 0 : load))
  return machines.flatMap(({ name, capacity, backlog }) => {
    const work = carried.get(nameKey(name))
    if (!retired.includes(nameKey(name))) return { name, capacity, backlog: backlog + (work ?? 0) }
    return work === undefined ? [] : { name, capacity, backlog: work }
  })
}

/**
 * A dispatcher that follows a day's events. It starts from the state that those events end in, so
 * that it can pass over jobs that were cancelled later.
 */
export class Run {
  readonly dispatcher: Dispatcher
  /** The guard's pressure after each job. */
  readonly pressures: number[] = []
  /** When the fallback rule took over, while it is in charge. */
  fellBackAt: string | null = null

  constructor(
    private readonly setting: Setting,
    private readonly state: DayState,
    records: Iterable<Recorded>,
  ) {
    const policy = state.splitting ? 'split' : 'steered'
    const { model, objective } = setting
    this.dispatcher = new Dispatcher({ model, objective, policy, machines: machinesAtStart(setting, state) })
    for (const key of setting.retired) this.dispatcher.setDown(key, true)
    for (const record of records) this.follow(record)
  }

  follow({ at, event }: Recorded): void {
    const { dispatcher } = this
    switch (event.kind) {
      case 'assigned': {
        const job = this.ownJob(event.job)
        if (!job) return
        dispatcher.record(job, event.choice)
        this.pressures.push(dispatcher.guard().pressure)
        break
      }
      case 'moved': {
        const job = this.ownJob(event.job)
        if (job) this.shift(amountsOf(job, event.from), amountsOf(job, event.choice))
        break
      }
      case 'finished': {
        const job = this.ownJob(event.job)
        if (job) this.shift(amountsOf(job, event.choice), placedAmounts(this.state.placedJob(event.job)))
        break
      }
      case 'down':
      case 'up':
        dispatcher.setDown(
          event.machine,
          event.kind === 'down' || this.setting.retired.includes(nameKey(event.machine)),
        )
        break
      case 'capacity':
        dispatcher.setCapacity(event.machine, event.capacity)
        break
      case 'forced':
        dispatcher.forceFallback()
        break
      case 'resumed':
        dispatcher.resume()
        break
      default:
        return
    }
    this.fellBackAt = dispatcher.guard().state === 'fallen-back' ? (this.fellBackAt ?? at) : null
  }

  /** A job that arrived today and is still on a machine. */
  private ownJob(number: number): Job | undefined {
    const placed = this.state.placed.get(number)
    return placed?.decision && placed.job
  }

  private shift(from: Amount[], to: Amount[]): void {
    const changes = new Map(from.map(({ machine, load }) => [machine, -load]))
    for (const { machine, load } of to) changes.set(machine, (changes.get(machine) ?? 0) + load)
    for (const [machine, change] of changes) if (change) this.dispatcher.adjustLoad(machine, change)
  }
}

import { amountsOf } from '../../../core/desk/day/choice'
import { describeEvent } from '../../../core/desk/day/describe'
import type { Choice, DayEvent } from '../../../core/desk/day/events'
import type { Job } from '../../../core/problem/job'
import type { Transaction } from '../../store/store'
import type { Context } from '../context'
import { writeOnce } from '../once'
import { openDesk, type Desk } from './desk'
import { insertEvent, insertJob, type StoredEvent } from './stored-events'
import { workingDate } from './working-date'

/** One thing that the operator does: events that are stored together and undone together. */
export class Action {
  /** Set by the first event, unless the action continues an earlier one. */
  step: number | undefined
  private guard: StoredEvent['guard'] | undefined

  constructor(
    readonly context: Context,
    readonly transaction: Transaction,
    readonly desk: Desk,
  ) {}

  addJob(job: Job): number {
    const number = insertJob(this.transaction, job)
    this.desk.live.jobs.set(number, job)
    return number
  }

  /** Starts a new day in the store. Without one already open, the first event does this by itself. */
  openDay(): NonNullable<Desk['day']> {
    const day = { id: (this.desk.day?.id ?? 0) + 1, date: workingDate(this.context) }
    this.transaction.run('INSERT INTO desk_days (id, date) VALUES (?, ?)', [day.id, day.date])
    this.desk.day = day
    this.step = this.guard = undefined
    this.record({ kind: 'opened' })
    return day
  }

  /** `rule` is the policy that made a recommendation. */
  record(event: DayEvent, rule?: string): void {
    const { desk, context } = this
    let { day } = desk
    if (!day) {
      day = this.openDay()
      this.step = this.guard = undefined
    }
    const assigning = event.kind === 'assigned'
    if (assigning && !desk.live.state.hasOwnJobs()) {
      day.date = workingDate(context)
      this.transaction.run('UPDATE desk_days SET date = ? WHERE id = ?', [day.date, day.id])
    }

    const id = ++desk.revision
    const record = { step: (this.step ??= id), at: context.now().toISOString(), event }
    // A decision is logged with the guard as it was shown. Other events get the guard that the first of
    // them left, since asking after each could replay the day each time.
    const shown = assigning ? desk.live.run.dispatcher.guard().state : undefined
    desk.live.add(record)
    const guard = shown ?? (this.guard ??= desk.live.run.dispatcher.guard().state)
    const policy = rule ?? ruleInCharge(guard, desk.live.state.splitting)
    insertEvent(
      this.transaction,
      { ...record, id, day: day.id, policy, model: desk.model, guard },
      findBy(event, desk),
    )

    if (assigning) desk.modelsUsed.add(desk.model)
    else if (event.kind !== 'queued') desk.correctedAt = id
  }
}

/**
 * Does it once, however often the request comes. The day in memory runs ahead of the disk only
 * inside the write: if that fails, the cache that holds it is emptied.
 */
export function act<Answer>(context: Context, request: string, change: (action: Action) => Answer): Answer {
  const answer = writeOnce(context.store, request, (transaction) =>
    change(new Action(context, transaction, openDesk(context))),
  )
  context.notify('today')
  return answer
}

function ruleInCharge(guard: string, splitting: boolean): string {
  if (guard === 'no-model') return 'earliest-finish'
  if (guard === 'fallen-back') return 'worst-case'
  return splitting ? 'split' : 'steered'
}

function findBy(event: DayEvent, { live, words }: Desk): { machines: string[]; text: string } {
  const fields: DayEvent & {
    job?: number
    choice?: Choice
    from?: Choice
    machine?: string
    reason?: string
  } = event
  const job = fields.job === undefined ? undefined : live.state.jobOf(fields.job)
  const amounts = [fields.choice, fields.from].flatMap((choice) =>
    job && choice !== undefined ? amountsOf(job, choice) : [],
  )
  const machines = fields.machine ? [fields.machine] : amounts.map(({ machine }) => machine)
  const described = describeEvent(event, (number) => live.state.jobOf(number), words)
  return { machines, text: [described, job?.type, fields.reason].filter(Boolean).join('\n') }
}

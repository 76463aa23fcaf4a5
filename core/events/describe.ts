import type { Job } from '../problem/job'
import { capitalised, formatCount, formatNumber, formatPercent } from '../words/format'
import { formatWall } from '../words/wall-time'
import { scoreName, type Words } from '../words/words'
import { choiceLabel } from './choice'
import type { DayEvent, Recorded } from './events'

type JobOf = (number: number) => Job

const at = (time?: number): string => (time === undefined ? '' : ` at ${formatWall(time)}`)

/** An event in a few words, such as "J12 moved from Mill 1 to Mill 2". */
export function describeEvent(event: DayEvent, jobOf: JobOf, words: Words): string {
  switch (event.kind) {
    case 'opened':
      return 'Day opened'
    case 'queued':
      return `${jobOf(event.job).id} joined the queue`
    case 'assigned':
      return `${jobOf(event.job).id} assigned to ${choiceLabel(jobOf(event.job), event.choice)}`
    case 'carried':
      return `${jobOf(event.job).id} carried over on ${choiceLabel(jobOf(event.job), event.choice)}`
    case 'moved': {
      const job = jobOf(event.job)
      if (event.from === event.choice)
        return `${job.id} moved to another place on ${choiceLabel(job, event.choice)}`
      return `${job.id} moved from ${choiceLabel(job, event.from)} to ${choiceLabel(job, event.choice)}`
    }
    case 'finished':
      return `${jobOf(event.job).id} done${event.amount === undefined ? '' : ` in ${words.formatAmount(event.amount)}`}${at(event.time)}`
    case 'cancelled':
      return `${jobOf(event.job).id} ${event.choice === undefined ? 'removed from the queue' : 'cancelled'}`
    case 'down':
      if (event.time !== undefined)
        return `${event.machine} down from ${formatWall(event.time)} ${event.until === undefined ? 'until further notice' : `to ${formatWall(event.until)}`}`
      return `${event.machine} ${words.kind === 'share' ? 'marked as away' : 'taken down'}`
    case 'up':
      return `${event.machine} brought back${at(event.time)}`
    case 'capacity':
      return `${capitalised(words.capacity)} of ${event.machine} set to ${formatNumber(event.capacity)} for the day`
    case 'splitting':
      return `${capitalised(words.jobs)} ${event.allowed ? 'may be split' : 'stay whole'}`
    case 'forced':
      return 'Fallback forced'
    case 'resumed':
      return 'Model resumed'
    case 'undone':
      return `Undone: ${event.what}`
    case 'redone':
      return `Redone: ${event.what}`
    case 'closed': {
      const { objective, value, jobs } = event.summary
      return `Day closed: ${formatCount(jobs, words.job, words.jobs)}, ${scoreName(objective, words)} ${words.formatLoad(value)}`
    }
    case 'planned':
      return 'The plan followed'
    case 'started':
      return `${jobOf(event.job).id} ${event.again ? 'resumed' : 'started'} on ${choiceLabel(jobOf(event.job), event.choice)}${at(event.time)}`
    case 'paused':
      return `${jobOf(event.job).id} paused${at(event.time)}`
    case 'progressed':
      return `${jobOf(event.job).id} ${formatPercent(event.part, 0)} done${at(event.time)}`
    case 'retracted':
      return `${jobOf(event.job).id} has not ${event.what} yet`
    case 'pinned':
      return `${jobOf(event.job).id} ${event.pinned ? 'pinned' : 'unpinned'}`
    case 'changed':
      return `${jobOf(event.job).order ?? jobOf(event.job).id} changed: ${event.what}`
    case 'replanned':
      return `Re-planned, moving ${formatCount(event.moves, 'job')}: ${event.gain}`
    case 'silent': {
      const [who, span] = [
        event.machine ?? 'The shop',
        `from ${formatWall(event.time)} to ${formatWall(event.until)}`,
      ]
      if (event.ran === undefined) return `No word from the floor ${span}`
      return `${who} ${event.ran ? 'worked as planned' : 'stood still'} ${span}`
    }
    case 'reported': {
      const { doneOrders, lateOrders } = event.report.figures
      return `Day closed: ${formatCount(doneOrders, 'order')} finished${lateOrders ? `, ${lateOrders} late` : ''}`
    }
  }
}

const DONE_TO_MANY = new Map([
  ['queued', 'added to the queue'],
  ['assigned', 'assigned'],
  ['moved', 'moved'],
  ['finished', 'done'],
  ['changed', 'changed'],
])

/** What one action did, for the undo button and the log. */
export function describeStep(step: readonly Recorded[], jobOf: JobOf, words: Words): string {
  const { event } = step[0]
  const alike: Job[] = []
  for (const { event: other } of step)
    if (other.kind === event.kind && 'job' in other) alike.push(jobOf(other.job))
  const cancelled =
    event.kind === 'cancelled' && (event.choice === undefined ? 'removed from the queue' : 'cancelled')
  const done = alike.length > 1 && (cancelled || DONE_TO_MANY.get(event.kind))
  if (!done) return describeEvent(event, jobOf, words)
  // Orders are queued, assigned and cancelled whole, while their steps are moved and finished one by one.
  const orders = new Set(alike.map(({ order, id }) => order ?? id))
  if (orders.size === alike.length || event.kind === 'moved' || event.kind === 'finished')
    return `${formatCount(alike.length, words.job, words.jobs)} ${done}`
  return `${orders.size === 1 ? [...orders][0] : formatCount(orders.size, 'order')} ${done}`
}

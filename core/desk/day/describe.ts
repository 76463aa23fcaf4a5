import type { Job } from '../../problem/job'
import { capitalised, formatCount, formatNumber } from '../../words/format'
import { scoreName, type Words } from '../../words/words'
import { choiceLabel } from './choice'
import type { DayEvent, Recorded } from './events'

type JobOf = (number: number) => Job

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
      return `${job.id} moved from ${choiceLabel(job, event.from)} to ${choiceLabel(job, event.choice)}`
    }
    case 'finished':
      return `${jobOf(event.job).id} done${event.amount === undefined ? '' : ` in ${words.formatAmount(event.amount)}`}`
    case 'cancelled':
      return `${jobOf(event.job).id} ${event.choice === undefined ? 'removed from the queue' : 'cancelled'}`
    case 'down':
      return `${event.machine} ${words.kind === 'share' ? 'marked as away' : 'taken down'}`
    case 'up':
      return `${event.machine} brought back`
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
  }
}

const DONE_TO_MANY = new Map([
  ['queued', 'added to the queue'],
  ['assigned', 'assigned'],
  ['moved', 'moved'],
  ['finished', 'done'],
  ['cancelled', 'removed from the queue'],
])

/** What one action did, for the undo button and the log. */
export function describeStep(step: readonly Recorded[], jobOf: JobOf, words: Words): string {
  const { event } = step[0]
  const done = step.length > 1 && DONE_TO_MANY.get(event.kind)
  return done
    ? `${formatCount(step.length, words.job, words.jobs)} ${done}`
    : describeEvent(event, jobOf, words)
}

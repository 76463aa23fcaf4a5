import { CLOCK_OBJECTIVE_WORDS } from '../../core/words/clock-words'
import { formatList, formatMinutes, formatNumber } from '../shared/format'
import type { Tone } from '../shared/tone'
import { formatLate, formatWhen } from '../shared/wall-time'
import type { ClockView, Downtime, JobStatus, OrderAtRisk, Outcome } from './types'

const STATUSES: Record<JobStatus, string> = {
  queued: 'In the queue',
  waiting: 'Planned',
  running: 'Running',
  paused: 'Paused',
  done: 'Done',
}

export function statusName(status: JobStatus, isAssumed = false): string {
  return isAssumed && status !== 'paused' ? `Assumed ${STATUSES[status].toLowerCase()}` : STATUSES[status]
}

/** What plans are made for, such as "keep due dates, then finish early". */
export function aimText({ objective, aim }: Pick<ClockView, 'objective' | 'aim'>): string {
  return [...new Set([objective, aim])].map((each) => CLOCK_OBJECTIVE_WORDS[each].aim).join(', then ')
}

/** How an order stands against its due time. Undefined if it will be finished and has none. */
export function punctuality(
  { ready, late }: Outcome,
  due: number | undefined,
  risk?: OrderAtRisk['risk'],
): { text: string; tone: Tone } | undefined {
  if (ready === null) return { text: 'Cannot be finished', tone: 'bad' }
  if (late > 0) return { text: `${formatLate(late)} late`, tone: 'bad' }
  if (due === undefined) return undefined
  if (risk !== 'tight') return { text: 'In time', tone: 'good' }
  return { text: `${formatMinutes(Math.floor((due - ready) / 60))} to spare`, tone: 'warn' }
}

/** Such as "A1 (20 min), A2 (5 min) and 3 more". */
export function madeLateList({
  madeLate,
  madeLateCount,
}: {
  madeLate: { id: string; late: number | null }[]
  madeLateCount: number
}): string {
  const named = madeLate
    .slice(0, 3)
    .map(({ id, late }) => `${id} (${late === null ? 'never finished' : formatLate(late)})`)
  const more = madeLateCount - named.length
  return formatList(more > 0 ? [...named, `${formatNumber(more, 0)} more`] : named)
}

export function downtimeText({ from, to, reason }: Downtime, now: number): string {
  const end = to === null ? 'until further notice' : `to ${formatWhen(to, from)}`
  return `Down from ${formatWhen(from, now)} ${end}${reason ? `: ${reason}` : ''}`
}

import { CLOCK_OBJECTIVE_WORDS } from '../../core/words/clock-words'
import { formatChance, formatList, formatNumber } from '../shared/format'
import type { Tone } from '../shared/tone'
import { formatDue, formatLate, formatWhen } from '../shared/wall-time'
import type { ClockView, Downtime, Forecast, JobStatus, Outcome } from './types'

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

/** From these chances on, an order is called "likely in time", and "in time". Below the first, the desk lists it at risk. */
const CHANCES = { likely: 0.7, sure: 0.85 }

/**
 * The one time that an answer leads with. Where the floor reports, that is the likely time. Elsewhere the plan is all
 * that anyone knows of the floor, so it is the plan's. Undefined if the order has neither.
 */
export function leadingTime({
  ready,
  forecast,
}: Outcome): { word: 'Likely' | 'Ready'; time: number } | undefined {
  if (forecast && forecast.basis !== 'unchecked') return { word: 'Likely', time: forecast.likely }
  return ready === null ? undefined : { word: 'Ready', time: ready }
}

/** How an order stands against its due time. Undefined if it will be finished and has none. */
export function punctuality(
  outcome: Outcome & { status?: JobStatus },
  due: number | undefined,
  isBesideTime = false,
): { text: string; tone: Tone } | undefined {
  const [leading, chance] = [leadingTime(outcome), outcome.forecast?.chance ?? null]
  if (!leading) return { text: 'Cannot be finished', tone: 'bad' }
  if (due === undefined) return undefined
  const late = leading.word === 'Ready' ? outcome.late : (leading.time - due) / 60
  if (late > 0)
    return {
      text: `${leading.word === 'Likely' && !isBesideTime ? 'Likely ' : ''}${formatLate(late)} late`,
      tone: 'bad',
    }
  if (chance === null)
    return { text: outcome.status === 'done' ? 'In time' : 'In time as planned', tone: 'good' }
  if (chance < CHANCES.likely || outcome.late > 0) return { text: 'At risk', tone: 'warn' }
  return { text: chance < CHANCES.sure ? 'Likely in time' : 'In time', tone: 'good' }
}

/** Such as "Due 16:00, 62% chance". */
export function dueText(due: number, forecast: Forecast | undefined, now: number): string {
  const chance = forecast?.chance ?? null
  const when = `${forecast?.isGiven ? 'Promised' : 'Due'} ${formatDue(due, now)}`
  return chance === null ? when : `${when}, ${formatChance(chance)} chance`
}

/** The likely time in passing, where the answer leads with the plan's time instead. */
export function likelyText(forecast: Forecast | undefined, now: number): string {
  return forecast?.basis === 'unchecked' ? `If times vary, likely ${formatWhen(forecast.likely, now)}.` : ''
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

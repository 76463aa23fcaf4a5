import { bookingGroups, countingOf, joinBookings, type LoggedJob } from '../../estimate/bookings'
import { followChangesOfFamily, learnChangeovers } from '../../estimate/changeovers'
import { withOperationSteps } from '../../estimate/operations'
import type { ShiftRow } from '../../problem/shop'
import type { LogRow } from '../../problem/work-log'
import type { Choices } from '../../tables/choices'
import type { LogEntry } from '../../tables/reading'
import { quoteAll } from '../../tables/sheet'
import { formatCount, formatList } from '../../words/format'
import { timeOfDayText, weekdaysText } from '../../words/shift-words'
import { findContinuations } from './continuations'
import { doubtAbout } from './doubts'
import { findSteps } from './find-steps'
import { findNonWork, workOf, type NonWork } from './non-work'
import { outline } from './outline'
import { suggestShifts } from './shift-pattern'
import type { Doubt, Understanding } from './understanding'

const COUNTING = {
  parts: '',
  repeated: " Each row repeats its job's whole quantity, which counts once.",
  'running-total': " Their quantities count on from row to row, so the largest is the job's.",
}

/**
 * The rows of a log that are work, marked with their orders, their steps and the bookings that continue a job.
 * Bookings stay rows of their own, so that overlapping exports can still be matched row by row.
 */
export function understandLog(
  entries: readonly LogEntry[],
  choices: Choices,
): { rows: LogEntry[]; understanding: Understanding } {
  const doubts: Doubt[] = []
  const suspects = findNonWork(entries)
  if (suspects.size) doubts.push(stopsDoubt(suspects, choices))
  const nonWork = choices.stops === 'keep' ? new Map<LogEntry, NonWork>() : suspects
  const stepped = findSteps(workOf(entries, nonWork), choices, doubts)

  const continuing = findContinuations(stepped)
  if (continuing.size) doubts.push(bookingsDoubt(continuing, choices))
  const rows =
    choices.bookings === 'apart' || continuing.size === 0
      ? stepped
      : stepped.map((row) => (continuing.has(row) ? { ...row, continues: true as const } : row))

  const jobs = joinBookings(rows)
  const inSteps = choices.steps === 'none' ? jobs : withOperationSteps(jobs)
  const whole = outline(inSteps, new Set(jobs.map(({ machine }) => machine)).size)
  const kinds = [...nonWork.values()]
  const [stops, scrap, booked] = ['stop', 'scrap', 'changeover'].map(
    (kind) => kinds.filter((each) => each === kind).length,
  )
  const counts = {
    ...whole.counts,
    rows: entries.length,
    stops,
    scrap,
    changeovers: booked,
    joined: rows.length - jobs.length,
  }
  const [shifts, changeovers] = [suggestShifts(entries), learnChangeovers(jobs)]
  const sentences = [
    ...whole.sentences,
    inSteps !== jobs &&
      `Its ${formatCount(jobs.length, 'operation')} wait for one another only on the clock. Otherwise each is a job by itself.`,
    leftOut(counts),
    joinedRows(rows, jobs),
    booked > 0 && changeoverSentence(jobs),
    missingQuantities(jobs),
    shifts && shiftSentence(shifts),
  ].filter((sentence) => typeof sentence === 'string')
  return {
    rows,
    understanding: {
      ...whole,
      counts,
      sentences,
      doubts,
      changeovers,
      shifts: Array.isArray(shifts) ? shifts : [],
    },
  }
}

function stopsDoubt(suspects: Map<LogEntry, NonWork>, choices: Choices): Doubt {
  const words = quoteAll([...new Set(Array.from(suspects.keys(), ({ status, type }) => status ?? type))], 4)
  const question = `Rows marked ${words} look like stops, scrap or changeovers, which no other machine could take over. Are they jobs?`
  return doubtAbout('stops', choices, 'leave-out', question)
}

function bookingsDoubt([{ id, order, type, machine }]: Set<LogRow>, choices: Choices): Doubt {
  return doubtAbout(
    'bookings',
    choices,
    'join',
    `"${id || order || type}" has several rows on "${machine}". Are such rows one job?`,
  )
}

function leftOut({ stops, scrap, changeovers }: Understanding['counts']): string | false {
  const parts = [
    stops > 0 && formatCount(stops, 'stop'),
    scrap > 0 && formatCount(scrap, 'row of scrap', 'rows of scrap'),
    changeovers > 0 && formatCount(changeovers, 'changeover'),
  ].filter((part) => part !== false)
  return (
    parts.length > 0 &&
    `${formatList(parts)} ${stops + scrap + changeovers === 1 ? 'is' : 'are'} left out of the jobs.`
  )
}

function joinedRows(rows: readonly LogRow[], jobs: readonly LoggedJob[]): string | false {
  const count = jobs.filter(({ bookings }) => bookings).length
  if (count === 0) return false
  const joined = `${formatCount(rows.length - jobs.length + count, 'row')} are joined into ${formatCount(count, 'job')}`
  return `${joined}, each booked in parts on one machine.${COUNTING[countingOf(bookingGroups(rows))]}`
}

function changeoverSentence(jobs: readonly LogRow[]): string {
  if (followChangesOfFamily(jobs))
    return 'The changeovers give a table of times between families, which counts on the clock.'
  return 'The changeovers do not follow changes of type. Choose the column that says what a machine is set up for as the family.'
}

function missingQuantities(jobs: readonly LogRow[]): string | false {
  const missing = jobs.filter(({ quantity }) => quantity === undefined).length
  if (missing === jobs.length)
    return "It has no quantities, so a new order's quantity will not change its time."
  return (
    missing > 0 &&
    `${formatCount(missing, 'job has', 'jobs have')} no quantity, and the type's usual one stands in.`
  )
}

function shiftSentence(shifts: ShiftRow[] | 'always'): string {
  if (shifts === 'always') return 'Its starts and ends show work at all hours of the week.'
  const spans = shifts.flatMap(({ days, hours }) =>
    hours && typeof days !== 'string'
      ? `${weekdaysText(days)} ${hours.from === hours.to && !hours.from ? 'all day' : `${timeOfDayText(hours.from)} to ${timeOfDayText(hours.to)}`}`
      : [],
  )
  return `Its starts and ends suggest these shifts: ${spans.join('; ')}.`
}

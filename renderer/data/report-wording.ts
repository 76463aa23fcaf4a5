import type { Difference, ReportedTimes } from '../../core/desk/reports/reported-times'
import { groupBy } from '../../core/problem/group-by'
import { formatCount, formatList } from '../shared/format'

/** More than these would be a table, and each type has its own below. */
const MOST_NAMED = 4

export function howMuch(factor: number): string {
  if (factor >= 2) return `${Number(factor.toFixed(1))} times as long`
  return `${Math.round(100 * Math.abs(factor - 1))}% ${factor > 1 ? 'longer' : 'less'}`
}

function onMachines(differences: readonly Difference[]): string {
  const named = differences
    .slice(0, MOST_NAMED)
    .map(({ machine, factor }) => `${howMuch(factor)} on ${machine}`)
  const others = differences.length - named.length
  return formatList(others > 0 ? [...named, `also differ on ${formatCount(others, 'other machine')}`] : named)
}

export function consequence(source: Difference['source']): string {
  return source === 'log'
    ? 'Plans use the reported times.'
    : 'Plans keep your times, and promises allow for the difference.'
}

const SUBJECTS = {
  log: 'Against these estimates, jobs take',
  typed: 'Against the times that you gave, jobs take',
  own: 'Jobs that came with their own times take',
}

/** What the floor's reports say of the table as a whole. */
export function reportSentences({ runs, cells, machines, changeovers }: ReportedTimes): string[] {
  const about = (all: Difference[], subjectOf: (source: Difference['source']) => string): string[] =>
    Array.from(
      groupBy(all, ({ source }) => source),
      ([source, own]) => `${subjectOf(source)} ${onMachines(own)}. ${consequence(source)}`,
    )
  const differences = [
    ...about(machines, (source) => SUBJECTS[source]),
    ...about(changeovers, () => 'Changeovers take'),
  ]
  if (differences.length > 0) return differences
  const reports = formatCount(runs, 'reported run')
  return [
    cells.length > 0
      ? `Going by ${reports}, single times differ. Their rows say how.`
      : `Going by ${reports}, no time is clearly off.`,
  ]
}

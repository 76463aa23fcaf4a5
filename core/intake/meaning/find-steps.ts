import type { JobRecord } from '../../problem/job'
import type { LogRow } from '../../problem/work-log'
import type { Choices } from '../../tables/choices'
import { quoteAll } from '../../tables/sheet'
import { doubtAbout } from './doubts'
import { withStepsFromIds } from './step-ids'
import type { Doubt } from './understanding'
import { findVisits } from './visits'

/** The jobs with the steps that their names hold, if they hold any and the file has no column of steps. */
export function findNamedSteps<Job extends JobRecord>(
  jobs: Job[],
  choices: Choices,
  doubts: Doubt[],
): Job[] | undefined {
  if (jobs.some(({ step }) => step !== undefined)) return jobs
  const found = withStepsFromIds(jobs)
  const example = found?.find(({ step }) => step !== undefined)
  if (!example) return undefined
  const question = `"${example.id}" looks like step ${example.step} of the order "${example.order}". Do the names hold steps?`
  doubts.push(doubtAbout('steps', choices, 'find', question))
  return choices.steps === 'none' ? jobs : found
}

/** A log's rows with their orders and steps: from a column, from their names, or from the machines that an order visits. */
export function findSteps<Row extends LogRow>(rows: Row[], choices: Choices, doubts: Doubt[]): Row[] {
  const named = findNamedSteps(rows, choices, doubts)
  const visiting = named ? undefined : findVisits(rows)
  if (!visiting) return named ?? rows
  const { order, machines } = visiting.example
  const question = `"${order}" went to ${quoteAll(machines)}. Are such visits steps that every order needs in turn?`
  const doubt = doubtAbout('steps', choices, visiting.areSteps ? 'find' : 'none', question)
  doubts.push(doubt)
  return doubt.value === 'find' ? (visiting.rows as Row[]) : rows
}

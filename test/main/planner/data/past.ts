import { jobsOf } from '../../../../core/problem/day'
import { optionLabel } from '../../../../core/problem/job'
import { readHistory } from '../../../../main/planner/data/history'
import { daysOfHistory } from '../../../../main/planner/data/history-days'
import type { TestPlanner } from '../../../support/planner'

export function bring(app: TestPlanner, content: string | Uint8Array, options = {}, name = 'export.csv') {
  return app.call('importing.import', { upload: app.upload(name, content), ...options })
}

export function look(app: TestPlanner, content: string | Uint8Array, options = {}, name = 'export.csv') {
  return app.call('importing.preview', { upload: app.upload(name, content), ...options })
}

/** What training would get. */
export const trainingDays = (app: TestPlanner) => daysOfHistory(readHistory(app.context.store))

/** The same as text: for each day, jobs such as "J1: Mill 11, Lathe 20". */
export function trainingJobs(app: TestPlanner) {
  const described = ({ id, options }) =>
    `${id}: ${options.map((option) => `${optionLabel(option)} ${+option.amounts[0].load.toFixed(1)}`).join(', ')}`
  return Object.fromEntries(trainingDays(app).map((day) => [day.label, Array.from(jobsOf(day), described)]))
}

export async function jobsByDay(app: TestPlanner) {
  return Object.fromEntries((await app.call('data.days')).map(({ label, jobs }) => [label, jobs]))
}

export async function machineNamed(app: TestPlanner, name: string) {
  return (await app.call('data.machines')).find((machine) => machine.name === name)!
}

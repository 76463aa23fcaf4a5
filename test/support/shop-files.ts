import Papa from 'papaparse'
import type { Job } from '../../core/problem/job'
import { fieldCell, fieldsIn } from '../../core/problem/job-fields'
import type { ChangeoverRow } from '../../core/problem/shop'
import { writeCsv } from '../../main/files/write-table'
import { ORIGIN } from './clock-shops'
import type { PlanRow } from './plan-checker'

/** Jobs as a matrix, with a column for each machine. */
export function jobsCsv(jobs: readonly Job[]): string {
  const fields = fieldsIn(jobs)
  const times = jobs.map(
    ({ options }) => new Map(options.map(({ amounts: [{ machine, load }] }) => [machine, load])),
  )
  const machines = [...new Set(times.flatMap((own) => [...own.keys()]))]
  const rows = jobs.map((job, j) => [
    job.id,
    ...fields.map((field) => fieldCell(job, field)),
    ...machines.map((machine) => times[j].get(machine)),
  ])
  return writeCsv([['job', ...fields, ...machines], ...rows])
}

export function changeoversCsv(rows: readonly ChangeoverRow[]): string {
  const cells = rows.map(({ machine, from, to, minutes }) => [machine, from, to, minutes])
  return writeCsv([['machine', 'from', 'to', 'minutes'], ...cells])
}

/** A plan that the command wrote, as the checker takes it. */
export function planRowsOf(csv: string): PlanRow[] {
  const minutes = (stamp: string) => (Date.parse(`${stamp}Z`) / 1000 - ORIGIN) / 60
  const { data } = Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true })
  return data.map(({ job, machine, start, end }) => ({
    job,
    machine,
    start: minutes(start),
    end: minutes(end),
  }))
}

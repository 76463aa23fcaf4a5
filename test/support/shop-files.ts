import Papa from 'papaparse'
import type { Job } from '../../core/problem/job'
import { fieldCell, fieldsIn } from '../../core/problem/job-fields'
import type { ChangeoverRow, ShiftRow } from '../../core/problem/shop'
import { writeCsv } from '../../main/files/write-table'
import { ORIGIN, type ClockShop } from './clock-shops'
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

/** Jobs with a row for each option. A file has no switch for family tools, so with `tools` they are among the needs. */
export function optionsCsv(jobs: readonly Job[], tools = false): string {
  const fields = fieldsIn(jobs).filter((field) => field !== 'needs')
  const rows = jobs.flatMap((job) => {
    const details = [job.id, ...fields.map((field) => fieldCell(job, field))]
    if (job.options.length === 0) return [[...details, '', '', '', '']]
    const tool = tools ? (job.family ?? job.type) : undefined
    // A file's setup is added to its load, where an option's is a part of it.
    return job.options.map(({ amounts: [{ machine, load }], needs, setup }) => [
      ...details,
      machine,
      load - (setup ?? 0),
      oneCell([job.needs, needs, tool]),
      setup,
    ])
  })
  const table = [['job', ...fields, 'machine', 'load', 'needs', 'setup'], ...rows]
  return writeCsv(hasSetups(jobs) ? table : table.map((row) => row.slice(0, -1)))
}

/**
 * Several cells of needs as one. Amounts add up within a cell, while of several cells the largest counts, so cells that
 * share a resource cannot be joined: `asWritten` gives the shop that the joined ones mean.
 */
const oneCell = (cells: readonly (string | undefined)[]) => cells.filter(Boolean).join('; ')

/** The shop as `shopFiles` writes it, in which each option has all its needs in one cell. Plans of the files are judged by it. */
export function asWritten({ jobs, machines, shop }: ClockShop): ClockShop {
  const written = jobs.map(({ needs: shared, ...job }) => {
    const tool = shop.tools ? (job.family ?? job.type) : undefined
    const options = job.options.map((option) => ({
      ...option,
      needs: oneCell([shared, option.needs, tool]) || undefined,
    }))
    return { ...job, options }
  })
  return { jobs: written, machines, shop: { ...shop, tools: undefined } }
}

const hasSetups = (jobs: readonly Job[]) => jobs.some(({ options }) => options.some(({ setup }) => setup))

function shiftsCsv(rows: readonly ShiftRow[]): string {
  const week = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']
  const time = (minutes: number) => new Date(60_000 * minutes).toISOString().slice(11, 16)
  const cells = rows.map(({ machine, days, hours, count }) => [
    machine,
    typeof days === 'string' ? days : days.map((day) => week[day]).join(', '),
    hours && time(hours.from),
    hours && time(hours.to),
    count,
  ])
  return writeCsv([['machine', 'days', 'from', 'to', 'count'], ...cells])
}

function machinesCsv({ machines, shop }: ClockShop): string {
  const cells = machines.map(({ name, backlog, family }) => {
    const centre = shop.workCentres?.find((other) => other.name === name)
    return [name, backlog, family, centre?.count, centre?.needs]
  })
  return writeCsv([['machine', 'backlog', 'family', 'count', 'needs'], ...cells])
}

/** A whole shop as files by name, and the arguments with which a command reads them from its folder. */
export function shopFiles(given: ClockShop): { files: Record<string, string>; args: string[] } {
  const { shifts, changeovers, resources = [], tools, zone } = given.shop
  const files: Record<string, string> = { 'jobs.csv': optionsCsv(given.jobs, tools) }
  const args = ['jobs.csv', '--layout', 'options', '--zone', zone]
  if (hasSetups(given.jobs)) args.push('--map', 'setup=setup')
  const add = (table: string, text: string) => {
    files[`${table}.csv`] = text
    args.push(`--${table}`, `${table}.csv`)
  }
  add('machines', machinesCsv(given))
  if (shifts.length > 0) add('shifts', shiftsCsv(shifts))
  if (changeovers.length > 0) add('changeovers', changeoversCsv(changeovers))
  if (resources.length > 0)
    add('resources', writeCsv([['resource', 'count'], ...resources.map(({ name, count }) => [name, count])]))
  return { files, args }
}

export function changeoversCsv(rows: readonly ChangeoverRow[]): string {
  const cells = rows.map(({ machine, from, to, minutes }) => [machine, from, to, minutes])
  return writeCsv([['machine', 'from', 'to', 'minutes'], ...cells])
}

/** A plan that the command wrote, as the checker takes it. */
export function planRowsOf(csv: string): PlanRow[] {
  const minutes = (stamp: string) => (Date.parse(`${stamp}Z`) / 1000 - ORIGIN) / 60
  const spanOf = (text: string) => {
    const [from, to] = text.trim().split(' to ').map(minutes)
    return { from, to }
  }
  const { data } = Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true })
  return data.map(({ job, machine, unit, start, end, needs, pauses }) => ({
    job,
    machine,
    start: minutes(start),
    end: minutes(end),
    unit: unit ? Number(unit) : undefined,
    needs,
    pauses: pauses ? pauses.split(';').map(spanOf) : undefined,
  }))
}

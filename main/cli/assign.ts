import { readFileSync } from 'node:fs'
import { Dispatcher } from '../../core/assign/dispatcher'
import type { Policy } from '../../core/problem/policy'
import { logTable, type LogColumns, type LogLine } from '../../core/export/log-table'
import type { Model } from '../../core/learn/model'
import { usualCapacityOf } from '../../core/problem/capacity'
import { jobsOf } from '../../core/problem/day'
import { recordOf, type Job, type Machine } from '../../core/problem/job'
import { nameKey } from '../../core/problem/names'
import { decodeModelFile } from '../files/model-file'
import { writeCsv, writeXlsx } from '../files/write-table'
import { explainingDisk } from '../store/disk-fault'
import { checkOutput, figure, printTable, writeOutput } from './output'
import { readInput, sideFiles, type ReadingFlags } from './reading'

interface AssignFlags extends ReadingFlags {
  model: string
  out: string
  policy?: Policy
  seed: number
}

interface ShareLine extends LogLine {
  share: number
  rule: string
}

const OWN_COLUMNS: LogColumns<ShareLine> = { share: ({ share }) => share, rule: ({ rule }) => rule }
/** Smaller shares are rounding dust, and get no row. */
const LEAST_SHARE = 1e-9

export async function run(file: string, flags: AssignFlags): Promise<void> {
  checkOutput(flags.out, [file, flags.model, ...sideFiles(flags)])
  const text = explainingDisk(flags.model, () => readFileSync(flags.model, 'utf8'))
  const { model, runTimes } = decodeModelFile(text, flags.model)
  const { days, ...input } = await readInput([file], flags, runTimes)
  const machines = input.backlogsOnly ? withTrainedCapacities(input.machines, model) : input.machines

  const lines: ShareLine[] = []
  const summary = [['day', 'jobs', model.objective, 'earliest finish', 'guard']]
  const fallbacks: string[] = []
  for (const day of days) {
    const dispatcher = new Dispatcher({ model, machines, policy: flags.policy, seed: flags.seed })
    for (const job of jobsOf(day)) {
      const { rule, shares } = dispatcher.choose(job)
      dispatcher.record(job, shares)
      shares.forEach(
        (share, k) => share > LEAST_SHARE && lines.push({ ...lineOf(day.label, job, k, share), rule }),
      )
    }
    const { jobs, value, earliestFinish, guard } = dispatcher.status()
    const state = guard.state === 'no-model' ? '-' : guard.state.replace('-', ' ')
    summary.push([day.label || '-', String(jobs), figure(value), figure(earliestFinish), state])
    if (guard.state === 'fallen-back')
      fallbacks.push(`${day.label || file}: fell back after job ${guard.sinceJob}. ${guard.reason}`)
  }

  const log = logTable(lines, OWN_COLUMNS)
  writeOutput(flags.out, /\.xlsx$/i.test(flags.out) ? writeXlsx([{ name: 'Log', rows: log }]) : writeCsv(log))
  printTable(summary)
  for (const line of fallbacks) console.error(line)
}

function withTrainedCapacities(machines: readonly Machine[], model: Model): Machine[] {
  const trained = new Map(model.machines.map((name, i) => [nameKey(name), model.capacities[i]]))
  const usual = usualCapacityOf(Array.from(model.capacities, (capacity) => ({ capacity })))
  return machines.map((machine) => ({ ...machine, capacity: trained.get(nameKey(machine.name)) ?? usual }))
}

/** An option on several machines names them all, with its largest amount. */
function lineOf(day: string, job: Job, k: number, share: number): Omit<ShareLine, 'rule'> {
  const { name, amounts } = job.options[k]
  const largest = amounts.reduce((most, { load }) => Math.max(most, load), 0)
  const machine = amounts.map(({ machine }) => machine).join(' + ')
  return { day, job: recordOf(job), option: name, machine, load: share * largest, share }
}

import { readFileSync } from 'node:fs'
import { Dispatcher } from '../../core/assign/dispatcher'
import type { Policy } from '../../core/assign/policy'
import { median } from '../../core/statistics/median'
import type { Model } from '../../core/learn/model'
import { jobsOf } from '../../core/problem/day'
import type { Job, Machine } from '../../core/problem/job'
import { nameKey } from '../../core/problem/names'
import { decodeModelFile } from '../files/model-file'
import { writeCsv, writeXlsx, type OutputRow } from '../files/write-table'
import { explainingDisk } from '../store/disk-fault'
import { checkOutput, figure, printTable, writeOutput } from './output'
import { readInput, type ReadingFlags } from './reading'

interface AssignFlags extends ReadingFlags {
  model: string
  out: string
  policy: Policy
  seed: number
}

const HEADER = ['day', 'job', 'type', 'quantity', 'option', 'machine', 'load', 'share', 'rule']
/** Smaller shares are rounding dust, and get no row. */
const LEAST_SHARE = 1e-9

export async function run(file: string, flags: AssignFlags): Promise<void> {
  checkOutput(flags.out, [file, flags.model, flags.machines, flags.links])
  const text = explainingDisk(flags.model, () => readFileSync(flags.model, 'utf8'))
  const { model, runTimes } = decodeModelFile(text, flags.model)
  const { days, ...input } = await readInput([file], flags, runTimes)
  const machines = input.backlogsOnly ? withTrainedCapacities(input.machines, model) : input.machines

  const log: OutputRow[] = [HEADER]
  const summary = [['day', 'jobs', model.objective, 'earliest finish', 'guard']]
  const fallbacks: string[] = []
  for (const day of days) {
    const dispatcher = new Dispatcher({ model, machines, policy: flags.policy, seed: flags.seed })
    for (const job of jobsOf(day)) {
      const { rule, shares } = dispatcher.choose(job)
      dispatcher.record(job, shares)
      shares.forEach(
        (share, k) => share > LEAST_SHARE && log.push([day.label, ...cellsOf(job, k, share), rule]),
      )
    }
    const { jobs, value, earliestFinish, guard } = dispatcher.status()
    const state = guard.state === 'no-model' ? '-' : guard.state.replace('-', ' ')
    summary.push([day.label || '-', String(jobs), figure(value), figure(earliestFinish), state])
    if (guard.state === 'fallen-back')
      fallbacks.push(`${day.label || file}: fell back after job ${guard.sinceJob}. ${guard.reason}`)
  }

  writeOutput(flags.out, /\.xlsx$/i.test(flags.out) ? writeXlsx([{ name: 'Log', rows: log }]) : writeCsv(log))
  printTable(summary)
  for (const line of fallbacks) console.error(line)
}

function withTrainedCapacities(machines: readonly Machine[], model: Model): Machine[] {
  const trained = new Map(model.machines.map((name, i) => [nameKey(name), model.capacities[i]]))
  const usual = median([...model.capacities])
  return machines.map((machine) => ({ ...machine, capacity: trained.get(nameKey(machine.name)) ?? usual }))
}

/** An option on several machines names them all, with its largest amount. */
function cellsOf({ id, type, quantity, options }: Job, k: number, share: number): OutputRow {
  const { name, amounts } = options[k]
  const largest = amounts.reduce((most, { load }) => Math.max(most, load), 0)
  return [id, type, quantity, name, amounts.map(({ machine }) => machine).join(' + '), share * largest, share]
}

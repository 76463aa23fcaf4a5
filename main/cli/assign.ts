import { readFileSync } from 'node:fs'
import type { Policy } from '../../core/problem/policy'
import { logTable } from '../../core/export/log-table'
import { InputError } from '../../core/problem/input-error'
import { decodeModelFile, type ModelFile } from '../files/model-file'
import { writeCsv, writeXlsx } from '../files/write-table'
import { explainingDisk } from '../store/disk-fault'
import { assignLoads } from './assign-loads'
import type { Assigned } from './assigned'
import { assignOnTheClock, clockPolicy, type ClockFlags } from './clock-assign'
import { fitsTheClock, LOADS_ONLY, noteCapacities } from './clock-request'
import { checkOutput, printTable, writeOutput } from './output'
import { loadDays, readInput, sideFiles, type Input, type ReadingFlags } from './reading'

interface AssignFlags extends ReadingFlags, ClockFlags {
  model: string
  out: string
  policy?: Policy
}

export async function run(file: string, flags: AssignFlags): Promise<void> {
  checkOutput(flags.out, [file, flags.model, ...sideFiles(flags)])
  const text = explainingDisk(flags.model, () => readFileSync(flags.model, 'utf8'))
  const learned = decodeModelFile(text, flags.model)
  const input = await readInput([file], flags, learned.runTimes, {
    clock: asksForClock(flags),
    shop: learned.clock?.shop,
    machines: learned.model.machines,
  })
  const { lines, summary, notes } = assign(input, learned, flags)

  const log = logTable(lines, { share: ({ share }) => share, rule: ({ rule }) => rule })
  writeOutput(flags.out, /\.xlsx$/i.test(flags.out) ? writeXlsx([{ name: 'Log', rows: log }]) : writeCsv(log))
  printTable(summary)
  for (const note of notes) console.error(note)
}

function asksForClock({ moves, freeze, now }: ClockFlags): boolean {
  return Boolean(moves) || freeze !== undefined || now !== undefined
}

function assign(input: Input, { model, clock }: ModelFile, flags: AssignFlags): Assigned {
  const { shop, days } = input
  if (!shop) return assignLoads({ ...input, days: loadDays(days) }, model, flags)
  const obstacle =
    (flags.policy && !clockPolicy(flags.policy) && `the policy ${flags.policy}`) ||
    (model.objective !== 'makespan' && `the objective ${model.objective}`) ||
    (!fitsTheClock(days) && 'a job that loads several machines at once')
  if (!obstacle) {
    noteCapacities(input)
    return assignOnTheClock({ ...input, shop }, clock ?? null, flags)
  }
  if (asksForClock(flags))
    throw new InputError(`There is no clock for ${obstacle}.`, 'Leave out --moves, --freeze and --now.')
  console.error(`There is no clock for ${obstacle}. ${LOADS_ONLY}`)
  return assignLoads({ ...input, days: loadDays(days) }, model, flags)
}

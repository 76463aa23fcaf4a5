import type { Command } from 'commander'
import { once } from 'node:events'
import { jobsOf, type Day } from '../../core/problem/day'
import { csvLine, type OutputRow } from '../files/write-table'
import { daysOf, readEquipment, readJobs } from './reading'
import { addReadingFlags, type ReadingFlags } from './reading-flags'

const HEADER = ['day', 'job', 'type', 'quantity', 'option', 'machine', 'load']
const LINES_AT_ONCE = 2000

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .summary('print the rows of a file as understood')
    .description(
      'Print the rows of a file as understood, as clean CSV with times in minutes. What was guessed or skipped goes to standard error.',
    )
    .argument('<file>', 'CSV, TSV, xlsx, xls or ods; text may be gzipped')
  addReadingFlags(command).action((file: string, flags: ReadingFlags) => print(inspect(file, flags)))
}

/** Reads the whole file before the first row comes, so that bad input prints nothing. */
export function* inspect(file: string, flags: ReadingFlags): Generator<OutputRow> {
  const { links } = readEquipment(flags)
  const reading = readJobs(file, flags)
  const { content } = reading
  switch (content.layout) {
    case 'machines':
      yield ['machine', 'capacity', 'backlog']
      for (const { name, capacity, backlog } of content.machines) yield [name, capacity, backlog]
      return
    case 'links':
      yield ['from', 'to', 'capacity', 'length']
      for (const { from, to, capacity, length } of content.links) yield [from, to, capacity, length]
      return
    case 'log':
      yield HEADER
      for (const { day, id, type, quantity, machine, load } of content.rows)
        yield [day, id, type, quantity, '', machine, load]
      return
    case 'orders':
      yield HEADER
      for (const { day, id, type, quantity } of content.orders) yield [day, id, type, quantity, '', '', '']
      return
    default:
      yield* amountRows(daysOf(reading, flags, { links }))
  }
}

function* amountRows(days: readonly Day[]): Generator<OutputRow> {
  yield HEADER
  for (const day of days)
    for (const { id, type, quantity, options } of jobsOf(day))
      for (const { name, amounts } of options)
        for (const { machine, load } of amounts)
          // With a type and no option, the row would import again as one of a work log.
          yield [day.label, id, type, quantity, name ?? (type && machine), machine, load]
}

async function print(rows: Iterable<OutputRow>): Promise<void> {
  const lines: string[] = []
  const flush = async (): Promise<void> => {
    if (!process.stdout.write(lines.splice(0).join(''))) await once(process.stdout, 'drain')
  }
  try {
    for (const row of rows) if (lines.push(`${csvLine(row)}\n`) === LINES_AT_ONCE) await flush()
    await flush()
  } catch (error) {
    // A reader such as `head` has seen enough.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error
  }
}

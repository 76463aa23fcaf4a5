import { Option, type Command } from 'commander'
import { once } from 'node:events'
import { csvLine, type OutputRow } from '../files/write-table'
import { changeoverRows, contentRows, dayRows, shiftRows } from './inspect-rows'
import { readJobs, takeIn } from './reading'
import { addReadingFlags, type ReadingFlags } from './reading-flags'
import { readEquipment } from './reading-shop'

interface InspectFlags extends ReadingFlags {
  suggest?: 'shifts' | 'changeovers'
}

const LINES_AT_ONCE = 2000

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .summary('print the rows of a file as understood')
    .description(
      'Print the rows of a file as understood, as clean CSV with times in minutes. What was guessed or skipped goes to standard error.',
    )
    .argument('<file>', 'CSV, TSV, xlsx, xls or ods; text may be gzipped')
  command.addOption(
    new Option('--suggest <table>', 'print the table that a work log suggests instead').choices([
      'shifts',
      'changeovers',
    ]),
  )
  addReadingFlags(command).action((file: string, flags: InspectFlags) => print(inspect(file, flags)))
}

/** Reads the whole file before the first row comes, so that bad input prints nothing. */
export function inspect(file: string, flags: InspectFlags): Iterable<OutputRow> {
  const { links } = readEquipment(flags)
  const reading = readJobs(file, flags)
  const { shifts = [], changeovers = [] } = reading.understanding ?? {}
  if (flags.suggest) return flags.suggest === 'shifts' ? shiftRows(shifts) : changeoverRows(changeovers)
  return contentRows(reading.content) ?? dayRows(takeIn([reading], { ...flags, like: [] }, { links }).days)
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

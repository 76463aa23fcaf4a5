import { readFileSync, statSync } from 'node:fs'
import { describeFault, InputError, type Fault } from '../../core/problem/input-error'
import type { Choices } from '../../core/tables/choices'
import { checkLimit } from '../../core/tables/limits'
import type { ReadSettings } from '../../core/tables/read/read-table'
import type { Content, Guess, Question, Reading } from '../../core/tables/reading'
import { quoteAll } from '../../core/tables/sheet'
import { readFile } from '../files/read-file'
import { flagFor, flagOf, type ReadingFlags } from './reading-flags'

const LISTED_FAULTS = 20

/** The flags that also reach the files beside the jobs. Those that name a sheet, a row or a column do not. */
export const SIDE_CHOICES = ['unit', 'clock', 'decimal', 'dates', 'rateUnit'] as const

export function note(file: string, text: string): void {
  process.stderr.write(`${file}: ${text}\n`)
}

function bytesOf(file: string): Uint8Array {
  try {
    checkLimit('megabytes', statSync(file).size / 2 ** 20, { file })
    return readFileSync(file)
  } catch (error) {
    if (error instanceof InputError) throw error
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT')
      throw new InputError('There is no such file.', 'Check its name and folder.', { file })
    if (code === 'EISDIR') throw new InputError('It is a folder.', 'Name a file in it.', { file })
    throw new InputError(
      `It cannot be read (${code}).`,
      'Check that you may read it, and that no program has it locked.',
      { file },
    )
  }
}

/** Stops at bad rows, or lists them and goes on if the user has said so. */
export function handleFaults(
  file: string,
  faults: readonly Fault[],
  count: number,
  flags: ReadingFlags,
): void {
  if (count === 0) return
  const rows = count === 1 ? '1 bad row' : `${count} bad rows`
  const lines = faults.slice(0, LISTED_FAULTS).map(describeFault)
  if (count > lines.length) lines.push(`… and ${count - lines.length} more.`)
  if (flags.skipBadRows) return note(file, [`Skipped ${rows}:`, ...lines].join('\n'))
  const [{ cause, remedy, place }] = faults
  const rest =
    count === 1
      ? `${remedy} To go on without this row, add --skip-bad-rows.`
      : [remedy, ...lines.slice(1), `To go on without these ${rows}, add --skip-bad-rows.`].join('\n')
  throw new InputError(cause, rest, place)
}

/** What goes without saying is left unsaid. */
function isWorthTelling({ setting, value, chosen }: Guess): boolean {
  return (
    !chosen &&
    setting !== 'layout' &&
    !['encoding utf-8', 'separator comma', 'headerRow 1'].includes(`${setting} ${value}`)
  )
}

function tell({ file, layout, guesses, mapping, columns, notes }: Reading, side?: string): void {
  const fields = mapping.flatMap(({ field, header }) =>
    header === null ? [] : header === field ? field : `${field}="${header}"`,
  )
  const machines = columns.filter(({ isMachine }) => isMachine).map(({ header }) => header)
  note(file, `Read as ${layout}${fields.length ? `, with the columns ${fields.join(', ')}` : ''}.`)
  if (machines.length) note(file, `The machines are ${quoteAll(machines, 12)}.`)
  for (const { setting, value, reason } of guesses.filter(isWorthTelling)) {
    const flag = `${flagOf(setting)} ${setting === 'types' ? 'without-machine does that' : value}`
    note(file, reaches(setting, side) ? `${reason} (${flag})` : reason)
  }
  for (const text of notes) note(file, text)
}

function reaches(about: Question['about'], side: string | undefined): boolean {
  return side === undefined || SIDE_CHOICES.some((choice) => choice === about)
}

function howToAnswer(question: Question, file: string, side: string | undefined): string {
  if (reaches(question.about, side)) return `Use ${flagFor(question)}.`
  const command = `loadline inspect "${file}" --layout ${side}`
  return `Here that choice would go to the file of jobs, so make a clean copy: run ${command} with ${flagFor(question)}, save what it prints, and give that to --${side}.`
}

/**
 * Reads one file to the end, or throws what stood in the way. Guesses go to standard error. A file beside the jobs
 * has one layout in `settings`, which is also the name of its flag.
 */
export function readPath(
  file: string,
  choices: Choices,
  flags: ReadingFlags,
  settings: ReadSettings = {},
): Reading & { content: Content } {
  const reading = readFile({ name: file, bytes: bytesOf(file) }, choices, settings)
  const { content, questions, faults, rows } = reading
  const side = settings.layouts?.[0]
  for (const question of questions)
    throw new InputError(
      question.cause,
      `${question.remedy} ${howToAnswer(question, file, side)}`,
      question.place,
    )
  if (!content) throw new InputError(faults[0].cause, faults[0].remedy, faults[0].place)

  // An error comes first and alone, so that it is not lost among notes.
  if (rows.good > 0 || !flags.skipBadRows) handleFaults(file, faults, rows.bad, flags)
  else
    throw new InputError(
      faults[0].cause,
      `${faults[0].remedy} No row of the file can be read.`,
      faults[0].place,
    )
  tell(reading, side)
  if (rows.filtered)
    note(file, `The filter leaves out ${rows.filtered} of ${rows.good + rows.bad + rows.filtered} rows.`)
  return { ...reading, content }
}

import { InputError, type Place } from '../problem/input-error'
import type { Answer, Guess, Question, Setting } from './reading'

const labelled = (labels: Record<string, string>): Answer[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }))

/** The answers that do not depend on the file. */
export const ANSWERS = {
  separator: labelled({
    comma: 'Comma',
    semicolon: 'Semicolon',
    tab: 'Tab',
    bar: 'Vertical bar',
    spaces: 'Spaces',
  }),
  rows: labelled({ jobs: 'A job', machines: 'A machine' }),
  unit: labelled({
    milliseconds: 'Milliseconds',
    seconds: 'Seconds',
    minutes: 'Minutes',
    hours: 'Hours',
    days: 'Days',
  }),
  clock: labelled({ 'h:mm': 'Hours and minutes', 'm:ss': 'Minutes and seconds' }),
  decimal: labelled({ point: 'Point (1,250.5)', comma: 'Comma (1.250,5)' }),
  dates: labelled({ dmy: 'Day first (31/12/2026)', mdy: 'Month first (12/31/2026)' }),
  types: labelled({ whole: 'As written', 'without-machine': 'Without the machine at their end' }),
  priorities: labelled({ 'larger-first': 'Larger counts more', '1-first': '1 is first' }),
  rateUnit: labelled({
    'per-hour': 'Pieces an hour',
    'per-minute': 'Pieces a minute',
    'per-second': 'Pieces a second',
    'seconds-each': 'Seconds a piece',
    'minutes-each': 'Minutes a piece',
    'hours-each': 'Hours a piece',
  }),
  stops: labelled({ 'leave-out': 'No, leave them out', keep: 'Yes, keep them as jobs' }),
  steps: labelled({ find: 'Yes, they are steps', none: 'No, each is a job by itself' }),
  bookings: labelled({ join: 'Yes, join them', apart: 'No, keep the rows apart' }),
  hours: labelled({ 24: '24-hour clock', 12: '12-hour clock' }),
  dayColumn: labelled({ labels: 'Labels: each different text is a day' }),
  shiftHours: labelled({ 6: '6 hours', 8: '8 hours', 10: '10 hours', 12: '12 hours' }),
  encoding: labelled({
    'utf-8': 'Unicode (UTF-8)',
    'utf-16le': 'Unicode (UTF-16)',
    'utf-16be': 'Unicode (UTF-16, big-endian)',
    'windows-1252': 'Western European (Windows-1252)',
    'windows-1250': 'Central European (Windows-1250)',
    'windows-1251': 'Cyrillic (Windows-1251)',
    macintosh: 'Western European (Mac)',
    shift_jis: 'Japanese (Shift JIS)',
    'euc-kr': 'Korean (EUC-KR)',
    gb18030: 'Chinese (GB 18030)',
  }),
} satisfies Partial<Record<Setting, Answer[]>>

/** Stops the reading until the user has answered. */
export class OpenQuestion extends InputError {
  readonly question: Question

  constructor(question: Omit<Question, 'place'> & { place?: Place }) {
    super(question.cause, question.remedy, question.place)
    this.question = { ...question, place: this.fault.place }
  }
}

/** A fault in one row. It is not an Error, since a stack trace for each of a million rows takes seconds. */
export class BadRow {
  constructor(
    readonly cause: string,
    readonly remedy: string,
    readonly column?: number,
  ) {}
}

export function missing(what: string, column: number | undefined): BadRow {
  return new BadRow(`The ${what} is missing.`, 'Fill it in, or leave the row out.', column)
}

/** Begins the note that lists them, by which a screen can show it beside the columns. */
export const UNUSED_COLUMNS = 'These columns are not used'

/** What the user is told beside the result. */
export class Findings {
  readonly guesses: Guess[] = []
  readonly notes: string[] = []

  /** Takes the user's choice where there is one, and otherwise the guess with its reason. */
  settle<Value extends string>(
    setting: Setting,
    answers: Answer[],
    choice: Value | undefined,
    guess: () => [value: Value, reason: string],
  ): Value {
    const [value, reason] = choice === undefined ? guess() : [choice, 'You chose this.']
    if (!this.guesses.some((known) => known.setting === setting))
      this.guesses.push({ setting, value, chosen: choice !== undefined, reason, answers })
    return value
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text)
  }
}

/** "row 4", or "rows 4, 9, 12 and 7 more". */
export function rowList(rows: readonly number[]): string {
  const more = rows.length > 5 ? ` and ${rows.length - 5} more` : ''
  return `${rows.length > 1 ? 'rows' : 'row'} ${rows.slice(0, 5).join(', ')}${more}`
}

import { InvalidArgumentError, Option, type Command } from 'commander'
import { AVAILABILITIES, type Availability } from '../../core/estimate/availability'
import type { LikeType } from '../../core/estimate/like-types'
import { isField } from '../../core/tables/answer'
import {
  BOOKING_READINGS,
  CLOCKS,
  DATE_ORDERS,
  DAY_COLUMNS,
  DECIMAL_MARKS,
  FIELDS,
  HOUR_CYCLES,
  LAYOUTS,
  PRIORITY_ORDERS,
  RATE_UNITS,
  READ_SEPARATORS,
  ROW_KINDS,
  STEP_READINGS,
  STOP_READINGS,
  TYPE_READINGS,
  type Choices,
  type RowFilter,
  type Unit,
} from '../../core/tables/choices'
import type { Question, Setting } from '../../core/tables/reading'
import { unitNamed } from '../../core/tables/values/duration'

export interface ReadingFlags extends Omit<Choices, 'columns'> {
  machines?: string
  links?: string
  shifts?: string[]
  resources?: string
  tools?: boolean
  changeovers?: string
  rates?: string
  zone?: string
  like?: LikeType[]
  map?: Choices['columns']
  available?: Availability
  jobsPerDay?: number
  skipBadRows?: boolean
}

function addMapping(text: string, earlier: Choices['columns'] = {}): Choices['columns'] {
  const [, name = '', header] = /^([^=]*)=(.*)$/s.exec(text) ?? []
  const field = name.trim().toLowerCase()
  if (!isField(field))
    throw new InvalidArgumentError(`Write FIELD=HEADER, where FIELD is one of ${FIELDS.join(', ')}.`)
  return { ...earlier, [field]: header || null }
}

function addFilter(text: string, earlier: RowFilter[] = []): RowFilter[] {
  const [, header, not, value] = /^(.+?)(!?)=(.*)$/s.exec(text) ?? []
  if (!header) throw new InvalidArgumentError('Write HEADER=VALUE, or HEADER!=VALUE to leave rows out.')
  return [...earlier, { header, value, exclude: not === '!' }]
}

function addText(text: string, earlier: string[] = []): string[] {
  return [...earlier, text]
}

function addLike(text: string, earlier: LikeType[] = []): LikeType[] {
  const [, type, like] = /^(.+?)=(.+)$/s.exec(text) ?? []
  if (!type) throw new InvalidArgumentError('Write NEW=KNOWN, with the names of two types.')
  return [...earlier, { type, like }]
}

function parseZone(timeZone: string): string {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone
  } catch {
    throw new InvalidArgumentError('Give the IANA name of a time zone, such as Europe/Berlin or UTC.')
  }
}

function parseUnit(text: string): Unit {
  const unit = unitNamed(text)
  if (!unit) throw new InvalidArgumentError('Use milliseconds, seconds, minutes, hours or days.')
  return unit
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.')
  return Number(text)
}

function parseHour(text: string): number {
  const [, hours, minutes = '0'] = /^([01]?\d|2[0-3])(?::([0-5]\d))?$/.exec(text) ?? []
  if (!hours) throw new InvalidArgumentError('Give an hour from 0 to 23, or a time such as 5:30.')
  return Number(hours) + Number(minutes) / 60
}

function parseLength(text: string): number {
  if (!(Number(text) > 0 && Number(text) <= 24))
    throw new InvalidArgumentError('Give up to 24 hours, such as 8 or 7.5.')
  return Number(text)
}

export function addReadingFlags(command: Command): Command {
  const options = [
    new Option('--machines <file>', 'capacities, backlogs, counts and needs'),
    new Option('--links <file>', 'the network, for a file of requests'),
    new Option('--shifts <file>', 'when the machines and people work (repeatable)').argParser(addText),
    new Option('--resources <file>', 'how many there are of each person, crew or tool'),
    new Option('--tools', 'each family is one tool, which is on one machine at a time'),
    new Option('--changeovers <file>', 'the time to change a machine from one family to another'),
    new Option('--rates <file>', "each type's speed or time a piece on each machine"),
    new Option(
      '--zone <name>',
      "the shop's time zone, such as Europe/Berlin; else this computer's",
    ).argParser(parseZone),
    new Option('--like <new=known>', 'time a new type like a known one (repeatable)').argParser(addLike),
    new Option('--sheet <name>', 'the sheet of a workbook'),
    new Option('--layout <layout>', 'how the table is laid out').choices(LAYOUTS),
    new Option('--rows <what>', 'what each row of a matrix is').choices(ROW_KINDS),
    new Option(
      '--map <field=header>',
      'the column that holds a field; "field=" for none (repeatable)',
    ).argParser(addMapping),
    new Option('--where <header=value>', 'read only such rows; != leaves them out (repeatable)').argParser(
      addFilter,
    ),
    new Option('--ignore <header>', 'a column of a matrix that is no machine (repeatable)').argParser(
      addText,
    ),
    new Option('--keep <header>', 'a column of a matrix that is a machine after all (repeatable)').argParser(
      addText,
    ),
    new Option('--unit <unit>', 'of plain numbers: seconds, minutes, hours or days').argParser(parseUnit),
    new Option('--clock <form>', 'what a time such as 1:30 means').choices(CLOCKS),
    new Option('--decimal <mark>', 'the decimal mark').choices(DECIMAL_MARKS),
    new Option('--dates <order>', 'whether 03/04/2026 has the day or the month first').choices(DATE_ORDERS),
    new Option('--hours <clock>', 'whether 1:15 without AM or PM may be in the afternoon').choices(
      HOUR_CYCLES,
    ),
    new Option('--day-column <what>', 'whether days that are no dates may stand as labels').choices(
      DAY_COLUMNS,
    ),
    new Option('--shift-hours <hours>', 'the length of a shift, for a log of shifts without times').argParser(
      parseLength,
    ),
    new Option('--day-start <hour>', 'when a day starts, so that a night shift stays in one').argParser(
      parseHour,
    ),
    new Option('--jobs-per-day <count>', 'cut a file without days into days of this many jobs').argParser(
      parseCount,
    ),
    new Option('--types <how>', 'whether "Turning - Machine 4" is a type of its own').choices(TYPE_READINGS),
    new Option('--priorities <order>', 'whether a larger priority counts more, or 1 is first').choices(
      PRIORITY_ORDERS,
    ),
    new Option('--rate-unit <unit>', 'of the numbers in a table of rates').choices(RATE_UNITS),
    new Option('--stops <how>', "whether a log's stops, scrap and changeovers count as jobs").choices(
      STOP_READINGS,
    ),
    new Option('--steps <how>', 'whether steps are found in a file without a column for them').choices(
      STEP_READINGS,
    ),
    new Option('--bookings <how>', 'whether the rows that book one job in parts are joined').choices(
      BOOKING_READINGS,
    ),
    new Option('--available <machines>', "which machines a work log's day may use").choices(AVAILABILITIES),
    new Option('--header-row <row>', 'the row that holds the headers').argParser(parseCount),
    new Option('--separator <name>', 'of a text file').choices(READ_SEPARATORS),
    new Option('--encoding <name>', 'of a text file, such as windows-1250'),
    new Option('--skip-bad-rows', 'go on without the rows that cannot be read'),
  ]
  for (const option of options)
    command.addOption(option.helpGroup('Reading files (guessed where not given):'))
  return command
}

export function flagOf(setting: Setting): string {
  return `--${setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`
}

/** The flag that answers a question. */
export function flagFor({ about, answers }: Question): string {
  if (isField(about))
    return `--map ${about}=HEADER${answers.some(({ value }) => !value) ? `, or --map ${about}= for none` : ''}`
  if (about === 'encoding') return '--encoding NAME, such as windows-1251'
  if (about === 'sheet') return '--sheet NAME'
  if (about === 'headerRow' || about === 'shiftHours') return `${flagOf(about)} N`
  return answers.map(({ value }) => `${flagOf(about)} ${value}`).join(' or ')
}

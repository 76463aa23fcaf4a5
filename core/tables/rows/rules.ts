import { InputError } from '../../problem/input-error'
import type { JobDetails } from '../../problem/job-fields'
import { parseNeeds } from '../../problem/needs'
import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { unitInHeader } from '../header/wording'
import { afterText, namesIn, NO_LINK } from '../../problem/after'
import { quote, type Cell } from '../sheet'
import { unitNamed } from '../values/duration'
import { isBlank } from '../values/kinds'
import type { Amounts, Evidence } from './amounts'
import { optionalName } from './names'

type CellReader<Value> = (cells: Cell[]) => Value | undefined

/** A dash or "n/a" says that there is none, but a lone "X" is a name. */
function textOf(cells: Cell[], column: number | undefined): string | undefined {
  const text = optionalName(cells, column)
  return isBlank(text) && !/^x$/i.test(text) ? undefined : text
}

export function needsReader(column: number | undefined): CellReader<string> {
  const checked = new Map<string, string | undefined>()
  const check = (text: string): string | undefined => {
    try {
      return parseNeeds(text).length > 0 ? text : undefined
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      throw new BadRow(error.fault.cause, error.fault.remedy, column)
    }
  }
  return (cells) => {
    const text = textOf(cells, column)
    if (text === undefined) return undefined
    if (!checked.has(text)) checked.set(text, check(text))
    return checked.get(text)
  }
}

/** A wait of 0 is none. Plain numbers have their header's unit, and otherwise that of the row's other times. */
export function waitReader(mapping: Mapping, amounts: Amounts, evidence: Evidence = {}): CellReader<number> {
  const column = mapping.column('wait')
  if (column === undefined) return () => undefined
  const stated = unitInHeader(mapping.label('wait'))
  const { unit } = unitInHeader(mapping.label('load'))
  const read = amounts.times(column, stated, {
    unit: () =>
      unit ? [unit, `The header ${quote(mapping.label('load'))} gives the unit.`] : evidence.unit?.(),
  })
  // In a table of rates, the column of units is that of the speeds.
  const units = mapping.layout === 'rates' ? undefined : mapping.column('units')
  return (cells) => {
    const minutes = read(cells[column], stated.unit ?? unitNamed(optionalName(cells, units)))
    // Many logs have a column of this name for the time that a job stood in the queue.
    if (minutes && mapping.by('wait') !== 'choice' && mapping.layout !== 'rates')
      mapping.table.findings.note(
        `${mapping.quoted(column)} is read as a wait after each job, such as drying. If it is time spent in a queue, choose no column for the wait.`,
      )
    return minutes || undefined
  }
}

export function transferReader(amounts: Amounts, column: number | undefined): CellReader<number> {
  return (cells) => {
    const pieces = amounts.number(cells, column)
    if (pieces !== 0) return pieces
    throw new BadRow(
      'A transfer of 0 pieces passes nothing on.',
      'Give more than 0, or leave it empty for the whole quantity.',
      column,
    )
  }
}

/** Without a quantity, there is no telling when the first batch is made. */
export function checkTransfer(mapping: Mapping, { transfer, quantity }: JobDetails): void {
  if (transfer === undefined || quantity) return
  throw new BadRow(
    `The job passes on ${transfer} pieces at a time, but has no quantity.`,
    `Give its quantity, or leave the transfer empty.${mapping.layout === 'matrix' ? ' If this column is a machine, keep it as one.' : ''}`,
    mapping.column('transfer'),
  )
}

export function afterReader(column: number | undefined): CellReader<string> {
  return (cells) => {
    if (/^[-–—−]+$/.test(optionalName(cells, column))) return NO_LINK
    const names = namesIn(textOf(cells, column))
    return names.length > 0 ? afterText(names) : undefined
  }
}

/** What holds for a job or a step as a whole, whichever of its rows says it. */
type StepRules = Pick<JobDetails, 'earliest' | 'wait' | 'transfer' | 'after'>
const STEP_RULES = ['earliest', 'wait', 'transfer', 'after'] as const

/** Adds a further row's rules to those of its step. Where two rows differ, neither can be taken for the right one. */
export function joinRules(mapping: Mapping, step: StepRules, row: StepRules, what: string): void {
  const given = STEP_RULES.filter((field) => row[field] !== undefined)
  const clash = given.find((field) => (step[field] ?? row[field]) !== row[field])
  if (clash)
    throw new BadRow(
      `An earlier row gives ${what} another "${clash}".`,
      'It holds on every machine, so give the same in each row, or in only one.',
      mapping.column(clash),
    )
  for (const field of given) Object.assign(step, { [field]: row[field] })
}

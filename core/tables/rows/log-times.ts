import { median } from '../../statistics/median'
import { UNITS, type Clock, type Unit } from '../choices'
import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { SETUP_IN_LOAD } from '../header/vocabulary'
import { unitInHeader } from '../header/wording'
import { quote, type Cell } from '../sheet'
import { isShortClock, parseDuration, toMinutes, unitNamed } from '../values/duration'
import type { Amounts, Evidence } from './amounts'
import { optionalName } from './names'
import type { Timestamps } from './timestamps'

/** What a log's starts and ends show of how its times taken are written. */
export function evidenceOf(mapping: Mapping, amounts: Amounts, timestamps: Timestamps): Required<Evidence> {
  const column = mapping.column('load') ?? -1
  const usualRatio = (sizeOf: (cells: Cell[]) => number): number => {
    const ratios = mapping.table.sample.map(
      (cells) => unlessBad(() => (timestamps.of(cells).minutes() ?? NaN) / sizeOf(cells)) ?? NaN,
    )
    return median(ratios.filter((ratio) => ratio > 0 && ratio < Infinity))
  }
  // Breaks and waiting make a span longer than the time worked, but hardly shorter.
  const agrees = (ratio: number, minutes: number): boolean => ratio > 0.8 * minutes && ratio < 2 * minutes
  const reason = (how: string): string =>
    `In ${how}, ${mapping.quoted(column)} agrees with the starts and ends.`
  return {
    unit(): [Unit, string] | undefined {
      const ratio = usualRatio((cells) => amounts.number(cells, column) ?? NaN)
      const unit = UNITS.find((unit) => agrees(ratio, toMinutes(1, unit)))
      return unit && [unit, reason(unit)]
    },
    clock(): [Clock, string] | undefined {
      const ratio = usualRatio((cells) =>
        isShortClock(String(cells[column])) ? parseDuration(String(cells[column]), 'point', 'h:mm') : NaN,
      )
      if (agrees(ratio, 1)) return ['h:mm', reason('hours and minutes')]
      return agrees(ratio, 1 / 60) ? ['m:ss', reason('minutes and seconds')] : undefined
    },
  }
}

/** For a value that is only of use where it can be read. */
export function unlessBad<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof BadRow) return undefined
    throw error
  }
}

/** The minutes of a row's setup. Plain numbers without a unit of their own have that of the time taken. */
export function setupReader(mapping: Mapping, amounts: Amounts): (cells: Cell[]) => number {
  const { findings } = mapping.table
  const column = mapping.column('setup')
  if (column === undefined) return () => 0
  if (mapping.label('setup') !== SETUP_IN_LOAD)
    findings.note(`The setup in ${mapping.quoted(column)} is added to each job's time.`)
  const stated = unitInHeader(mapping.label('setup'))
  const read = amounts.times(column, stated, {
    unit() {
      const settled = findings.guesses.find(({ setting }) => setting === 'unit')?.value
      const unit = UNITS.find((unit) => unit === settled) ?? unitInHeader(mapping.label('load')).unit
      return unit && [unit, 'The setup has the unit of the time taken.']
    },
  })
  const units = mapping.column('units')
  return (cells) => read(cells[column], stated.unit ? undefined : unitNamed(optionalName(cells, units))) ?? 0
}

const YEAR_MINUTES = 365 * 1440

/** A program that subtracts a missing start from an end gives the job all the time since 1970. */
export function checkNotDecades(mapping: Mapping, cells: Cell[], minutes: number): void {
  if (minutes < 20 * YEAR_MINUTES) return
  const column = mapping.column('load')
  throw new BadRow(
    `${quote(cells[column ?? -1])} would be a job of ${Math.round(minutes / YEAR_MINUTES)} years.`,
    'Check the unit, and correct the time or leave the row out.',
    column,
  )
}

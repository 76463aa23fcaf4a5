import { RATE_UNITS, type RateUnit } from '../choices'
import type { Mapping } from '../columns/mapping'
import { ANSWERS, BadRow, OpenQuestion } from '../findings'
import { paceIn, PACES, type Pace } from '../header/pace'
import { unitInHeader } from '../header/wording'
import { quote, type Cell } from '../sheet'
import { toMinutes } from '../values/duration'
import { isAmount, isBlank, isNumber } from '../values/kinds'
import type { Amounts } from './amounts'
import { optionalName } from './names'

/** Reads one column of rates as minutes a piece. Undefined says that the machine cannot make the type. */
export function rateReader(
  mapping: Mapping,
  amounts: Amounts,
  column: number,
): (cells: Cell[]) => number | undefined {
  const [units, cavities] = [mapping.column('units'), mapping.column('cavities')]
  const label = mapping.table.header.labels[column]
  const stated = unitInHeader(label)
  const asTime = amounts.times(column, stated, {
    clock: () =>
      stated.unit === 'hours'
        ? undefined
        : ['m:ss', 'A time a piece such as 1:30 is taken as minutes and seconds.'],
  })
  let usual: Pace | undefined
  return (cells) => {
    const cell = cells[column] ?? ''
    if (isBlank(cell)) return undefined
    const pieces = amounts.number(cells, cavities) ?? 1
    if (pieces === 0) throw new BadRow('With 0 cavities nothing is made.', 'Give 1 or more.', cavities)
    // A cell such as "12 s" or "0:45" is a time, whatever the header says.
    if (isAmount(cell) && !isNumber(cell) && /^\d/.test(String(cell))) {
      return (asTime(cell) ?? 0) / (paceIn(label)?.pieces ?? 1) / pieces
    }

    const [, number = cell, ownUnit] =
      /^([\d.,\s']*\d)\s*([\p{L}/].*)$/u.exec(isNumber(cell) ? '' : String(cell)) ?? []
    const written = ownUnit ?? optionalName(cells, units)
    const pace = written ? paceIn(written) : (usual ??= settlePace(mapping, column))
    if (!pace?.unit)
      throw new BadRow(
        `${quote(written)} is not a unit of a rate.`,
        'Write it like pcs/h, m/min or s/pc.',
        ownUnit ? column : units,
      )
    const value = amounts.number(cells.with(column, number), column) ?? 0
    if (value === 0) return undefined
    if (!pace.isSpeed) return toMinutes(value, pace.unit) / pace.pieces / pieces
    return toMinutes(1, pace.unit) / value / (pace.inCycles ? pieces : 1)
  }
}

/** A speed read as a time would send the work to the slowest machine, so the unit is never assumed. */
function settlePace(mapping: Mapping, column: number): Pace {
  const { table } = mapping
  const { labels, titles } = table.header
  const source = [labels[column], labels[0], ...titles].find((text) => paceIn(text)?.unit) ?? labels[column]
  const stated = paceIn(source) ?? timeEachIn(mapping, column)
  const value = table.findings.settle<RateUnit>('rateUnit', ANSWERS.rateUnit, table.choices.rateUnit, () => {
    const fitting = RATE_UNITS.filter(
      (name) => PACES[name].isSpeed === (stated?.isSpeed ?? PACES[name].isSpeed),
    )
    const named = fitting.find((name) => PACES[name].unit === stated?.unit)
    if (named)
      return [named, `${quote(source)} is read as ${stated?.isSpeed ? 'a speed' : 'the time for one piece'}.`]
    if (stated?.isSpeed === false && mapping.has('cavities'))
      return ['seconds-each', 'A cycle time beside cavities is taken as seconds.']
    throw new OpenQuestion({
      about: 'rateUnit',
      cause:
        stated?.isSpeed === undefined
          ? `Nothing says whether ${quote(table.values(column)[0])} is a speed or a time a piece.`
          : `${quote(source)} does not give its unit in hours, minutes or seconds.`,
      remedy: 'Choose the unit, or write it in the header, as in "pieces per hour".',
      answers: ANSWERS.rateUnit.filter(({ value }) => fitting.some((name) => name === value)),
      place: table.place(table.header.rows[0].row, column),
    })
  })
  // In a matrix, each machine's header may have a unit of its own.
  if (stated?.unit && !table.choices.rateUnit) return stated
  return { ...stated, ...PACES[value], pieces: stated?.pieces ?? 1 }
}

/** In a table of rates, a plain "Minutes" is the time for one piece. */
function timeEachIn(mapping: Mapping, column: number): Pace | undefined {
  const { unit } = unitInHeader(mapping.table.header.labels[column])
  return unit && { isSpeed: false, unit, pieces: 1 }
}

import { withoutFloatNoise } from '../../problem/float-noise'
import type { Field } from '../choices'
import type { Mapping } from '../columns/mapping'
import { checkOneMachine, shareColumn } from '../columns/shares'
import { unitInHeader } from '../header/wording'
import { BadRow, missing } from '../findings'
import type { Content } from '../reading'
import { quote, type Cell, type NumberColumns } from '../sheet'
import { unitNamed } from '../values/duration'
import type { Amounts, Evidence } from './amounts'
import { optionalName } from './names'

/** Turns the rows of one layout into content. */
export interface RowReader {
  /** The columns that it reads. */
  columns: number[]
  /** Those that hold nothing but amounts, where there are enough for that to save time. */
  numbers?: NumberColumns
  /** Told once, early in a large file, how many times as long the whole is as the part read. */
  expect?(times: number): void
  /** Takes the row in whole, or throws BadRow and takes none of it. */
  add(cells: Cell[], row: number): void
  /** Told of each bad row, where leaving it out would change what other rows mean. */
  spoil?(cells: Cell[]): void
  /** `reject` takes rows that turn out bad only beside the others. */
  finish(reject: (row: number, bad: BadRow) => void): Content
}

export function columnsOf(mapping: Mapping, fields: readonly Field[]): number[] {
  return fields.flatMap((field) => mapping.column(field) ?? [])
}

export function required(amount: number | undefined, what: string, column: number | undefined): number {
  if (amount !== undefined) return amount
  throw missing(what, column)
}

/** Reads a row's load as minutes, in the unit that its own row, the user or the header gives. */
export function loadReader(
  mapping: Mapping,
  amounts: Amounts,
  evidence?: Evidence,
): (cells: Cell[]) => number | undefined {
  const [load, units] = [mapping.column('load'), mapping.column('units')]
  if (load === undefined) return () => undefined
  const read = amounts.times(load, unitInHeader(mapping.table.header.labels[load]), evidence)
  const shares = shareColumn(mapping.table)
  return (cells) => {
    const word = optionalName(cells, units)
    const unit = word ? unitNamed(word) : undefined
    if (word && !unit)
      throw new BadRow(`${quote(word)} is not a unit of time.`, 'Write s, min, h or days.', units)
    const minutes = read(cells[load], unit)
    if (shares === undefined || minutes === undefined) return minutes
    checkOneMachine(mapping, cells)
    const share = amounts.number(cells, shares) ?? 1
    if (share === 0 || share > 1)
      throw new BadRow(`${quote(share)} is not a share.`, 'Give more than 0, up to 1.', shares)
    return share === 1 ? minutes : withoutFloatNoise(minutes / share)
  }
}

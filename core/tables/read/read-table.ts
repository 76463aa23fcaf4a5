import { InputError } from '../../problem/input-error'
import type { OnProgress } from '../../problem/progress'
import type { Choices, Layout } from '../choices'
import { checkMapping, describeMapping } from '../columns/check-mapping'
import { settleLayout } from '../columns/guess-layout'
import { machineColumns } from '../columns/machine-columns'
import { mapColumns } from '../columns/map-columns'
import type { Mapping } from '../columns/mapping'
import { oriented } from '../columns/orientation'
import { Findings, OpenQuestion } from '../findings'
import { pickSheet, type Book } from './pick-sheet'
import type { Reading } from '../reading'
import { readRows } from '../rows/read-rows'
import { cellText, firstRows } from '../sheet'
import { commonValues } from './summarise'
import { Table, TOP_ROWS } from '../header/table'

export interface ReadSettings {
  /** The layouts that make sense where the file is wanted. */
  layouts?: readonly Layout[]
  /** The machines that the shop is known to have. Times under their names are a matrix. */
  machines?: readonly string[]
  /** Also counts each column's values, which takes one more pass. */
  summarise?: boolean
  onProgress?: OnProgress
}

/** A shop that has none of these may keep their tables empty. */
const MAY_BE_EMPTY: readonly Layout[] = ['shifts', 'changeovers', 'resources']

/** Reads as far as it can. What stops it is in the result, beside all that was settled until then. */
export function readTable(
  book: Book,
  choices: Choices,
  settings: ReadSettings = {},
  findings = new Findings(),
): Reading {
  const reading: Reading = {
    file: book.file,
    top: [],
    layout: null,
    columns: [],
    mapping: [],
    guesses: findings.guesses,
    questions: [],
    notes: findings.notes,
    faults: [],
    rows: { good: 0, bad: 0, filtered: 0 },
    content: null,
  }
  let mapping: Mapping | undefined
  try {
    const sheet = pickSheet(book, choices, findings, settings.layouts)
    if (sheet.place.sheet !== undefined) reading.sheet = sheet.place.sheet
    reading.top = firstRows(sheet, TOP_ROWS).map(({ row, cells }) => ({
      row,
      cells: cells.map((cell) => cellText(cell)),
    }))

    if (book.doubt) throw book.doubt
    const asWritten = new Table(sheet, choices, findings)
    const mayBeMatrix =
      (choices.layout ?? 'matrix') === 'matrix' && (settings.layouts?.includes('matrix') ?? true)
    reading.columns = asWritten.header.headers.map((header) => ({ header, values: [], isMachine: false }))
    const table = mayBeMatrix ? oriented(asWritten) : asWritten
    const values = settings.summarise ? commonValues(table) : []
    reading.columns = table.header.headers.map((header, c) => ({
      header,
      values: values[c] ?? [],
      isMachine: false,
    }))

    const [expected, other] = choices.layout ? [choices.layout] : (settings.layouts ?? [])
    if (other || !MAY_BE_EMPTY.includes(expected)) table.checkHasRows()
    reading.layout = settleLayout(table, settings.layouts, settings.machines)
    mapping = mapColumns(table, reading.layout)
    if (reading.layout === 'matrix')
      for (const column of machineColumns(mapping)) reading.columns[column].isMachine = true
    checkMapping(mapping)
    for (const note of mapping.notes) findings.note(note)
    Object.assign(reading, readRows(mapping, settings.onProgress))
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const place = {
      file: book.file,
      ...(reading.sheet !== undefined && { sheet: reading.sheet }),
      ...error.fault.place,
    }
    if (error instanceof OpenQuestion) reading.questions.push({ ...error.question, place })
    else reading.faults.push({ ...error.fault, place })
  }
  if (mapping) reading.mapping = describeMapping(mapping)
  return reading
}

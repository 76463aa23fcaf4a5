import { InputError } from '../../core/problem/input-error'
import type { Choices } from '../../core/tables/choices'
import { Findings } from '../../core/tables/findings'
import { checkLimit, LIMITS, overLimit } from '../../core/tables/limits'
import type { Book } from '../../core/tables/read/pick-sheet'
import { readReports, type BriefReports } from '../../core/tables/read/read-reports'
import { readTable, type ReadSettings } from '../../core/tables/read/read-table'
import type { Reading } from '../../core/tables/reading'
import { startsWith } from './encoding'
import { keepCells, openKeptCells } from './kept-cells'
import { openText } from './text-book'
import { isWorkbook, openWorkbook } from './workbook'
import { zlib } from './zlib'
import { isTooLarge } from './zip-guard'

export interface InputFile {
  name: string
  bytes: Uint8Array
  /** What `withKeptCells` made of a workbook's bytes. It is read in their place. */
  cells?: Uint8Array
}

/** The preview and the import alike. Throws InputError only for a file that cannot be opened at all. */
export function readFile(file: InputFile, choices: Choices = {}, settings: ReadSettings = {}): Reading {
  const findings = new Findings()
  settings.onProgress?.(0, 'Opening the file')
  return readTable(open(file, choices, findings), choices, settings, findings)
}

export function readReportsFile(file: InputFile, choices: Choices): BriefReports | undefined {
  const findings = new Findings()
  return readReports(open(file, choices, findings), choices, findings)
}

/** The same file, so that reading it again does not parse it again. Text is quick enough as it is. */
export function withKeptCells(file: InputFile): InputFile {
  if (file.cells || !isWorkbook(file.bytes)) return file
  return { ...file, cells: keepCells(open(file, {}, new Findings())) }
}

function open({ name, bytes: stored, cells }: InputFile, choices: Choices, findings: Findings): Book {
  if (cells) return openKeptCells(name, cells)
  try {
    const bytes = startsWith(stored, 0x1f, 0x8b) ? gunzip(stored) : stored
    checkLimit('megabytes', bytes.length / 2 ** 20)
    if (isWorkbook(bytes)) return openWorkbook(name, bytes)
    return openText(name, bytes, choices, findings)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(error.fault.cause, error.fault.remedy, { file: name, ...error.fault.place })
  }
}

function gunzip(bytes: Uint8Array): Uint8Array {
  // The trailer gives the size, though only of the last member, and modulo 4 GB.
  const size =
    bytes.length < 18 ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true)
  const most = LIMITS.megabytes * 2 ** 20
  if (size > most)
    throw new InputError(
      `It is a damaged gzip file, or holds more than the ${LIMITS.megabytes} MB that can be read.`,
      'Copy it again, or export a shorter period.',
    )
  try {
    return zlib().gunzipSync(bytes, { maxOutputLength: most, chunkSize: Math.max(size + 1, 1 << 16) })
  } catch (error) {
    if (isTooLarge(error)) throw overLimit('megabytes')
    throw new InputError('It is a damaged gzip file.', 'Copy or export it again.')
  }
}

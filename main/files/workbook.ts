import type { WorkBook } from '@e965/xlsx'
import { InputError } from '../../core/problem/input-error'
import { checkLimit } from '../../core/tables/limits'
import type { Book } from '../../core/tables/read/pick-sheet'
import { startsWith } from './encoding'
import { sheetjs } from './sheetjs'
import { cellReader } from './workbook-cell'
import { rowScanner, rowsOf } from './workbook-rows'
import { checkZip } from './zip-guard'

const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4)

/** By its first bytes, since many a file named .xls is text, a web page or XML. */
export function isWorkbook(bytes: Uint8Array): boolean {
  if (isZip(bytes) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) return true
  return /^\s*<(?:\?xml|!doctype html|html|table)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)))
}

/** What the parser does not tell, or tells only at a price. */
interface Peek {
  /** Such cells are kept only along with every empty cell that has a style. */
  hasUncalculated: boolean
  /** By position, for OpenDocument. */
  hidden: boolean[]
}

function peekInto(bytes: Uint8Array): Peek {
  const peek: Peek = { hasUncalculated: false, hidden: [] }
  if (isZip(bytes))
    checkZip(bytes, (name, xml) => {
      if (name === 'content.xml') peek.hidden = hiddenTables(xml)
      else peek.hasUncalculated ||= /(?:<\/(?:\w+:)?f>|<f [^<>]*\/>)\s*(?:<\/|<v\s*\/>|<v><\/v>)/.test(xml)
    })
  return peek
}

function hiddenTables(xml: string): boolean[] {
  const unseen = /style:name="([^"]*)"[^<>]*>\s*<style:table-properties[^<>]*table:display="false"/g
  const styles = Array.from(xml.matchAll(unseen), ([, name]) => `table:style-name="${name}"`)
  return Array.from(xml.matchAll(/<table:table\s[^<>]*>/g), ([tag]) =>
    styles.some((style) => tag.includes(style)),
  )
}

function parse(bytes: Uint8Array): { book: WorkBook; hidden: boolean[] } {
  checkLimit('workbookMegabytes', bytes.length / 2 ** 20)
  try {
    const { hasUncalculated, hidden } = peekInto(bytes)
    // `raw` keeps the library from reading a web page's "1,5" as 15.
    const options = {
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: hasUncalculated,
    }
    const book = sheetjs().read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options)
    return {
      book,
      hidden: book.SheetNames.map((_, at) => hidden[at] ?? Boolean(book.Workbook?.Sheets?.[at]?.Hidden)),
    }
  } catch (error) {
    if (error instanceof InputError) throw error
    if (/password|encrypt/i.test(String(error)))
      throw new InputError('It is protected by a password.', 'Save a copy without one.')
    throw new InputError(
      'It is damaged, or is not a workbook.',
      'Open it in your spreadsheet program, and save it again as xlsx or CSV.',
    )
  }
}

export function openWorkbook(file: string, bytes: Uint8Array): Book {
  const { book, hidden } = parse(bytes)
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904)
  const sheets = book.SheetNames.map((name, index) => ({
    place: { file, sheet: name },
    hidden: hidden[index],
    from1904,
    scan: rowScanner(() => rowsOf(book.Sheets[name], cellReader(from1904))),
  }))
  if (sheets.length === 0) throw new InputError('It has no sheets.', 'Choose a workbook that holds a table.')
  return { file, sheets }
}

import { InputError } from '../../core/problem/input-error'
import { SEPARATORS, type Choices, type ReadSeparator } from '../../core/tables/choices'
import { knownWords } from '../../core/tables/header/header'
import { ANSWERS, type Findings } from '../../core/tables/findings'
import { checkLimit, LIMITS } from '../../core/tables/limits'
import type { Book } from '../../core/tables/read/pick-sheet'
import { firstRows, type Sheet } from '../../core/tables/sheet'
import { findCuts, scanAligned } from './aligned-text'
import { scanCsv, type Piece } from './csv'
import { SEPARATOR_CHARACTERS } from './csv-dialect'
import { decode, doubtAboutWestern, settleEncoding } from './encoding'

const SEP_LINE = /^\uFEFF*"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i

/** CSV, TSV or pasted cells. */
export function openText(file: string, bytes: Uint8Array, choices: Choices, findings: Findings): Book {
  const encoding = settleEncoding(bytes, choices.encoding, findings)
  const [{ text: head }] = decode(bytes, encoding)
  checkIsText(head)
  checkRowCount(bytes)

  const [line = '', declared] = SEP_LINE.exec(head) ?? []
  function* pieces(): Generator<Piece> {
    for (const { text, done } of decode(bytes, encoding))
      // Old programs end a file with Ctrl-Z.
      yield { text: text.slice(done === 0 ? line.length : 0).replaceAll('\x1a', ''), done }
  }
  const mayBeAligned = choices.separator === 'spaces' || /\S {2,}\S/.test(head) || !/[,;|\t]/.test(head)
  const cuts = mayBeAligned ? findCuts(head) : undefined
  const sheetWith = (separator: ReadSeparator): Sheet => ({
    place: { file },
    separator,
    scan: (visit, numbers) =>
      separator === 'spaces'
        ? scanAligned(pieces(), cuts ?? [], visit)
        : scanCsv(pieces(), SEPARATOR_CHARACTERS[separator], visit, numbers),
  })
  const sheet = sheetWith(
    findings.settle<ReadSeparator>('separator', ANSWERS.separator, choices.separator, () => {
      const named = SEPARATORS.find((separator) => SEPARATOR_CHARACTERS[separator] === declared)
      if (named) return [named, 'The first line says so.']
      if (cuts) return ['spaces', 'Its columns are set apart by spaces.']
      // A comma is the likeliest to stand inside values, so it loses a tie.
      const present = SEPARATORS.filter((separator) => head.includes(SEPARATOR_CHARACTERS[separator]))
      const scores = present.length > 1 ? present.map((separator) => fitOf(sheetWith(separator))) : [0]
      const best = present[scores.lastIndexOf(Math.max(...scores))] ?? 'comma'
      return [best, `The ${best} splits the rows best.`]
    }),
  )
  const guessedWestern = encoding === 'windows-1252' && !choices.encoding
  return { file, sheets: [sheet], doubt: guessedWestern ? doubtAboutWestern(bytes) : undefined }
}

/** The right separator uncovers a header, and gives the rows one width. */
function fitOf(sheet: Sheet): number {
  try {
    const rows = firstRows(sheet, 30).filter(({ cells }) => cells.length > 1)
    const alike = rows.map(({ cells }) => rows.filter((other) => other.cells.length === cells.length).length)
    return (
      100 * Math.max(0, ...rows.map(({ cells }) => knownWords(cells))) + rows.length + Math.max(0, ...alike)
    )
  } catch (error) {
    if (error instanceof InputError) return 0.5
    throw error
  }
}

function checkIsText(head: string): void {
  const remedy = 'Choose a CSV, TSV, xlsx, xls or ods file.'
  if (head.startsWith('%PDF')) throw new InputError('It is a PDF, not a table.', remedy)
  if (/^\s*(?:\{\s*"|\[\s*[{[])/.test(head)) throw new InputError('It is JSON, not a table.', remedy)
  if (head.includes('\0'))
    throw new InputError('It has NUL bytes in it, so it is damaged, or neither text nor a workbook.', remedy)
}

function checkRowCount(bytes: Uint8Array): void {
  if (bytes.length < 2 * LIMITS.rows) return
  let [feeds, returns] = [0, 0]
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === 10) feeds++
    else if (bytes[at] === 13) returns++
  }
  checkLimit('rows', Math.max(feeds, returns) - 1)
}

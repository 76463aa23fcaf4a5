import { isWorkbook } from '../../../files/workbook'

/**
 * How a file ends. An `open` one has no line end after its last row, as many whole files have not, but its last cell
 * may be cut short. A workbook or a gzip file that is cut short does not open at all, and so counts as `whole`.
 */
type Ending = 'whole' | 'open' | 'mid-row'

const BYTES_SEEN = 64 * 1024
const ROWS_COMPARED = 20
const SEPARATORS = [',', ';', '\t', '|']

export function endingOf(bytes: Buffer): Ending {
  if (isWorkbook(bytes) || (bytes[0] === 0x1f && bytes[1] === 0x8b)) return 'whole'
  // Without its zero bytes, UTF-16 has the same separators and line ends as any other encoding.
  const tail = bytes.toString('latin1', Math.max(0, bytes.length - BYTES_SEEN)).replaceAll('\0', '')
  const lines = tail.split(/\r\n?|\n/)
  const last = lines.pop() ?? ''
  if (last.trim() === '') return 'whole'

  const unquoted = (line: string): string => line.replace(/"[^"]*"/g, '')
  const count = (line: string, separator: string): number => unquoted(line).split(separator).length - 1
  const above = lines.slice(-ROWS_COMPARED)
  const [separator] = SEPARATORS.toSorted(
    (a, b) => count(above.at(-1) ?? '', b) - count(above.at(-1) ?? '', a),
  )
  if (unquoted(last).includes(`${separator}"`)) return 'mid-row'
  // A line of one cell is a title or a footer, or else the reader refuses it.
  const widths = above.map((line) => count(line, separator)).filter((width) => width > 0)
  const width = count(last, separator)
  return width > 0 && widths.length > 0 && width < Math.min(...widths) ? 'mid-row' : 'open'
}

import { checkLimit, LIMITS, overLimit } from '../../core/tables/limits'
import { zlib } from './zlib'

const MEGABYTE = 1 << 20
const UNKNOWN_SIZE = 0xffffffff

interface Entry {
  name: string
  deflated: boolean
  size: number
  data: Buffer
}

/** Throws a RangeError where the archive is cut short or its directory points outside it. */
function entriesOf(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf('PK\x05\x06', undefined, 'latin1')
  const entries: Entry[] = []
  for (let at = zip.readUInt32LE(end < 0 ? end : end + 16); zip.readUInt32LE(at) === 0x02014b50;) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field))
    const local = zip.readUInt32LE(at + 42)
    entries.push({
      name: zip.toString('latin1', at + 46, at + 46 + nameLength),
      deflated: zip.readUInt16LE(at + 10) === 8,
      size: zip.readUInt32LE(at + 24),
      data: zip.subarray(local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28)),
    })
    at += 46 + nameLength + extraLength + commentLength
  }
  if (entries.length === 0) throw new RangeError('The archive has no directory.')
  return entries
}

/** Hands over each part as text. Refuses a workbook that would swell beyond the limits, admitted or not. */
export function checkZip(bytes: Uint8Array, onPart: (name: string, xml: string) => void): void {
  const entries = entriesOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
  const declared = entries.reduce((sum, { size }) => sum + (size === UNKNOWN_SIZE ? 0 : size), 0)
  checkLimit('workbookMegabytes', declared / MEGABYTE)

  let [left, cells] = [LIMITS.workbookMegabytes * MEGABYTE, 0]
  for (const { name, deflated, size, data } of entries) {
    const content = deflated ? unpack(data, left) : data.subarray(0, size)
    left -= content.length
    const xml = content.toString('latin1')
    checkLimit('workbookCells', (cells += name === 'content.xml' ? repeatedCells(xml) : linkedCells(xml)))
    onPart(name, xml)
  }
}

function unpack(data: Buffer, most: number): Buffer {
  try {
    return zlib().inflateRawSync(data, { maxOutputLength: Math.max(most, 1), chunkSize: 1 << 18 })
  } catch (error) {
    throw isTooLarge(error) ? overLimit('workbookMegabytes') : error
  }
}

export function isTooLarge(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE'
}

/** OpenDocument can say "this cell, a million times" in a few bytes. */
function repeatedCells(xml: string): number {
  let [cells, rows] = [0, 1]
  for (const [tag, kind] of xml.matchAll(/<table:table-(row|cell)\b[^<>]*>/g)) {
    const times = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1)
    if (kind === 'row') rows = times
    else if (tag.includes('value-type') || !tag.endsWith('/>')) cells += rows * times
  }
  return cells
}

/** The parser makes a cell for each one that a hyperlink covers. */
function linkedCells(xml: string): number {
  const column = (letters: string): number =>
    [...letters].reduce((sum, c) => sum * 26 + c.charCodeAt(0) - 64, 0)
  let cells = 0
  for (const [, left, top, right, bottom] of xml.matchAll(
    /<hyperlink [^<>]*?ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"/g,
  ))
    cells += Math.abs((column(right) - column(left) + 1) * (Number(bottom) - Number(top) + 1))
  return cells
}

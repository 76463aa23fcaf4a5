import { isUtf8 } from 'node:buffer'
import { TextDecoder } from 'node:util'
import { InputError } from '../../core/problem/input-error'
import { ANSWERS, type Findings } from '../../core/tables/findings'
import type { Piece } from './csv'

const PIECE_BYTES = 1 << 16

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte)
}

function guessEncoding(bytes: Uint8Array): [encoding: string, reason: string] {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff))
    throw new InputError('It is encoded as UTF-32.', 'Save it as UTF-8.')
  if (startsWith(bytes, 0xff, 0xfe)) return ['utf-16le', 'The file is marked as UTF-16.']
  if (startsWith(bytes, 0xfe, 0xff)) return ['utf-16be', 'The file is marked as UTF-16.']

  const head = bytes.subarray(0, 2000)
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length)
  if (Math.abs(even - odd) > head.length / 8)
    return [odd > even ? 'utf-16le' : 'utf-16be', 'Every other byte is zero, as in UTF-16.']
  if (isUtf8(bytes)) return ['utf-8', 'The file is valid UTF-8.']
  if (/[\xc3][\x80-\xbf]|^\xef\xbb\xbf/.test(Buffer.from(bytes.subarray(0, 1 << 20)).toString('latin1')))
    throw new InputError(
      'It mixes UTF-8 with another encoding, so one name could be read as two.',
      'Export it again in one piece, or save it as UTF-8.',
    )
  return [
    'windows-1252',
    'The file is not UTF-8, so it is read as Western European. Check the accents in its names.',
  ]
}

export function settleEncoding(bytes: Uint8Array, choice: string | undefined, findings: Findings): string {
  const encoding = findings.settle('encoding', ANSWERS.encoding, choice, () => guessEncoding(bytes))
  try {
    return new TextDecoder(encoding).encoding
  } catch {
    throw new InputError(`"${encoding}" is not an encoding.`, 'Use a name such as utf-8 or windows-1250.')
  }
}

/** Decodes a little at a time, so that a large file is never one string. A byte-order mark is dropped. */
export function* decode(bytes: Uint8Array, encoding: string): Generator<Piece> {
  const decoder = new TextDecoder(encoding)
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
    const text = decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: true })
    yield { text, done: at / bytes.length }
  }
  yield { text: decoder.decode(), done: 1 }
}

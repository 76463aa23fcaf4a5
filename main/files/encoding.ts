import { isUtf8 } from 'node:buffer'
import { StringDecoder } from 'node:string_decoder'
import { InputError } from '../../core/problem/input-error'
import { ANSWERS, OpenQuestion, type Findings } from '../../core/tables/findings'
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
  return [
    'windows-1252',
    'The file is not UTF-8, so it is read as Western European. Check the accents in its names.',
  ]
}

/** Signs that text which is not UTF-8 is not Western European either. */
export function doubtAboutWestern(bytes: Uint8Array): OpenQuestion | undefined {
  const text = Buffer.from(bytes.subarray(0, 1 << 20)).toString('latin1')
  const ask = (at: number, cause: string, remedy: string): OpenQuestion =>
    new OpenQuestion({
      about: 'encoding',
      cause,
      remedy,
      answers: ANSWERS.encoding,
      place: { row: text.slice(0, at).split(/\r\n?|\n/).length },
    })
  // Western words have an accent here and there; other scripts have nothing but such bytes.
  const foreign = text.search(/[\x80-\xff]{4}|(?:[\x81-\x9f][@-~\x80-\xfc]){3}|[\x81\x8d\x8f\x90\x9d]/)
  const unicode = text.search(/\xc3[\x80-\xbf]|^\xef\xbb\xbf/)
  if (unicode >= 0 && (foreign < 0 || unicode === 0)) {
    const broken = text
      .replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2,3}/g, (valid) => ' '.repeat(valid.length))
      .search(/[\x80-\xff]/)
    return ask(
      Math.max(broken, 0),
      'The file mixes UTF-8 with another encoding, so one name could be read as two.',
      'Save it as UTF-8, or choose the encoding.',
    )
  }
  return foreign < 0
    ? undefined
    : ask(
        foreign,
        'The text is neither UTF-8 nor Western European.',
        'Save the file as UTF-8, or choose its encoding.',
      )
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
  const decoder = encoding === 'utf-8' ? new StringDecoder() : decoderFor(encoding)
  const mark = encoding === 'utf-8' && startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    yield { text: decoder.write(bytes.subarray(at || mark, at + PIECE_BYTES)), done: at / bytes.length }
  yield { text: decoder.end(), done: 1 }
}

/** For the encodings that Node's own, quicker decoder lacks. */
function decoderFor(encoding: string): { write(bytes: Uint8Array): string; end(): string } {
  const decoder = new TextDecoder(encoding)
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() }
}

import { createHash, randomBytes, webcrypto } from 'node:crypto'

// A seal is a blob in an ordinary row: MARK, one byte that says whether the file is behind its journal, and
// a checksum of every other byte of the file. MARK finds it without SQLite, whose structures may be the damaged part.
const MARK = Buffer.from('\xffLoadline seal\0\xfe', 'latin1')
const CHECKSUM_BYTES = 32
const SEAL_BYTES = MARK.length + 1 + CHECKSUM_BYTES
// They differ in every bit, so that damage cannot turn one into the other.
const [WHOLE, BEHIND] = [0x00, 0xff]
/** The thread pool hashes a copy that the main thread makes, and a block this size is copied in about 1 ms. */
const BLOCK_BYTES = 4 * 1024 * 1024

export interface Seal {
  /** Where it begins in the file. */
  at: number
  checksum: Buffer
  /** Whether later changes went to the journal alone. */
  behind: boolean
}

/** A blob that keeps a seal's place in the database, and can be told from any earlier one. */
export function blankSeal(): Buffer {
  return Buffer.concat([MARK, Buffer.of(WHOLE), randomBytes(CHECKSUM_BYTES)])
}

/** Fills in the blank seal that begins at `at`. */
export function sealNow(bytes: Buffer, at: number): Seal {
  return fill(bytes, at, checksumOf(bytes, at))
}

/** The same, with the hashing done on Node's thread pool. */
export async function sealInBackground(bytes: Buffer, at: number): Promise<Seal> {
  const digests: Uint8Array[] = []
  for (const block of blocksAround(bytes, at))
    digests.push(new Uint8Array(await webcrypto.subtle.digest('SHA-256', block)))
  return fill(bytes, at, sha256(Buffer.concat(digests)))
}

/** The file's seal, if it has one that matches its bytes. */
export function readSeal(bytes: Buffer): Seal | 'broken' | 'absent' {
  // Free space in a file that another tool has edited may still hold an earlier seal.
  for (let at = bytes.indexOf(MARK); at >= 0; at = bytes.indexOf(MARK, at + 1)) {
    const flag = bytes[at + MARK.length]
    const checksum = checksumOf(bytes, at)
    const matches = checksum.equals(bytes.subarray(at + MARK.length + 1, at + SEAL_BYTES))
    if (matches && (flag === WHOLE || flag === BEHIND)) return { at, checksum, behind: flag === BEHIND }
  }
  return bytes.includes(MARK) ? 'broken' : 'absent'
}

/** The one byte to write, and its place, to say whether the file is behind. One byte cannot be torn. */
export function behindFlag({ at }: Seal, behind: boolean): { byte: Buffer; position: number } {
  return { byte: Buffer.of(behind ? BEHIND : WHOLE), position: at + MARK.length }
}

function fill(bytes: Buffer, at: number, checksum: Buffer): Seal {
  bytes.set(checksum, at + MARK.length + 1)
  return { at, checksum, behind: false }
}

function checksumOf(bytes: Buffer, at: number): Buffer {
  return sha256(Buffer.concat([...blocksAround(bytes, at)].map(sha256)))
}

function* blocksAround(bytes: Buffer, at: number): Generator<Buffer> {
  for (const part of [bytes.subarray(0, at + MARK.length), bytes.subarray(at + SEAL_BYTES)])
    for (let start = 0; start < part.length; start += BLOCK_BYTES)
      yield part.subarray(start, start + BLOCK_BYTES)
}

function sha256(bytes: Buffer): Buffer {
  return createHash('sha256').update(bytes).digest()
}

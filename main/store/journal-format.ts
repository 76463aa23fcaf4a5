import { createHash } from 'node:crypto'

// A journal is MAGIC, the head that it starts from, then records: length, its complement, checksum, change.
// Each checksum covers the one before it, so the last one, the head, names the whole history.
const MAGIC = Buffer.from('Loadline journal 1\n')
export const HEAD_BYTES = 16
const RECORD_PREFIX = 8 + HEAD_BYTES

interface JournalContents {
  /** The head before any change, then after each. Empty when the header cannot be read. */
  heads: string[]
  changes: Buffer[]
  /** How many bytes are sound. */
  length: number
  /** A crash can only tear the last record; damage lies before the end. */
  ending: 'clean' | 'torn' | 'damaged'
}

export function journalHeader(head: string): Buffer {
  return Buffer.concat([MAGIC, Buffer.from(head, 'hex')])
}

export function headAfter(head: string, change: Buffer): string {
  return createHash('sha256').update(head, 'hex').update(change).digest().toString('hex', 0, HEAD_BYTES)
}

export function journalRecord(head: string, change: Buffer): Buffer {
  const prefix = Buffer.alloc(RECORD_PREFIX)
  prefix.writeUInt32LE(change.length)
  prefix.writeInt32LE(~change.length, 4)
  prefix.write(head, 8, 'hex')
  return Buffer.concat([prefix, change])
}

export function parseJournal(bytes: Buffer): JournalContents {
  let length = MAGIC.length + HEAD_BYTES
  if (bytes.length < length)
    return { heads: [], changes: [], length: 0, ending: bytes.length ? 'torn' : 'clean' }
  if (!bytes.subarray(0, MAGIC.length).equals(MAGIC))
    return { heads: [], changes: [], length: 0, ending: 'damaged' }

  const heads = [bytes.toString('hex', MAGIC.length, length)]
  const changes: Buffer[] = []
  while (length + RECORD_PREFIX <= bytes.length) {
    const start = length + RECORD_PREFIX
    // Unchecked, a damaged length would pass for a record that runs off the end.
    const lengthIsSound = bytes.readInt32LE(length) === ~bytes.readInt32LE(length + 4)
    const end = start + (lengthIsSound ? bytes.readUInt32LE(length) : 0)
    const change = bytes.subarray(start, end)
    const head = headAfter(heads[changes.length], change)
    if (head !== bytes.toString('hex', length + 8, start)) {
      const moreFollows = bytes.subarray(end).some((byte) => byte !== 0)
      return { heads, changes, length, ending: moreFollows ? 'damaged' : 'torn' }
    }
    heads.push(head)
    changes.push(change)
    length = end
  }
  return { heads, changes, length, ending: length === bytes.length ? 'clean' : 'torn' }
}

import type { SqlValue } from './store'

/** One statement of a transaction, as the journal keeps it. */
export interface Step {
  sql: string
  values: SqlValue[]
}

type Written = string | number | null | { bytes: number }
type Run = [sql: string, ...rows: Written[][]]

/** The length of a JSON text, that text, then the blobs that it counts, in order. */
export function encodeChange(steps: readonly Step[]): Buffer {
  const blobs: Uint8Array[] = []
  const written = (value: SqlValue): Written => {
    if (!(value instanceof Uint8Array)) return value
    blobs.push(value)
    return { bytes: value.length }
  }
  const runs: Run[] = []
  for (const { sql, values } of steps) {
    if (runs.at(-1)?.[0] !== sql) runs.push([sql])
    runs[runs.length - 1].push(values.map(written))
  }
  const text = Buffer.from(JSON.stringify(runs))
  const length = Buffer.alloc(4)
  length.writeUInt32LE(text.length)
  return Buffer.concat([length, text, ...blobs])
}

export function decodeChange(change: Buffer): Step[] {
  let end = 4 + change.readUInt32LE()
  const runs: Run[] = JSON.parse(change.toString('utf8', 4, end))
  const read = (value: Written): SqlValue =>
    typeof value === 'object' && value !== null ? change.subarray(end, (end += value.bytes)) : value
  return runs.flatMap(([sql, ...rows]) => rows.map((row) => ({ sql, values: row.map(read) })))
}

import { deflateSync, inflateSync } from 'node:zlib'

/*
 * Named columns as one zlib stream: the header's length (4 bytes, little-endian), the header as JSON,
 * then each column's bytes in the header's order. Workspaces hold this format, so it may gain columns
 * but never change; docs/importing.md describes it.
 */
interface Entry {
  name: string
  count: number
  size: number
  /** Each value is a varint: 0 if missing, else 1 + value × 10^decimals. Without this, a float64. */
  decimals?: number
  /** For a column of text: the values are indices into this list. */
  words?: string[]
}

const MOST_DECIMALS = 6

/** A missing value is NaN or undefined. */
type NumberColumn = ArrayLike<number | undefined>
type TextColumn = ArrayLike<string | undefined>

export class ColumnWriter {
  private readonly entries: Entry[] = []
  private readonly parts: Uint8Array[] = []

  numbers(name: string, values: NumberColumn, words?: string[]): this {
    const decimals = exactDecimals(values)
    const bytes = decimals === undefined ? asFloats(values) : asVarints(values, 10 ** decimals)
    this.entries.push({ name, count: values.length, size: bytes.length, decimals, words })
    this.parts.push(bytes)
    return this
  }

  texts(name: string, values: TextColumn): this {
    const indices = new Map<string, number>()
    const coded = Array.from(values, (word) => {
      if (word === undefined) return undefined
      if (!indices.has(word)) indices.set(word, indices.size)
      return indices.get(word)
    })
    return this.numbers(name, coded, [...indices.keys()])
  }

  finish(): Uint8Array {
    const header = Buffer.from(JSON.stringify(this.entries))
    const length = Buffer.alloc(4)
    length.writeUInt32LE(header.length)
    // The copy drops the 16 KB pool that zlib's result is a view of, which a thread would be sent whole.
    return new Uint8Array(deflateSync(Buffer.concat([length, header, ...this.parts]), { level: 1 }))
  }
}

/** A column that was never written reads as empty. */
export class ColumnReader {
  private readonly columns = new Map<string, { entry: Entry; bytes: Buffer }>()

  constructor(data: Uint8Array) {
    const bytes = inflateSync(data)
    let offset = 4 + bytes.readUInt32LE(0)
    for (const entry of JSON.parse(bytes.toString('utf8', 4, offset)) as Entry[])
      this.columns.set(entry.name, { entry, bytes: bytes.subarray(offset, (offset += entry.size)) })
  }

  /** Missing values are NaN. */
  numbers(name: string): Float64Array {
    const column = this.columns.get(name)
    if (!column) return new Float64Array()
    const { entry, bytes } = column
    const values = new Float64Array(entry.count)
    if (entry.decimals === undefined) readFloats(bytes, values)
    else readVarints(bytes, 10 ** entry.decimals, values)
    return values
  }

  optionalNumbers(name: string): (number | undefined)[] {
    return sparse(this.numbers(name), (value) => value)
  }

  optionalTexts(name: string): (string | undefined)[] {
    const words = this.columns.get(name)?.entry.words ?? []
    return sparse(this.numbers(name), (index) => words[index])
  }

  texts(name: string): string[] {
    return this.optionalTexts(name) as string[]
  }
}

function sparse<Item>(values: Float64Array, itemOf: (value: number) => Item): (Item | undefined)[] {
  const items: Item[] = []
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) items[i] = itemOf(values[i])
  return items
}

/** The fewest decimals with which every value comes back bit for bit, if there is such a number. */
function exactDecimals(values: NumberColumn): number | undefined {
  const fitAll = (scale: number): boolean => {
    for (let i = 0; i < values.length; i++) {
      const value = values[i] ?? NaN
      const whole = Math.round(value * scale)
      if (!Number.isNaN(value) && (whole / scale !== value || whole < 0 || whole > 2 ** 48)) return false
    }
    return true
  }
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) if (fitAll(10 ** decimals)) return decimals
  return undefined
}

function asVarints(values: NumberColumn, scale: number): Uint8Array {
  const bytes = new Uint8Array(values.length * 7)
  let size = 0
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? NaN
    let rest = Number.isNaN(value) ? 0 : Math.round(value * scale) + 1
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[size++] = (rest & 127) | 128
    bytes[size++] = rest
  }
  return bytes.subarray(0, size)
}

function readVarints(bytes: Uint8Array, scale: number, values: Float64Array): void {
  for (let i = 0, at = 0; i < values.length; i++) {
    let whole = 0
    let weight = 1
    for (; bytes[at] >= 128; weight *= 128) whole += (bytes[at++] & 127) * weight
    whole += bytes[at++] * weight
    values[i] = whole === 0 ? NaN : (whole - 1) / scale
  }
}

function asFloats(values: NumberColumn): Uint8Array {
  const view = new DataView(new ArrayBuffer(values.length * 8))
  for (let i = 0; i < values.length; i++) view.setFloat64(i * 8, values[i] ?? NaN, true)
  return new Uint8Array(view.buffer)
}

function readFloats(bytes: Uint8Array, values: Float64Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  for (let i = 0; i < values.length; i++) values[i] = view.getFloat64(i * 8, true)
}

import { statSync } from 'node:fs'
import { InputError } from '../../core/problem/input-error'
import type { OnProgress } from '../../core/problem/progress'
import { replaceFile } from '../store/disk'
import { explainingDisk } from '../store/disk-fault'

/** Refuses an output that is one of the inputs, under whatever name. */
export function checkOutput(out: string, inputs: readonly (string | undefined)[]): void {
  const identity = (path: string): string | undefined => {
    const stats = explainingDisk(path, () => statSync(path, { bigint: true, throwIfNoEntry: false }))
    return stats && `${stats.dev} ${stats.ino}`
  }
  const target = identity(out)
  if (target && inputs.some((input) => input !== undefined && identity(input) === target))
    throw new InputError(
      'The output would overwrite a file that is being read.',
      'Give --out another name.',
      {
        file: out,
      },
    )
}

/** Whole or not at all. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  explainingDisk(path, () => replaceFile(path, typeof content === 'string' ? Buffer.from(content) : content))
}

/** Shows one changing line on a terminal, and nothing in a pipe or a file. */
export function withProgress<Result>(work: (onProgress?: OnProgress) => Result): Result {
  if (!process.stderr.isTTY) return work()
  const show = (line: string): void => void process.stderr.write(`\r\x1b[K${line}`)
  try {
    return work((fraction, step) => show(`${step}: ${Math.round(100 * fraction)}%`))
  } finally {
    show('')
  }
}

export function figure(value: number, digits = 6): string {
  return Number.isFinite(value) ? String(Number(value.toPrecision(digits))) : '-'
}

export function ratioText(ratio: number): string {
  return Number.isFinite(ratio) ? ratio.toFixed(3) : '-'
}

/** Prints aligned columns: the first to the left, the others to the right. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, c) => rows.reduce((most, row) => Math.max(most, row[c].length), 0))
  const aligned = (cell: string, c: number): string => (c ? cell.padStart(widths[c]) : cell.padEnd(widths[c]))
  console.log(rows.map((row) => row.map(aligned).join('  ').trimEnd()).join('\n'))
}

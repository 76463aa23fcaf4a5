import * as XLSX from '@e965/xlsx'
import { jobsOf } from '../../core/problem/day'
import { describeFault } from '../../core/problem/input-error'
import type { Choices } from '../../core/tables/choices'
import type { Reading } from '../../core/tables/reading'
import { readFile } from '../../main/files/read-file'

export function read(input: string | Uint8Array, choices: Choices = {}): Reading {
  return readFile({ name: 'in.csv', bytes: typeof input === 'string' ? Buffer.from(input) : input }, choices)
}

/** The content of a file that must read without a question or a fault. */
export function contentOf(input: string | Uint8Array, choices?: Choices) {
  const { content, questions, faults } = read(input, choices)
  if (!content || faults.length) throw new Error([...questions, ...faults].map(describeFault).join('\n'))
  return content
}

export function logOf(input: string | Uint8Array, choices?: Choices) {
  const content = contentOf(input, choices)
  if (content.layout !== 'log') throw new Error(`Read as ${content.layout}`)
  // Where a row stands is tested with its faults, and would only clutter the rows that tests expect.
  return content.rows.map((entry) => ({ ...entry, row: undefined }))
}

/** A line a job, such as "2026-01-05 J1: A=5 | both: A=2 B=3". */
export function linesOf(content: Reading['content']): string[] {
  if (!content || !('days' in content)) throw new Error(`Read as ${content?.layout}`)
  return content.days.flatMap((day) =>
    Array.from(jobsOf(day), ({ id, options }) => {
      const shown = options.map(
        ({ name, amounts }) =>
          (name ? `${name}: ` : '') + amounts.map(({ machine, load }) => `${machine}=${load}`).join(' '),
      )
      return `${day.label} ${id}: ${shown.join(' | ')}`.trim()
    }),
  )
}

export function jobLines(input: string | Uint8Array, choices?: Choices): string[] {
  return linesOf(contentOf(input, choices))
}

interface BookSettings {
  type?: XLSX.BookType
  merges?: string[]
  hidden?: string[]
  from1904?: boolean
}

export function workbook(sheets: Record<string, unknown[][]>, settings: BookSettings = {}): Uint8Array {
  const book = XLSX.utils.book_new()
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = XLSX.utils.aoa_to_sheet(rows)
    sheet['!merges'] = settings.merges?.map(XLSX.utils.decode_range)
    XLSX.utils.book_append_sheet(book, sheet, name)
  }
  book.Workbook = {
    WBProps: { date1904: settings.from1904 },
    Sheets: book.SheetNames.map((name) => ({ Hidden: settings.hidden?.includes(name) ? 1 : 0 })),
  }
  return XLSX.write(book, { type: 'buffer', bookType: settings.type ?? 'xlsx', compression: true })
}

export const formatted = (value: number, format: string) => ({ t: 'n', v: value, z: format })

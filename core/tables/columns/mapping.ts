import { InputError } from '../../problem/input-error'
import { FIELDS, type Field, type Layout } from '../choices'
import type { Header } from '../header/header'
import type { Table } from '../header/table'
import { LAYOUT_FIELDS } from '../layouts'
import type { FieldMapping } from '../reading'
import { cellText, quote, type Cell } from '../sheet'

/** The rank of a column that was found by its values, which is worse than that of any wording. */
export const BY_VALUES = 10

/** Which column holds each field of a layout. It starts with the user's choices, and `mapColumns` guesses the rest. */
export class Mapping {
  readonly named: Header['named']
  /** What the user is told of the guesses, if this layout is the one that is read. */
  readonly notes: string[] = []
  private readonly found = new Map<Field, { column?: number; by: FieldMapping['by'] }>()

  constructor(
    readonly table: Table,
    readonly layout: Layout,
  ) {
    this.named = table.header.named
    for (const field of LAYOUT_FIELDS[layout]) {
      const header = table.choices.columns?.[field]
      if (header === undefined) continue
      this.found.set(field, { column: header === null ? undefined : table.columnNamed(header), by: 'choice' })
    }
  }

  column(field: Field): number | undefined {
    return this.found.get(field)?.column
  }

  has(field: Field): boolean {
    return this.column(field) !== undefined
  }

  /** Whether the layout has this field, and neither a choice nor a guess has settled it yet. */
  lacks(field: Field): boolean {
    return !this.found.has(field) && LAYOUT_FIELDS[this.layout].includes(field)
  }

  by(field: Field): FieldMapping['by'] {
    return this.found.get(field)?.by ?? 'nothing'
  }

  /** How surely the field's header names it: 0 at best or by choice, and Infinity without a column. */
  rank(field: Field): number {
    const column = this.column(field)
    if (column === undefined) return Infinity
    return this.by(field) === 'choice' ? 0 : (this.named[column].get(field) ?? BY_VALUES)
  }

  /** The field's values in the sample, without the blanks. */
  values(field: Field): readonly Cell[] {
    const column = this.column(field)
    return column === undefined ? [] : this.table.values(column)
  }

  /** The field's cell in a row, as text. */
  text(cells: Cell[], field: Field): string {
    return cellText(cells[this.column(field) ?? -1])
  }

  label(field: Field): string {
    return this.table.header.labels[this.column(field) ?? -1] ?? ''
  }

  /** A column's header in quotes, for a message. */
  quoted(column: number): string {
    return quote(this.table.header.headers[column])
  }

  /** Does nothing where the field is settled already. */
  take(field: Field, column: number | undefined, by: FieldMapping['by']): void {
    if (column !== undefined && this.lacks(field)) this.found.set(field, { column, by })
  }

  /** Puts a better guess in the place of an earlier one. The user's choice stays. */
  replace(field: Field, column: number | undefined): void {
    if (column === undefined || this.by(field) === 'choice') return
    this.drop(field)
    this.take(field, column, 'wording')
  }

  drop(field: Field): void {
    this.found.delete(field)
  }

  /** The columns that no field has taken. */
  free(): number[] {
    const taken = new Set([...this.found.values()].map(({ column }) => column))
    return [...this.named.keys()].filter((column) => !taken.has(column))
  }

  /** The free columns whose headers mean nothing known. */
  unknown(): number[] {
    const { labels, asides } = this.table.header
    return this.free().filter((c) => (this.named[c].size === 0 || labels[c].length === 1) && !asides[c])
  }

  /** Refuses a choice for a field that this layout lacks, which would otherwise do nothing. */
  checkChoices(): void {
    const fields = LAYOUT_FIELDS[this.layout]
    const stray = FIELDS.find((field) => this.table.choices.columns?.[field] && !fields.includes(field))
    if (stray)
      throw new InputError(
        `The ${this.layout} layout has no field "${stray}".`,
        `Use ${fields.join(', ')}, or another layout.`,
      )
  }
}

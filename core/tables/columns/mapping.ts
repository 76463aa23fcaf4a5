import { InputError } from '../../problem/input-error'
import { FIELDS, type Field, type Layout } from '../choices'
import { LAYOUT_FIELDS } from '../layouts'
import type { FieldMapping } from '../reading'
import type { Cell } from '../sheet'
import type { Table } from '../header/table'
import { hasTime, isAmount, isDate, isNumber, mostly } from '../values/kinds'
import { fold } from '../values/words'
import type { Header } from '../header/header'
import { areSerialDays, isDateAndTime, isText, UNFIT } from './value-signs'
import { RUN_ONLY } from '../header/vocabulary'

/** Ranks below every wording. */
const BY_VALUES = 10
const PLANNED = /plan|soll|target|estim|pr[eé]v/i

/** Which column holds each field of a layout: by the user's choice, else by wording, else by values. */
export class Mapping {
  readonly named: Header['named']
  private readonly found = new Map<Field, { column?: number; by: FieldMapping['by'] }>()

  constructor(
    readonly table: Table,
    readonly layout: Layout,
  ) {
    const { named } = table.header
    this.named = named
    const fields = LAYOUT_FIELDS[layout]
    for (const field of fields) {
      const header = table.choices.columns?.[field]
      if (header === undefined) continue
      this.found.set(field, { column: header === null ? undefined : table.columnNamed(header), by: 'choice' })
    }
    // Beside an end, a column headed "Time" is the start and not the time taken.
    if (layout === 'log' && named.some((names) => names.has('end'))) this.byWording('start')
    for (const field of fields) this.byWording(field)
    this.byValues()
    // Any other time taken may have the setup in it already.
    const isRunOnly = RUN_ONLY.test(fold(table.header.labels[this.column('load') ?? -1] ?? ''))
    if (this.by('setup') === 'wording' && !isRunOnly) this.drop('setup')
  }

  column(field: Field): number | undefined {
    return this.found.get(field)?.column
  }

  has(field: Field): boolean {
    return this.column(field) !== undefined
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

  values(field: Field): readonly Cell[] {
    const column = this.column(field)
    return column === undefined ? [] : this.table.values(column)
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

  private byWording(field: Field): void {
    const rank = (column: number): number => this.named[column].get(field) ?? Infinity
    // Of "Time (planned)" and "Time (actual)" the second is meant, and an empty column is the last resort.
    const order = (column: number): number =>
      rank(column) +
      (PLANNED.test(this.table.header.labels[column]) ? BY_VALUES / 2 : 0) +
      (this.table.values(column).length ? 0 : BY_VALUES)
    const candidates = this.free().filter(
      (column) => rank(column) < Infinity && !UNFIT[field]?.(this.table.values(column)),
    )
    this.take(field, candidates.sort((a, b) => order(a) - order(b))[0], 'wording')
  }

  private byValues(): void {
    const having = (test: (cell: Cell) => boolean): number[] =>
      this.unknown().filter((column) => mostly(this.table.values(column), test))
    const only = (columns: number[]): number | undefined => (columns.length === 1 ? columns[0] : undefined)

    // Beside a day and a time taken, some other timestamp is not needed, and may be anything.
    const complete = this.has('day') && this.has('load')
    if (this.layout === 'log' && !complete && !this.has('start') && !this.has('end')) {
      const stamps = having(isDateAndTime)
      if (stamps.length <= 2)
        stamps.forEach((column, at) => this.take(at ? 'end' : 'start', column, 'values'))
    }
    if (!this.has('start') && !this.found.has('day')) this.take('day', only(having(isDate)), 'values')
    const [opening] = this.unknown()
    if (opening === 0 && !this.has('start') && areSerialDays(this.table.values(0)))
      this.take('day', 0, 'values')
    if (!this.has('end') && !this.found.has('load') && this.layout !== 'matrix')
      this.take('load', only(having((cell) => isAmount(cell) && !isNumber(cell) && !hasTime(cell))), 'values')
    if (this.layout === 'machines')
      this.take(
        'machine',
        this.free().find((c) => mostly(this.table.values(c), isText)),
        'values',
      )
    if (this.layout === 'matrix' && !this.found.has('job')) {
      const [first] = this.unknown()
      const unnamed = first === 0 && this.table.header.labels[0] === ''
      if (unnamed || (first !== undefined && mostly(this.table.values(first), isText)))
        this.take('job', first, 'values')
    }
  }

  private take(field: Field, column: number | undefined, by: FieldMapping['by']): void {
    if (column !== undefined && !this.found.has(field) && LAYOUT_FIELDS[this.layout].includes(field))
      this.found.set(field, { column, by })
  }
}

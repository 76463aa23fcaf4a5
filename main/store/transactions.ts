import { InputError } from '../../core/problem/input-error'
import type { Step } from './change'
import type { MemoryDatabase } from './sqlite'
import type { SqlValue, Store, Transaction } from './store'

const WRITES = /^\s*(?!SELECT\b|WITH\b)\S|^\s*WITH\b.*\b(INSERT|UPDATE|DELETE|REPLACE\s+INTO)\b/is

interface Durability {
  /** Must make the steps last, and then call `commit`. */
  keep(steps: Step[], commit: () => void): void
  /** Told when a change failed, unless it refused its input before doing anything. */
  onRollback(): void
  updateFile(): Promise<void>
}

/** Runs changes on a database and notes every statement that writes, so that none escapes the journal. */
export class Transactions implements Store, Transaction {
  writes = 0
  private steps: Step[] = []
  private depth = 0

  constructor(
    private readonly database: MemoryDatabase,
    private readonly durability: Durability,
  ) {}

  all<Row>(sql: string, values: SqlValue[] = []): Row[] {
    return WRITES.test(sql) ? this.step(sql, values) : this.database.all(sql, values)
  }

  get<Row>(sql: string, values: SqlValue[] = []): Row | undefined {
    return WRITES.test(sql) ? this.step<Row>(sql, values)[0] : this.database.get(sql, values)
  }

  run(sql: string, values: SqlValue[] = []): void {
    this.step(sql, values)
  }

  write<Result>(change: (transaction: Transaction) => Result): Result {
    const before = this.steps.length
    const release = (): void => void this.database.all('RELEASE change')
    this.database.all('SAVEPOINT change')
    this.depth++
    this.writes++
    try {
      const result = change(this)
      if (result instanceof Promise) throw new TypeError('A change to the store cannot be asynchronous.')
      if (this.depth === 1 && this.steps.length) this.durability.keep(this.steps, release)
      else release()
      return result
    } catch (error) {
      this.database.script('ROLLBACK TO change; RELEASE change')
      const refusedAtOnce = !this.steps.splice(before).length && error instanceof InputError
      if (!refusedAtOnce) this.durability.onRollback()
      throw error
    } finally {
      if (--this.depth === 0) this.steps = []
    }
  }

  updateFile(): Promise<void> {
    return this.durability.updateFile()
  }

  private step<Row>(sql: string, values: SqlValue[]): Row[] {
    if (!this.depth) throw new Error(`This statement writes, so it belongs inside write(): ${sql}`)
    // SQLite would store NaN as NULL without a word, and the journal's JSON has no infinity.
    if (values.some((value) => typeof value === 'number' && !Number.isFinite(value)))
      throw new RangeError(`Only finite numbers can be stored: ${sql}`)
    const rows = this.database.all<Row>(sql, values)
    this.steps.push({ sql, values: [...values] })
    return rows
  }
}

import { createRequire } from 'node:module'
import type { Database, InitSqlJsStatic, SqlJsStatic, Statement } from 'sql.js'
import type { Reader, SqlValue } from './store'

export type Sqlite = SqlJsStatic

export function loadSqlite(): Promise<Sqlite> {
  const initialise: InitSqlJsStatic = createRequire(import.meta.url)('sql.js')
  return initialise()
}

const MOST_STATEMENTS = 200

/** A database in memory that keeps its statements prepared. */
export class MemoryDatabase implements Reader {
  private readonly database: Database
  private readonly statements = new Map<string, Statement>()

  constructor(sqlite: Sqlite, bytes?: Uint8Array) {
    this.database = new sqlite.Database(bytes)
    this.script('PRAGMA foreign_keys = ON')
  }

  all<Row>(sql: string, values: SqlValue[] = []): Row[] {
    return this.using(sql, values, (statement) => {
      const rows: Row[] = []
      let columns: string[] | undefined
      while (statement.step()) {
        columns ??= statement.getColumnNames()
        const row: Record<string, SqlValue> = {}
        const cells = statement.get()
        for (let c = 0; c < cells.length; c++) row[columns[c]] = cells[c]
        rows.push(row as Row)
      }
      return rows
    })
  }

  get<Row>(sql: string, values: SqlValue[] = []): Row | undefined {
    return this.using(sql, values, (statement) =>
      statement.step() ? (statement.getAsObject() as Row) : undefined,
    )
  }

  /** Runs any number of statements that take no values. */
  script(sql: string): void {
    this.database.exec(sql)
  }

  /** The bytes of an ordinary SQLite file. */
  export(): Buffer {
    const { buffer, byteOffset, length } = this.database.export()
    return Buffer.from(buffer, byteOffset, length)
  }

  close(): void {
    this.database.close()
  }

  private using<Result>(sql: string, values: SqlValue[], read: (statement: Statement) => Result): Result {
    const statement = this.statements.get(sql) ?? this.prepare(sql)
    try {
      statement.bind(values)
      return read(statement)
    } finally {
      statement.reset()
    }
  }

  private prepare(sql: string): Statement {
    if (this.statements.size >= MOST_STATEMENTS) {
      for (const statement of this.statements.values()) statement.free()
      this.statements.clear()
    }
    const statement = this.database.prepare(sql)
    this.statements.set(sql, statement)
    return statement
  }
}

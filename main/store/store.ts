export type SqlValue = string | number | Uint8Array | null

export interface Reader {
  all<Row>(sql: string, values?: SqlValue[]): Row[]
  get<Row>(sql: string, values?: SqlValue[]): Row | undefined
}

export interface Transaction extends Reader {
  /** Statements are replayed from the journal after a crash, so they must not use time or chance. */
  run(sql: string, values?: SqlValue[]): void
}

/** An open workspace file. */
export interface Store extends Reader {
  /** How many writes have been begun. What was read before it last rose may be out of date. */
  readonly writes: number
  /** All or nothing, and on disk when it returns. A write inside another is part of that one. */
  write<Result>(change: (transaction: Transaction) => Result): Result
  /**
   * Brings the file itself up to date now instead of at the next pause, for a moment at which it is likely to
   * be copied. Other calls go on meanwhile. It never rejects: a failure is shown on every screen.
   */
  updateFile(): Promise<void>
}

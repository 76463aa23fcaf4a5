import { clockTables } from './schema/clock'
import { erpTables } from './schema/erp'
import { eventsTables } from './schema/events'
import { historyTables } from './schema/history'
import { modelsSchema } from './schema/models'
import { ratesTables } from './schema/rates'
import { sealColumn } from './schema/seal'
import { shopDataTables } from './schema/shop-data'
import { workspaceTables } from './schema/workspace'
import type { MemoryDatabase } from './sqlite'

// Each format is a list of pieces, one a topic, which run in order.
const FORMAT_1 = [workspaceTables, historyTables, modelsSchema, eventsTables]
const FORMAT_2 = [sealColumn, clockTables, ratesTables, shopDataTables, erpTables]

/** Entry n takes format n to n + 1. A released entry never changes: add another, and a fixture. */
export const MIGRATIONS: readonly string[] = [FORMAT_1, FORMAT_2].map((pieces) => pieces.join(';\n'))

export function formatOf(database: MemoryDatabase): number {
  return database.all<{ user_version: number }>('PRAGMA user_version')[0].user_version
}

/** Takes the database to the newest format in one transaction. */
export function migrate(database: MemoryDatabase, migrations: readonly string[]): void {
  database.script('BEGIN')
  try {
    for (const migration of migrations.slice(formatOf(database))) database.script(migration)
    database.script(`PRAGMA user_version = ${migrations.length}; COMMIT`)
  } catch (error) {
    database.script('ROLLBACK')
    throw error
  }
}

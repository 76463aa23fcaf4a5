import type { Sqlite } from './sqlite'

/** What every workspace on this computer is kept with. */
export interface Storage {
  sqlite: Sqlite
  migrations: readonly string[]
  /** Holds a folder of backups for each workspace. */
  backupRoot: string
  now(): Date
}

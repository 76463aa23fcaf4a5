import { existsSync, readFileSync, truncateSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '../../core/problem/input-error'
import { decodeChange } from './change'
import { removeFile, replaceFile, timeStamp } from './disk'
import { Journal, journalPathOf } from './journal'
import { parseJournal } from './journal-format'
import { headOf } from './snapshot'
import type { MemoryDatabase } from './sqlite'

const TROUBLES = {
  torn: 'Loadline was stopped while it was saving a change. That one change was left out, and everything before it is here. Check your last entry.',
  damaged:
    'The record of the latest changes is damaged. Everything before the damage is here; what came after could not be read. Check the end of the log.',
  foreign:
    'A record of changes lay beside this workspace but belongs to another copy of it, so it was not applied.',
}

/** Brings a snapshot up to date from its journal. What cannot be used is kept aside, and reported. */
export function recover(
  database: MemoryDatabase,
  workspace: string,
  now: Date,
): { journal: Journal; notice?: string } {
  const path = journalPathOf(workspace)
  const saved = headOf(database)
  if (!existsSync(path)) return { journal: new Journal(workspace, saved) }

  const bytes = readFileSync(path)
  const { heads, changes, length, ending } = parseJournal(bytes)
  // Past the start when a crash came between writing a snapshot and removing its journal.
  const start = heads.indexOf(saved)
  const belongs = start >= 0
  if (belongs) replay(database, changes.slice(start), path)

  const trouble = !belongs && heads.length && ending !== 'damaged' ? 'foreign' : ending
  let notice: string | undefined
  if (trouble !== 'clean') {
    const aside = `${path}-${timeStamp(now)}`
    replaceFile(aside, bytes)
    notice = `${TROUBLES[trouble]} The record is kept as ${basename(aside)}.`
  }
  if (!belongs) {
    removeFile(path)
    return { journal: new Journal(workspace, saved), notice }
  }
  truncateSync(path, length)
  return { journal: new Journal(workspace, heads[changes.length], bytes.subarray(0, length)), notice }
}

function replay(database: MemoryDatabase, changes: Buffer[], file: string): void {
  try {
    database.script('BEGIN')
    for (const { sql, values } of changes.flatMap(decodeChange)) database.all(sql, values)
    database.script('COMMIT')
  } catch (error) {
    throw new InputError(
      `The latest changes no longer fit the workspace (${(error as Error).message}).`,
      'Restore a backup, or move this file away to open the workspace without them.',
      { file },
    )
  }
}

import { existsSync, readFileSync, rmSync, truncateSync } from 'node:fs'
import { basename } from 'node:path'
import { decodeChange } from './change'
import { replaceFile, timeStamp } from './disk'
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
  if (!existsSync(path)) return { journal: new Journal(workspace, saved, 0) }

  const bytes = readFileSync(path)
  const { heads, changes, length, ending } = parseJournal(bytes)
  // Past the start when a crash came between writing a snapshot and removing its journal.
  const start = heads.indexOf(saved)
  const belongs = start >= 0
  if (belongs) replay(database, changes.slice(start))

  const trouble = !belongs && heads.length && ending !== 'damaged' ? 'foreign' : ending
  let notice: string | undefined
  if (trouble !== 'clean') {
    const aside = `${path}-${timeStamp(now)}`
    replaceFile(aside, bytes)
    notice = `${TROUBLES[trouble]} The record is kept as ${basename(aside)}.`
  }
  if (!belongs) {
    rmSync(path)
    return { journal: new Journal(workspace, saved, 0), notice }
  }
  truncateSync(path, length)
  return { journal: new Journal(workspace, heads[changes.length], length), notice }
}

function replay(database: MemoryDatabase, changes: Buffer[]): void {
  database.script('BEGIN')
  for (const change of changes) for (const { sql, values } of decodeChange(change)) database.all(sql, values)
  database.script('COMMIT')
}

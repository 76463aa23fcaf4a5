import { constants, copyFileSync, existsSync } from 'node:fs'
import { basename } from 'node:path'
import { replaceFile, timeStamp } from './disk'
import { explainingDisk } from './disk-fault'
import type { Storage } from './load-workspace'
import { Lock } from './lock'
import { loadSnapshot } from './snapshot'

export function checkSnapshot(bytes: Uint8Array, name: string, { sqlite, migrations }: Storage): void {
  loadSnapshot(sqlite, bytes, name, migrations.length).close()
}

/** Puts a checked snapshot in the place of a closed workspace. */
export function putSnapshot(path: string, snapshot: Uint8Array): void {
  explainingDisk(path, () => {
    const lock = new Lock(path)
    try {
      replaceFile(path, snapshot)
    } finally {
      lock.release()
    }
  })
}

/** Keeps a file that would not open, since a specialist may still read it. Gives the copy's name. */
export function keepUnreadable(path: string, now: Date): string | undefined {
  if (!existsSync(path)) return undefined
  const aside = `${path}.unreadable-${timeStamp(now)}`
  explainingDisk(path, () => copyFileSync(path, aside, constants.COPYFILE_EXCL))
  return basename(aside)
}

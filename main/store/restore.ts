import { existsSync } from 'node:fs'
import { keepAside, replaceFile } from './disk'
import { explainingDisk } from './disk-fault'
import { loadSnapshot } from './load-snapshot'
import { Lock } from './lock'
import type { Storage } from './storage'

/** Refuses bytes that could not be opened at all. False if they could, but their checksum does not match. */
export function checkSnapshot(bytes: Uint8Array, name: string, storage: Storage): boolean {
  const { database, altered } = loadSnapshot(bytes, name, storage)
  database.close()
  return !altered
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
  return existsSync(path) ? explainingDisk(path, () => keepAside(path, 'unreadable', now)) : undefined
}

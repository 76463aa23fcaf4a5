import { closeSync, fsync, renameSync, writeFile } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { promisify } from 'node:util'
import { createFile, discardFile, mayBeBusy, modeOf, RETRY_PAUSES_MS, syncFolderOf } from './disk'

/** Not the name that `replaceFile` uses, since that may run while an abandoned write is still ending. */
export function backgroundPathOf(path: string): string {
  return `${path}.updating`
}

/**
 * As `replaceFile`, but writing and syncing on Node's thread pool. The rename stays on the main thread, so
 * that nothing can come between it and what `swap` does around it. Once `signal` is aborted, the path is left alone.
 */
export async function replaceInBackground(
  path: string,
  bytes: Uint8Array,
  signal: AbortSignal,
  swap = (rename: () => void): void => rename(),
): Promise<void> {
  signal.throwIfAborted()
  const temporary = backgroundPathOf(path)
  const descriptor = createFile(temporary, modeOf(path))
  const discard = (): void => discardFile(temporary)
  signal.addEventListener('abort', discard)
  try {
    try {
      await promisify(writeFile)(descriptor, bytes)
      await promisify(fsync)(descriptor)
    } finally {
      closeSync(descriptor)
    }
    await waitWhileBusy(() => {
      signal.throwIfAborted()
      swap(() => {
        renameSync(temporary, path)
        syncFolderOf(path)
      })
    })
  } catch (error) {
    if (!signal.aborted) discard()
    throw error
  } finally {
    signal.removeEventListener('abort', discard)
  }
}

async function waitWhileBusy(action: () => void): Promise<void> {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return action()
    } catch (error) {
      if (!mayBeBusy(error)) throw error
    }
    await setTimeout(pause)
  }
  action()
}

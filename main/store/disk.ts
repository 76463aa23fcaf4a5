import { closeSync, fchmodSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeSync } from 'node:fs'
import { dirname } from 'node:path'

const RETRY_PAUSES_MS = [10, 20, 50, 100, 200, 400, 800]

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** On Windows, virus scanners and indexers hold a file for a moment after it changes. */
export function retryWhileBusy<Result>(action: () => Result): Result {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return action()
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  return action()
}

export function writeAll(descriptor: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length;)
    done += writeSync(descriptor, bytes, done, bytes.length - done, position + done)
}

/** Makes a new name in the folder last through a power cut, where the system offers that. */
export function syncFolderOf(path: string): void {
  if (process.platform === 'win32') return
  const descriptor = openSync(dirname(path), 'r')
  try {
    fsyncSync(descriptor)
  } catch (error) {
    if (!['EINVAL', 'ENOTSUP'].includes(errorCode(error) ?? '')) throw error
  } finally {
    closeSync(descriptor)
  }
}

export function temporaryPathOf(path: string): string {
  return `${path}.saving`
}

/** Whatever happens, the path holds either its old bytes or all of the new ones. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const temporary = temporaryPathOf(path)
  const mode = statSync(path, { throwIfNoEntry: false })?.mode
  const descriptor = openSync(temporary, 'w', mode)
  try {
    try {
      if (mode !== undefined) keepMode(descriptor, mode)
      writeAll(descriptor, bytes, 0)
      fsyncSync(descriptor)
    } finally {
      closeSync(descriptor)
    }
    retryWhileBusy(() => renameSync(temporary, path))
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
  syncFolderOf(path)
}

function keepMode(descriptor: number, mode: number): void {
  try {
    fchmodSync(descriptor, mode)
  } catch {
    // Memory sticks and network shares have no modes to keep.
  }
}

/** A time as part of a file name: it sorts, and every system allows it. */
export function timeStamp(time: Date): string {
  return time.toISOString().replace(/[-:.]/g, '')
}

import {
  closeSync,
  constants,
  copyFileSync,
  fchmodSync,
  fsyncSync,
  openSync,
  renameSync,
  statSync,
  unlinkSync,
  writeSync,
} from 'node:fs'
import { basename, dirname } from 'node:path'

export const RETRY_PAUSES_MS = [10, 20, 50, 100, 200, 400, 800]

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** On Windows, virus scanners and indexers hold a file for a moment after it changes. */
export function mayBeBusy(error: unknown): boolean {
  return ['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '')
}

export function retryWhileBusy<Result>(action: () => Result): Result {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return action()
    } catch (error) {
      if (!mayBeBusy(error)) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  return action()
}

/** Not `rmSync`, which on Windows under Node 24.0 to 24.13.0 silently skips a path that is not plain ASCII. */
export function removeFile(path: string): void {
  try {
    unlinkSync(path)
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error
  }
}

/** Removes a file that does no harm if it stays. */
export function discardFile(path: string): void {
  try {
    removeFile(path)
  } catch {
    // The next opening clears it away.
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length;) {
    const written = writeSync(descriptor, bytes, done, bytes.length - done, position + done)
    if (written === 0) throw Object.assign(new Error('The disk took no bytes.'), { code: 'EIO' })
    done += written
  }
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

export function modeOf(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.mode
}

/** Whatever happens, the path holds either its old bytes or all of the new ones. */
export function replaceFile(path: string, bytes: Uint8Array, mode = modeOf(path)): void {
  const temporary = temporaryPathOf(path)
  const descriptor = createFile(temporary, mode)
  try {
    try {
      writeAll(descriptor, bytes, 0)
      fsyncSync(descriptor)
    } finally {
      closeSync(descriptor)
    }
    retryWhileBusy(() => renameSync(temporary, path))
  } catch (error) {
    discardFile(temporary)
    throw error
  }
  syncFolderOf(path)
}

export function createFile(path: string, mode: number | undefined): number {
  const descriptor = openSync(path, 'w', mode)
  try {
    if (mode !== undefined) fchmodSync(descriptor, mode)
  } catch {
    // Memory sticks and network shares have no modes to keep.
  }
  return descriptor
}

/** Copies a file that is about to be replaced to a name beside it, and gives that name. */
export function keepAside(path: string, why: 'unreadable' | 'altered', now: Date): string {
  const aside = `${path}.${why}-${timeStamp(now)}`
  copyFileSync(path, aside, constants.COPYFILE_EXCL)
  return basename(aside)
}

/** A time as part of a file name: it sorts, and every system allows it. */
export function timeStamp(time: Date): string {
  return time.toISOString().replace(/[-:.]/g, '')
}

import { accessSync, constants } from 'node:fs'
import { InputError } from '../../core/problem/input-error'
import { errorCode } from './disk'

const FULL = ['The disk is full, so this was not saved.', 'Free some space, then try again.']
const FORBIDDEN = [
  'The file or its folder is read-only, or you may not use it.',
  'Copy the file to a folder of your own, or ask for permission to write there.',
]
const BUSY = ['Another program, such as Excel, has the file open.', 'Close it there, then try again.']

const EXPLANATIONS: Record<string, string[] | undefined> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: ['The file has reached the largest size that this disk allows.', 'Move it to another disk.'],
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: FORBIDDEN,
  EBUSY: BUSY,
  ENOENT: ['The file or its folder is not there.', 'Check the name, and that its drive is connected.'],
  ENOTDIR: ['Part of this path is a file, not a folder.', 'Check the name.'],
  EISDIR: ['This is a folder, not a file.', 'Name a file inside it.'],
  ENAMETOOLONG: ['The name is too long.', 'Choose a shorter one.'],
  EIO: ['The disk reported a fault.', 'Save a copy to another disk, and have this one checked.'],
}

/** Runs `action`, and turns what the system says about a file into what the user can do about it. */
export function explainingDisk<Result>(file: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw explained(file, error)
  }
}

export function explained(file: string, error: unknown): unknown {
  const [cause, remedy] = (isHeldOpen(error) ? BUSY : EXPLANATIONS[errorCode(error) ?? '']) ?? []
  return cause ? new InputError(cause, remedy, { file }) : error
}

/** Windows refuses to rename over an open file with EPERM, as it does over a read-only one. */
function isHeldOpen(error: unknown): boolean {
  const { code, syscall, dest } = (error ?? {}) as NodeJS.ErrnoException & { dest?: string }
  if (code !== 'EPERM' || syscall !== 'rename' || dest === undefined) return false
  try {
    accessSync(dest, constants.W_OK)
    return true
  } catch {
    return false
  }
}

import { InputError } from '../../core/problem/input-error'
import { errorCode } from './disk'

const FULL = ['The disk is full, so this was not saved.', 'Free some space, then try again.']
const FORBIDDEN = [
  'The file or its folder is read-only, or you may not use it.',
  'Copy the file to a folder of your own, or ask for permission to write there.',
]

const EXPLANATIONS: Record<string, string[] | undefined> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: ['The file has reached the largest size that this disk allows.', 'Move it to another disk.'],
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: FORBIDDEN,
  EBUSY: ['Another program is using the file.', 'Close it there, then try again.'],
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
    const [cause, remedy] = EXPLANATIONS[errorCode(error) ?? ''] ?? []
    throw cause ? new InputError(cause, remedy, { file }) : error
  }
}

import { InputError } from '../../../core/problem/input-error'
import { checkSnapshot, keepUnreadable, putSnapshot } from '../../store/restore'
import type { NamedBytes } from '../context'
import { knownAs } from './home'
import type { Workspaces } from './workspaces'

/** Replaces the open workspace, or the one that failed to open, with a backup, and keeps what was there. */
export function restoreBackup(workspaces: Workspaces, id: string, backup: string): void {
  const { opened, failed, storage } = workspaces
  const path = [opened?.file.path, failed?.path].find((path) => path && knownAs(path).id === id)
  if (!path) throw new InputError('Another workspace has been opened since.', 'Open this one again first.')
  const snapshot = workspaces.backupsOf(path).read(backup)
  checkSnapshot(snapshot, backup, storage)

  let kept: string | undefined
  if (opened?.file.path === path) {
    opened.file.backUp('restore')
    workspaces.close()
  } else kept = keepUnreadable(path, storage.now())
  try {
    putSnapshot(path, snapshot)
  } finally {
    workspaces.openExisting(path)
  }
  if (kept) workspaces.notice(`The backup is restored. The file that would not open is kept as ${kept}.`)
}

/** A browser gives a file's bytes but not its place, so this opens a copy in the Loadline folder. */
export function openCopy(workspaces: Workspaces, { name, bytes }: NamedBytes): void {
  checkSnapshot(bytes, name, workspaces.storage)
  const path = workspaces.home.freePath(knownAs(name).name)
  putSnapshot(path, bytes)
  workspaces.open(path)
}

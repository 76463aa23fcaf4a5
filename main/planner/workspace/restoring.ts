import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { InputError } from '../../../core/problem/input-error'
import { checkSnapshot, keepUnreadable, putSnapshot } from '../../store/restore'
import type { NamedBytes } from '../context'
import { knownAs } from './home'
import type { Workspaces } from './workspaces'

/** The path of the open workspace or of the one that failed to open, which need not be on the disk any more. */
export function pathAtHand({ opened, failed }: Workspaces, id: string): string | undefined {
  return [opened?.file.path, failed?.path].find((path) => path && knownAs(path).id === id)
}

/** Replaces the open workspace, or the one that failed to open, with a backup, and keeps what was there. */
export function restoreBackup(workspaces: Workspaces, id: string, backup: string): void {
  const { opened, storage } = workspaces
  const path = pathAtHand(workspaces, id)
  if (!path) throw superseded()
  const snapshot = soundBackup(workspaces, path, backup)

  if (!existsSync(dirname(path))) {
    const place = openInHome(workspaces, { name: path, bytes: snapshot })
    return workspaces.notice(
      `The folder ${dirname(path)} is not there, so the backup is restored as ${place}.`,
    )
  }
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

export function openAllTheSame(workspaces: Workspaces, id: string): void {
  const { failed } = workspaces
  if (!failed || knownAs(failed.path).id !== id) throw superseded()
  workspaces.open(failed.path, { acceptAltered: failed.reason === 'altered' })
}

/** A browser gives a file's bytes but not its place, so this opens a copy in the Loadline folder. */
export function openCopy(workspaces: Workspaces, file: NamedBytes): void {
  // A wrong checksum is told when the copy opens, which lets the user open it all the same.
  checkSnapshot(file.bytes, file.name, workspaces.storage)
  openInHome(workspaces, file)
}

function openInHome(workspaces: Workspaces, { name, bytes }: NamedBytes): string {
  const path = workspaces.home.freePath(knownAs(name).name)
  putSnapshot(path, bytes)
  workspaces.open(path)
  return path
}

function soundBackup(workspaces: Workspaces, path: string, backup: string): Uint8Array {
  const bytes = workspaces.backupsOf(path).read(backup)
  if (checkSnapshot(bytes, backup, workspaces.storage)) return bytes
  throw new InputError(
    'This backup is damaged: its checksum does not match.',
    'Choose another from the list.',
    {
      file: backup,
    },
  )
}

function superseded(): InputError {
  return new InputError('Another workspace has been opened since.', 'Open this one again first.')
}

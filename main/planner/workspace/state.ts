import type { Backup } from '../../store/backups'
import type { WorkspaceKind } from '../context'
import { knownAs, type KnownWorkspace } from './home'
import type { FailureReason, Workspaces } from './workspaces'

interface WorkspaceState {
  /** `opening` changes whenever the screens should start afresh. */
  open:
    | (KnownWorkspace & {
        opening: string
        kind: WorkspaceKind
        sample: boolean
        clock: boolean
        empty: boolean
        /** Whether 'workspace.begin' would switch the clock on. */
        awaitsClock: boolean
      })
    | null
  /** The last workspace that would not open, why, and the backups that could replace it. */
  failed: (KnownWorkspace & { message: string; reason: FailureReason; backups: Backup[] }) | null
  /** Why the open workspace's file cannot be kept up to date. If `stopped`, changes are refused too. */
  trouble: { message: string; stopped: boolean } | null
  /** What the user should know: a recovery after a crash, a backup that could not be made. */
  notices: string[]
  /** Where new workspaces go. */
  folder: string
  /** Whether the host has the system's file dialogs. */
  nativeDialogs: boolean
}

export function stateOf(workspaces: Workspaces): WorkspaceState {
  const { opened, opening, failed, notices, home, dialogs } = workspaces
  return {
    open: opened
      ? {
          ...knownAs(opened.file.path),
          opening,
          kind: opened.kind,
          sample: opened.sample,
          clock: opened.clock,
          empty: opened.isEmpty(),
          awaitsClock: opened.awaitsClock,
        }
      : null,
    failed: failed
      ? {
          ...knownAs(failed.path),
          message: failed.message,
          reason: failed.reason,
          backups: failed.reason === 'in-use' ? [] : workspaces.backupsOf(failed.path).list(),
        }
      : null,
    trouble: opened?.file.trouble
      ? { message: opened.file.trouble, stopped: !opened.file.isWritable() }
      : null,
    notices,
    folder: home.folder,
    nativeDialogs: dialogs !== undefined,
  }
}

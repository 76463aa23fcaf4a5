import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { InputError } from '../../../core/problem/input-error'
import { Backups } from '../../store/backups'
import { ChecksumMismatch } from '../../store/load-snapshot'
import type { OpenOptions } from '../../store/load-workspace'
import { WorkspaceInUse } from '../../store/lock'
import { MIGRATIONS } from '../../store/migrations'
import type { Sqlite } from '../../store/sqlite'
import type { Storage } from '../../store/storage'
import type { WorkspaceKind } from '../context'
import { Home, truePath } from './home'
import { OpenWorkspace, type WorkspaceTraits } from './open-workspace'

/** The system's own dialogs, where the host has them. Each gives a path, or null if the user cancels. */
export interface FileDialogs {
  pickWorkspace(folder: string): Promise<string | null>
  placeWorkspace(suggestion: string): Promise<string | null>
  pickFolder(title: string, suggestion: string): Promise<string | null>
}

export interface WorkspaceSettings {
  home: string
  sqlite: Sqlite
  now(): Date
  dialogs?: FileDialogs
}

/** Why a workspace would not open, as far as that changes what can be done about it. */
export type FailureReason = 'in-use' | 'altered' | 'gone' | 'other'

/** Which workspace is open. One that fails to open never disturbs the one that is. */
export class Workspaces {
  readonly home: Home
  readonly storage: Storage
  readonly dialogs: FileDialogs | undefined
  opened: OpenWorkspace | undefined
  /** Differs for each opening, so that a page knows when to start afresh. */
  opening = ''
  /** The last workspace that would not open, which one of its backups may replace. */
  failed: { path: string; message: string; reason: FailureReason } | undefined
  notices: string[] = []
  /** The workspace that was named from outside the page, as with --workspace. */
  named: string | undefined

  constructor(
    { home, sqlite, now, dialogs }: WorkspaceSettings,
    private readonly listener: { onClose(): void; onChange(): void },
  ) {
    this.home = new Home(home)
    this.storage = { sqlite, now, migrations: MIGRATIONS, backupRoot: this.home.backupRoot }
    this.dialogs = dialogs
  }

  current(): OpenWorkspace {
    if (!this.opened) throw new InputError('No workspace is open.', 'Open one, or make a new one.')
    return this.opened
  }

  /** Opens or makes the named workspace; with no name, the last one used or a first one. */
  resume(path?: string): void {
    const last = this.home.recent().at(0)
    if (path === undefined && last !== undefined) return this.reopen(last)
    this.noting(path ?? this.home.folder, () => {
      const named = path === undefined ? undefined : (this.named = truePath(path))
      const chosen = named ?? this.home.known().at(0)?.path ?? this.home.freePath('My shop')
      // Backups show that a workspace was here and has gone, so no empty one is made in its place.
      if (this.backupsOf(chosen).latestTime()) this.openExisting(chosen)
      else this.open(chosen)
    })
  }

  reopen(path: string): void {
    this.noting(path, () => this.openExisting(path))
  }

  /** Never makes an empty workspace in the place of one that has gone. */
  openExisting(path: string): void {
    if (existsSync(path)) return void this.open(path)
    const error = new InputError(
      'The workspace is no longer there.',
      'Connect its drive and try again, open it from its new place, or restore a backup.',
      { file: path },
    )
    this.fail(path, error)
    throw error
  }

  /** Makes the file if it is not there. */
  open(given: string, options: OpenOptions = {}): OpenWorkspace {
    const path = truePath(given)
    if (this.opened?.file.path === path) {
      if (this.opened.file.isWritable()) return this.opened
      this.close()
    }
    const outdated = this.notices.length
    let next: OpenWorkspace
    try {
      const onNotice = (notice: string): void => this.notice(notice)
      next = new OpenWorkspace(
        path,
        this.storage,
        { onNotice, onTroubleChange: this.listener.onChange },
        options,
      )
    } catch (error) {
      this.fail(path, error)
      throw error
    }
    this.close()
    this.opened = next
    this.failed = undefined
    this.notices = this.notices.slice(outdated)
    this.home.remember(path)
    this.renew()
    return next
  }

  create(path: string, kind: WorkspaceKind, traits: WorkspaceTraits = {}): void {
    if (existsSync(path))
      throw new InputError('A new workspace never replaces a file.', 'Choose another name.', { file: path })
    const hadBackups = this.backupsOf(truePath(path)).latestTime() !== undefined
    this.open(path).setKind(kind, traits)
    if (hadBackups)
      this.notice(
        'An earlier workspace of this name was deleted or moved. "Restore a backup" still lists its backups.',
      )
    this.renew()
  }

  /** Gives a new shop its clock, and leaves any other workspace as it is. */
  begin(): void {
    if (!this.opened?.awaitsClock || !this.opened.file.isWritable()) return
    this.opened.setKind('shop', { clock: true })
    this.listener.onChange()
  }

  backupsOf(path: string): Backups {
    return new Backups(this.home.backupRoot, path)
  }

  /** Has every page start afresh. */
  renew(): void {
    this.opening = randomUUID()
    this.listener.onChange()
  }

  dismiss(): void {
    this.notices = []
    if (this.opened) this.failed = undefined
    this.listener.onChange()
  }

  /** Gives the notices that closing raised, for a host whose page will not be there to show them. */
  close(): string[] {
    const told = this.notices.length
    this.listener.onClose()
    this.opened?.close()
    this.opened = undefined
    return this.notices.slice(told)
  }

  notice(notice: string): void {
    if (this.notices.at(-1) === notice) return
    this.notices.push(notice)
    this.listener.onChange()
  }

  /** For an opening that no page asked for: its fault is left in `failed` for the page to find. */
  private noting(path: string, open: () => void): void {
    const before = this.failed
    try {
      open()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      if (this.failed === before) this.fail(resolve(path), error)
    }
  }

  private fail(path: string, error: unknown): void {
    if (error instanceof InputError)
      this.failed = { path, message: error.message, reason: reasonOf(path, error) }
    this.listener.onChange()
  }
}

function reasonOf(path: string, error: InputError): FailureReason {
  if (error instanceof WorkspaceInUse) return 'in-use'
  if (error instanceof ChecksumMismatch) return 'altered'
  return existsSync(path) ? 'other' : 'gone'
}

import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import { replaceFile } from '../../store/disk'
import { explainingDisk } from '../../store/disk-fault'
import { safeFileName } from '../file-name'

export const EXTENSION = 'loadline'
const MOST_RECENT = 12

/** The page shows the path, but asks for the workspace only by its id. */
export interface KnownWorkspace {
  id: string
  name: string
  path: string
}

export function knownAs(path: string): KnownWorkspace {
  const id = createHash('sha256').update(path).digest('hex').slice(0, 16)
  return { id, name: basename(path, `.${EXTENSION}`), path }
}

/** One spelling for each file, so that a link to it shares its lock and its journal. */
export function truePath(path: string): string {
  const full = resolve(path)
  return explainingDisk(full, () =>
    existsSync(full) ? realpathSync(full) : join(realpathSync(dirname(full)), basename(full)),
  )
}

/** The user's Loadline folder: new workspaces, all backups, and the list of recent workspaces. */
export class Home {
  readonly backupRoot: string
  private readonly recentFile: string

  constructor(readonly folder: string) {
    this.backupRoot = join(folder, 'Backups')
    this.recentFile = join(folder, 'recent.json')
  }

  /** The recent workspaces that are still there, latest first, then the others in this folder. */
  known(): KnownWorkspace[] {
    const here = this.names()
      .filter((name) => name.endsWith(`.${EXTENSION}`))
      .map((name) => join(this.folder, name))
    const paths = [...this.recent(), ...here.sort()].filter((path) => existsSync(path))
    return [...new Set(paths.map(truePath))].map(knownAs)
  }

  pathOf(id: string): string {
    const found = this.known().find((workspace) => workspace.id === id)
    if (!found)
      throw new InputError('That workspace has been moved or deleted.', 'Open it from its new place.')
    return found.path
  }

  /** Where this user's choice of folders and tokens for a workspace is kept. */
  connectionsFile(workspace: string): string {
    return join(this.folder, 'Connections', `${knownAs(workspace).id}.json`)
  }

  /** A path in this folder that no workspace has yet, and that brings no deleted one's connections with it. */
  freePath(name: string): string {
    this.make()
    const stem = knownAs(safeFileName(`${name}.${EXTENSION}`)).name
    for (let copy = 1; ; copy++) {
      const path = join(this.folder, `${stem}${copy > 1 ? ` ${copy}` : ''}.${EXTENSION}`)
      if (!existsSync(path) && !existsSync(this.connectionsFile(truePath(path)))) return path
    }
  }

  recent(): string[] {
    try {
      return z
        .object({ recent: z.array(z.string()) })
        .parse(JSON.parse(readFileSync(this.recentFile, 'utf8'))).recent
    } catch {
      return []
    }
  }

  remember(path: string): void {
    const recent = [...new Set([path, ...this.recent()])].slice(0, MOST_RECENT)
    try {
      this.make()
      replaceFile(this.recentFile, Buffer.from(JSON.stringify({ recent }, null, 2)))
    } catch {
      // The list is a convenience: the workspace itself has opened.
    }
  }

  private names(): string[] {
    try {
      return readdirSync(this.folder)
    } catch {
      return []
    }
  }

  private make(): void {
    explainingDisk(this.folder, () => mkdirSync(this.folder, { recursive: true, mode: 0o700 }))
  }
}

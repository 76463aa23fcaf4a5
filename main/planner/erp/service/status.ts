import type { Context } from '../../context'
import { API_ROOT } from '../api/operations'
import { latestEntries } from '../watch/ledger'
import type { WaitReason } from '../watch/take-file'
import type { Connections } from './connections'

const FILES_LISTED = 20

export interface FolderStatus {
  on: boolean
  folder: string | null
  /** It was named on the command line, for this run. */
  byFlag: boolean
  trouble: string | null
}

export interface ErpStatus {
  /** Whether the host can show the system's dialog for a folder. */
  canPickFolders: boolean
  watch: FolderStatus & {
    assign: boolean
    waiting: (WaitReason & { name: string })[]
    /** Latest first. Only one that is `present` in the folder can be read again. */
    files: { name: string; at: number; summary: string; notes: string[]; present: boolean }[]
  }
  publish: FolderStatus & { publishedAt: number | null }
  api: {
    on: boolean
    port: number
    /** Whether LOADLINE_API_TOKEN holds for this workspace. */
    byFlag: boolean
    address: string | null
    trouble: string | null
    tokens: { id: string; name: string; madeAt: number }[]
  }
}

export function apiAddress({ door, flags, settings }: Connections): string | null {
  const isOn = settings.api.on || flags.tokenHash !== undefined
  return isOn && door?.port !== undefined ? `http://127.0.0.1:${door.port}${API_ROOT}` : null
}

export function statusOf({ store }: Context, connections: Connections, canPickFolders: boolean): ErpStatus {
  const { settings, flags, watcher, publisher, door } = connections
  const folder = (part: 'watch' | 'publish', trouble: string | null = null): FolderStatus => ({
    on: settings[part].on,
    folder: settings[part].folder ?? null,
    byFlag: flags[part] !== undefined,
    trouble,
  })
  return {
    canPickFolders,
    watch: {
      ...folder('watch', watcher?.trouble),
      assign: settings.watch.assign,
      waiting: watcher?.waiting() ?? [],
      files: latestEntries(store, FILES_LISTED).map(({ name, at, receipt: { summary, notes } }) => ({
        name,
        at,
        summary,
        notes,
        present: watcher?.has(name) ?? false,
      })),
    },
    publish: { ...folder('publish', publisher?.trouble), publishedAt: publisher?.publishedAt ?? null },
    api: {
      ...settings.api,
      byFlag: flags.tokenHash !== undefined,
      address: apiAddress(connections),
      trouble: door?.trouble ?? null,
      tokens: settings.tokens.map(({ id, name, madeAt }) => ({ id, name, madeAt })),
    },
  }
}

/** What needs a person, in whole sentences. */
export function concernsOf({ watcher, publisher, door }: Connections): {
  waiting: string[]
  troubles: string[]
} {
  return {
    waiting: watcher?.waiting().map(({ name, message }) => `${name} waits. ${message}`) ?? [],
    troubles: [watcher, publisher, door].flatMap((part) => part?.trouble ?? []),
  }
}

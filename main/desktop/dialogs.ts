import { app, dialog, type BrowserWindow } from 'electron'
import { homedir } from 'node:os'
import { extname, join } from 'node:path'
import type { NamedBytes } from '../planner/context'
import { EXTENSION } from '../planner/workspace/home'
import type { FileDialogs } from '../planner/workspace/workspaces'
import { replaceFile } from '../store/disk'
import { explainingDisk } from '../store/disk-fault'
import { refuseIfInUse } from '../store/lock'

const WORKSPACES = [{ name: 'Loadline workspace', extensions: [EXTENSION] }]

export function workspaceDialogs(window: BrowserWindow): FileDialogs {
  return {
    async pickWorkspace(folder) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title: 'Open a workspace',
        defaultPath: folder,
        filters: WORKSPACES,
        properties: ['openFile'],
      })
      return canceled ? null : filePaths[0]
    },
    async pickFolder(title, suggestion) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        defaultPath: suggestion,
        properties: ['openDirectory', 'createDirectory'],
      })
      return canceled ? null : filePaths[0]
    },
    async placeWorkspace(suggestion) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title: 'New workspace',
        defaultPath: suggestion,
        filters: WORKSPACES,
        properties: ['createDirectory'],
      })
      if (canceled) return null
      // Linux dialogs do not add the extension.
      return extname(filePath) === `.${EXTENSION}` ? filePath : `${filePath}.${EXTENSION}`
    },
  }
}

/** False if the user cancels. */
export async function saveByDialog(window: BrowserWindow, { name, bytes }: NamedBytes): Promise<boolean> {
  const extension = extname(name).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(documentsFolder(), name),
    filters: extension ? [{ name: `.${extension}`, extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled) return false
  explainingDisk(filePath, () => {
    refuseIfInUse(filePath)
    replaceFile(filePath, bytes)
  })
  return true
}

function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    // Electron throws when the folder is redirected to a place that is not there, such as an absent network drive.
    return homedir()
  }
}

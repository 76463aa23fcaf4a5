import { Menu, type BrowserWindow, type ContextMenuParams, type MenuItemConstructorOptions } from 'electron'

/** Electron has no menu on a right click unless the app makes one. */
export function offerContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, target) => {
    const items = itemsFor(target)
    if (items.length) Menu.buildFromTemplate(items).popup({ window })
  })
}

function itemsFor({ isEditable, selectionText, editFlags }: ContextMenuParams): MenuItemConstructorOptions[] {
  if (!isEditable) return selectionText ? [{ role: 'copy' }] : []
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ]
}

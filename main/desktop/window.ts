import { BrowserWindow, dialog, nativeTheme, screen } from 'electron'
import { join } from 'node:path'
import type { PageEvent } from '../planner/protocol'
import type { Channel } from './channels'

const USUAL = { width: 1360, height: 860 }
/** The width that the desk's figures need, and a height that fits above the taskbar of a 1080p screen at 175%. */
const LEAST = { width: 1100, height: 540 }

export function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    title: 'Loadline',
    icon: join(import.meta.dirname, '../../resources/icon.png'),
    width: Math.min(USUAL.width, room.width),
    height: Math.min(USUAL.height, room.height),
    minWidth: Math.min(LEAST.width, room.width),
    minHeight: Math.min(LEAST.height, room.height),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#11161c' : '#f3f5f7',
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/bridge.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  })
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window)
  })
  return window
}

export function sendToPage(window: BrowserWindow, event: PageEvent): void {
  if (!window.isDestroyed()) window.webContents.send('loadline:event' satisfies Channel, event)
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.focus()
}

async function offerReload(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window stopped working.',
    detail: 'Everything that it showed as done had been written to disk.',
    buttons: ['Reload', 'Quit'],
  })
  if (response === 0) window.webContents.reload()
  else window.close()
}

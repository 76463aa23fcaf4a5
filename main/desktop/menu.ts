import type { MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '../planner/protocol'
import type { KnownWorkspace } from '../planner/workspace/home'
import { DEV_SERVER } from './dev-server'

interface MenuActions {
  command(command: MenuCommand): void
  open(path: string): void
}

const SCREENS: [string, MenuCommand][] = [
  ['Today', 'go-today'],
  ['Log', 'go-log'],
  ['Training', 'go-training'],
  ['Data', 'go-data'],
  ['Import', 'go-import'],
  ['ERP', 'go-erp'],
]
const LINE: Item = { type: 'separator' }

export function menuTemplate(recent: KnownWorkspace[], actions: MenuActions): Item[] {
  const mac = process.platform === 'darwin'
  const item = (label: string, command: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => actions.command(command),
  })
  const file: Item[] = [
    item('&New Workspace…', 'new-workspace', 'CmdOrCtrl+N'),
    item('&Open Workspace…', 'open-workspace', 'CmdOrCtrl+O'),
    {
      label: 'Open &Recent',
      enabled: recent.length > 0,
      // A single & would mark the next letter as the item's key.
      submenu: recent.map(({ name, path }) => ({
        label: name.replaceAll('&', '&&'),
        click: () => actions.open(path),
      })),
    },
    LINE,
    item('&Save a Copy…', 'save-copy', 'CmdOrCtrl+Shift+S'),
    item('Restore a &Backup…', 'restore-backup'),
    LINE,
    item('&Print…', 'print', 'CmdOrCtrl+P'),
    LINE,
    { role: mac ? 'close' : 'quit' },
  ]
  const view: Item[] = [
    // On a Mac, Option with a digit types a character.
    ...SCREENS.map(([label, command], index) => item(label, command, `${mac ? 'Cmd' : 'Alt'}+${index + 1}`)),
    LINE,
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'togglefullscreen' },
    LINE,
    { role: 'reload' },
  ]
  if (DEV_SERVER) view.push({ role: 'toggleDevTools' })
  const menus: Item[] = [
    { label: '&File', submenu: file },
    { role: 'editMenu' },
    { label: '&View', submenu: view },
  ]
  return mac
    ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }]
    : [...menus, { label: '&Help', submenu: [{ role: 'about' }] }]
}

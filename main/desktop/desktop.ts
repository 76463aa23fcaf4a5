import { app, dialog, Menu } from 'electron'
import { description, productName, version } from '../../package.json'
import { apiHost, takeGivenToken } from '../browser/api-host'
import { readPageFiles } from '../browser/page-files'
import type { ErpFlags } from '../planner/erp/service/settings'
import { startPlanner } from '../planner/service/start-planner'
import { confineSession } from './confinement'
import { offerContextMenu } from './context-menu'
import { DEV_SERVER } from './dev-server'
import { workspaceDialogs } from './dialogs'
import { answerPage } from './ipc'
import { menuTemplate } from './menu'
import { PAGE_URL, servePage } from './page-protocol'
import { runInProcess } from './task-process'
import { bringForward, createWindow, sendToPage } from './window'

/** Brings the window forward, on the given workspace if there is one. */
export type Show = (workspace?: string) => void

/** Joins one window to one planner. Electron must be ready. */
export async function startDesktop(workspace: string | undefined, flags: ErpFlags): Promise<Show> {
  const token = takeGivenToken()
  confineSession()
  if (!DEV_SERVER) servePage(readPageFiles())
  const window = createWindow()
  offerContextMenu(window)
  app.setAboutPanelOptions({
    applicationName: productName,
    applicationVersion: version,
    credits: description,
  })
  const planner = await startPlanner(workspaceDialogs(window), runInProcess)
  const { workspaces, connections } = planner

  const show: Show = (path) => {
    if (path !== undefined) workspaces.resume(path)
    bringForward(window)
  }
  const buildMenu = (): void => {
    const template = menuTemplate(workspaces.home.known(), {
      command: (command) => sendToPage(window, { type: 'menu', command }),
      open: (path) => workspaces.reopen(path),
    })
    Menu.setApplicationMenu(Menu.buildFromTemplate(template))
  }

  workspaces.resume(workspace)
  await connections.start({ ...flags, token }, apiHost(connections))
  buildMenu()
  answerPage(window, planner)
  planner.listen((event) => {
    sendToPage(window, event)
    if (event.type === 'change' && event.topic === 'workspace') buildMenu()
  })
  app.on('will-quit', () => {
    const notices = planner.close()
    if (notices.length) dialog.showErrorBox('The workspace was not closed normally', notices.join('\n\n'))
  })
  // Windows sends this one instead when it shuts down, and a dialog would hold that up.
  window.on('session-end', () => planner.close())
  // A load that a reload or a quit interrupts rejects, and nothing is wrong then.
  window.loadURL(PAGE_URL).catch(console.error)
  return show
}

import { app, dialog } from 'electron'
import { z } from 'zod'
import { failureOf } from '../planner/failure'
import { erpArguments, workspaceArgument } from './arguments'
import { confineRenderers } from './confinement'
import { startDesktop, type Show } from './desktop'
import { DEV_SERVER } from './dev-server'
import { registerPageScheme } from './page-protocol'

const handoverSchema = z.object({ workspace: z.string().optional() })

function run(): void {
  let workspace = workspaceArgument(process.argv.slice(1))
  // A second instance hands its workspace to the first; its own argv would arrive reordered.
  // A restart in development starts the next instance before the last has gone.
  if (!DEV_SERVER && !app.requestSingleInstanceLock(workspace ? { workspace } : {})) return app.quit()

  registerPageScheme()
  confineRenderers()
  // Not awaited at the top level, where Electron would never become ready.
  const started = app
    .whenReady()
    .then(() => startDesktop(workspace, erpArguments(process.argv.slice(1))))
    .catch(giveUp)
  const show: Show = (path) => void started.then((showStarted) => showStarted?.(path))

  app.on('second-instance', (_event, _argv, _folder, handover) =>
    show(handoverSchema.safeParse(handover).data?.workspace),
  )
  app.on('open-file', (event, path) => {
    event.preventDefault()
    if (app.isReady()) show(path)
    else workspace = path
  })
  app.on('window-all-closed', () => app.quit())
}

function giveUp(error: unknown): undefined {
  dialog.showErrorBox('Loadline could not start', failureOf(error).message)
  app.exit(1)
}

run()

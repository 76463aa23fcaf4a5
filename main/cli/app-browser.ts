import { apiHost, takeGivenToken } from '../browser/api-host'
import { startBrowserHost } from '../browser/host'
import { openBrowser } from '../browser/open-browser'
import { readPageFiles } from '../browser/page-files'
import { apiAddress, concernsOf } from '../planner/erp/service/status'
import type { Planner } from '../planner/service/planner'
import { startPlanner } from '../planner/service/start-planner'
import { stateOf } from '../planner/workspace/state'
import type { AppFlags } from './app-flags'

/** Serves the app until the process is told to stop, and then leaves the workspace as one file. */
export async function serveInBrowser({
  workspace,
  port = 0,
  open,
  watch,
  publish,
  autoAssign,
}: AppFlags): Promise<void> {
  const token = takeGivenToken()
  const planner = await startPlanner()
  const host = await startBrowserHost(planner, readPageFiles(), port)
  const stop = (): void => {
    host.close()
    for (const notice of planner.close()) console.error(notice)
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)

  if (!resume(planner, workspace)) {
    process.exitCode = 1
    return stop()
  }
  const { connections, workspaces } = planner
  reportConcerns(planner)
  await connections.start({ watch, publish, autoAssign, token }, apiHost(connections, host.port))
  console.log(`Loadline is at ${host.url}`)
  if ((watch ?? publish ?? token) && workspaces.opened?.kind !== 'shop')
    console.error('The watched folder, the published plan and the API wait until a shop workspace is open.')
  const address = apiAddress(connections)
  if (address) console.log(`Programs can use the API under ${address} with a token.`)
  console.log('Keep this window open while you work. Press Ctrl+C to stop.')
  if (open) openBrowser(host.launchUrl)
}

/** False if the named workspace would not open and the page has no remedy to offer. */
function resume({ workspaces }: Planner, workspace: string | undefined): boolean {
  workspaces.resume(workspace)
  const { failed, notices } = stateOf(workspaces)
  for (const notice of notices) console.error(notice)
  if (failed) console.error(failed.message)
  return !failed || workspace === undefined || failed.backups.length > 0 || failed.reason === 'altered'
}

/** Nobody may have the page open, so a file that waits is told here too, once. */
function reportConcerns(planner: Planner): void {
  let told: string[] = []
  planner.listen((event) => {
    if (event.type !== 'change' || event.topic !== 'erp') return
    const concerns = Object.values(concernsOf(planner.connections)).flat()
    for (const concern of concerns) if (!told.includes(concern)) console.error(concern)
    told = concerns
  })
}

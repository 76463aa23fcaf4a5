import { startBrowserHost } from '../browser/host'
import { openBrowser } from '../browser/open-browser'
import { readPageFiles } from '../browser/page-files'
import type { Planner } from '../planner/service/planner'
import { startPlanner } from '../planner/service/start-planner'
import { stateOf } from '../planner/workspace/state'
import type { AppFlags } from './app-flags'

/** Serves the app until the process is told to stop, and then leaves the workspace as one file. */
export async function serveInBrowser({ workspace, port = 0, open }: AppFlags): Promise<void> {
  const planner = await startPlanner()
  const host = await startBrowserHost(planner, readPageFiles(), port)
  const stop = (): void => {
    host.close()
    for (const notice of planner.workspaces.close()) console.error(notice)
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)

  if (!resume(planner, workspace)) {
    process.exitCode = 1
    return stop()
  }
  console.log(`Loadline is at ${host.url}`)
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

import { app, session } from 'electron'
import { DEV_SERVER } from './dev-server'
import { PAGE_URL } from './page-protocol'

/** In development the page also needs Vite's socket for hot reload, and the developer tools. */
const REACHABLE = DEV_SERVER ? [PAGE_URL, PAGE_URL.replace('http', 'ws'), 'devtools://'] : [PAGE_URL]

/**
 * Must run before Electron is ready. The window asks for the sandbox itself: `app.enableSandbox()` would also
 * remove the --no-sandbox that an AppImage's launcher adds where the system allows no sandbox, leaving the page blank.
 */
export function confineRenderers(): void {
  // Chromium would otherwise look for a proxy on the network.
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.on('will-frame-navigate', (event) => {
      const reloads = event.isMainFrame && event.url === PAGE_URL
      if (!reloads) event.preventDefault()
    })
  })
}

/** Electron grants every permission unless it is told otherwise. */
export function confineSession(): void {
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.setDevicePermissionHandler(() => false)
  defaultSession.on('will-download', (event) => event.preventDefault())
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !REACHABLE.some((start) => url.startsWith(start)) }),
  )
  // The spell checker downloads a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
}

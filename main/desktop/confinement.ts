import { app, session } from 'electron'
import { PAGE_URL } from './page-protocol'

/** Must run before Electron is ready. */
export function confineRenderers(): void {
  app.enableSandbox()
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
    decide({ cancel: !url.startsWith(PAGE_URL) }),
  )
  // The spell checker downloads a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
}

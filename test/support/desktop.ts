import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { expect, onTestFinished, vi } from 'vitest'
import { electronStandIn } from './electron-stand-in'
import { temporaryFolder } from './planner'

const BUILT_MAIN = '../../out/main/desktop.js'

/** Loads the built main bundle against the stand-in. */
export async function loadDesktop({ args = [] as string[], firstInstance = true } = {}) {
  const home = temporaryFolder()
  const { electron, seen } = electronStandIn(home, { firstInstance })
  const argv = process.argv
  process.argv = ['electron', '.', ...args]
  vi.stubEnv('LOADLINE_HOME', home)
  vi.resetModules()
  vi.doMock('electron', () => electron)
  onTestFinished(() => {
    electron.app.quit()
    process.argv = argv
    vi.unstubAllEnvs()
    vi.unstubAllGlobals()
  })
  await import(BUILT_MAIN)
  return { home, electron, seen }
}

/** The same, with the built preload run as a sandbox runs it, and the page's own client on top. */
export async function openDesktop(options?: Parameters<typeof loadDesktop>[0]) {
  const loaded = await loadDesktop(options)
  const { seen } = loaded
  await expect.poll(() => seen.errors[0] ?? seen.windows[0]?.url).toBe('loadline://app/')
  const [window] = seen.windows
  const ownFrame = { sender: window.webContents, senderFrame: { origin: 'loadline://app', parent: null } }
  const invokeAs = async (source: object, channel: string, ...values: unknown[]) =>
    seen.channels.get(channel)!({ ...ownFrame, ...source } as never, ...structuredClone(values))

  const exposed: Record<string, object> = {}
  const inPreload = {
    contextBridge: { exposeInMainWorld: (name: string, api: object) => (exposed[name] = api) },
    ipcRenderer: Object.assign(window.webContents.page, { invoke: invokeAs.bind(null, {}) }),
  }
  runInNewContext(readFileSync(window.options.webPreferences!.preload!, 'utf8'), {
    require(name: string) {
      if (name !== 'electron') throw new Error(`A sandboxed preload cannot load ${name}.`)
      return inPreload
    },
  })
  vi.stubGlobal('loadline', exposed.loadline)
  return { ...loaded, window, exposed, invokeAs, client: await import('../../renderer/shared/client') }
}

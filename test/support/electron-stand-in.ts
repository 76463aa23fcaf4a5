// Type-checked with the main process, so each member must fit Electron's own declaration of it.
import type * as Electron from 'electron'
import { EventEmitter } from 'node:events'
import { StandInUtilityProcess } from './utility-process'

type Part<Real, Members extends keyof Real> = Pick<Real, Members>
type Given<Method> = Method extends (handler: infer Handler) => unknown ? NonNullable<Handler> : never
type Session = Electron.Session

class StandInContents extends EventEmitter implements Part<Electron.WebContents, 'send' | 'reload'> {
  readonly page = new EventEmitter()
  openHandler: Given<Electron.WebContents['setWindowOpenHandler']> | undefined
  reloads = 0
  setWindowOpenHandler: Electron.WebContents['setWindowOpenHandler'] = (handler) =>
    (this.openHandler = handler)
  send = (channel: string, ...values: unknown[]) =>
    void this.page.emit(channel, { sender: this }, ...structuredClone(values))
  reload = () => void this.reloads++
}

/** As much of Electron as the shell uses. It keeps Electron's rules on what must precede or follow `ready`. */
export function electronStandIn(documents: string, { firstInstance = true } = {}) {
  const seen = {
    ready: false,
    quit: false,
    about: undefined as Electron.AboutPanelOptionsOptions | undefined,
    popups: [] as Electron.MenuItemConstructorOptions[][],
    processes: [] as StandInUtilityProcess[],
    /** The heap of each utility process from now on. */
    heapMegabytes: 4096,
    /** Where the last save dialog began. */
    suggestedPath: undefined as string | undefined,
    spellChecking: true,
    handover: undefined as unknown,
    windows: [] as BrowserWindow[],
    schemes: [] as Electron.CustomScheme[],
    protocols: new Map<string, Parameters<Electron.Protocol['handle']>[1]>(),
    channels: new Map<string, Parameters<Electron.IpcMain['handle']>[1]>(),
    menu: [] as Electron.MenuItemConstructorOptions[],
    errors: [] as string[],
    /** What the user chooses in the next file dialog; null cancels. */
    chosenPath: null as string | null,
    permissionRequest: undefined as Given<Session['setPermissionRequestHandler']> | undefined,
    permissionCheck: undefined as Given<Session['setPermissionCheckHandler']> | undefined,
    devicePermission: undefined as Given<Session['setDevicePermissionHandler']> | undefined,
    beforeRequest: undefined as Given<Electron.WebRequest['onBeforeRequest']> | undefined,
  }
  const only = (time: 'before' | 'after', name: string) => {
    if (seen.ready !== (time === 'after')) throw new Error(`${name} may be used only ${time} ready.`)
  }
  const ready = new Promise<void>((resolve) => setImmediate(resolve))
  const events = new EventEmitter()

  const app = Object.assign(
    events,
    {
      whenReady: () => ready.then(() => void (seen.ready = true)),
      isReady: () => seen.ready,
      requestSingleInstanceLock(handover) {
        seen.handover = handover
        return firstInstance
      },
      setAboutPanelOptions: (options) => void (seen.about = options),
      getPath: () => documents,
      quit() {
        seen.quit = true
        events.emit('will-quit')
      },
      exit: () => void (seen.quit = true),
    } satisfies Partial<Electron.App>,
    {
      commandLine: {
        appendSwitch: () => only('before', 'appendSwitch'),
      } satisfies Partial<Electron.CommandLine>,
    },
  )

  class BrowserWindow
    extends EventEmitter
    implements Part<Electron.BrowserWindow, 'loadURL' | 'isDestroyed' | 'isMinimized' | 'restore' | 'focus'>
  {
    readonly webContents = new StandInContents()
    url: string | undefined
    focused = false
    constructor(readonly options: Electron.BrowserWindowConstructorOptions) {
      super()
      only('after', 'BrowserWindow')
      seen.windows.push(this)
      events.emit('web-contents-created', {}, this.webContents)
    }
    loadURL = async (url: string) => void (this.url = url)
    isDestroyed = () => seen.quit
    isMinimized = () => false
    restore = () => undefined
    focus = () => void (this.focused = true)
  }

  const defaultSession = Object.assign(
    new EventEmitter(),
    {
      setPermissionRequestHandler: (handler) => void (seen.permissionRequest = handler ?? undefined),
      setPermissionCheckHandler: (handler) => void (seen.permissionCheck = handler ?? undefined),
      setDevicePermissionHandler: (handler) => void (seen.devicePermission = handler ?? undefined),
      setSpellCheckerEnabled: (enabled) => void (seen.spellChecking = enabled),
      setSpellCheckerLanguages: () => undefined,
    } satisfies Partial<Session>,
    {
      webRequest: {
        onBeforeRequest: (listener: typeof seen.beforeRequest) => void (seen.beforeRequest = listener),
      },
    },
  )

  const electron = {
    app,
    BrowserWindow,
    nativeTheme: { shouldUseDarkColors: false } satisfies Partial<Electron.NativeTheme>,
    screen: {
      getPrimaryDisplay() {
        only('after', 'screen')
        // A 1080p laptop at 150%, less its taskbar.
        return { workAreaSize: { width: 1280, height: 672 } } as Electron.Display
      },
    } satisfies Partial<Electron.Screen>,
    utilityProcess: {
      fork(script) {
        only('after', 'utilityProcess.fork')
        const child = new StandInUtilityProcess(script, seen.heapMegabytes)
        seen.processes.push(child)
        return child as unknown as Electron.UtilityProcess
      },
    } satisfies Partial<typeof Electron.utilityProcess>,
    session: {
      get defaultSession() {
        only('after', 'defaultSession')
        return defaultSession
      },
    },
    protocol: {
      registerSchemesAsPrivileged(schemes) {
        only('before', 'registerSchemesAsPrivileged')
        seen.schemes = schemes
      },
      handle(scheme, handler) {
        only('after', 'protocol.handle')
        seen.protocols.set(scheme, handler)
      },
    } satisfies Partial<Electron.Protocol>,
    ipcMain: {
      handle: (channel, listener) => void seen.channels.set(channel, listener),
    } satisfies Partial<Electron.IpcMain>,
    Menu: {
      buildFromTemplate(template) {
        const items = template as Electron.MenuItemConstructorOptions[]
        return { items, popup: () => void seen.popups.push(items) } as unknown as Electron.Menu
      },
      setApplicationMenu(menu) {
        only('after', 'setApplicationMenu')
        seen.menu = menu?.items as unknown as Electron.MenuItemConstructorOptions[]
      },
    } satisfies Partial<typeof Electron.Menu>,
    dialog: {
      showOpenDialog: async () => ({
        canceled: !seen.chosenPath,
        filePaths: seen.chosenPath ? [seen.chosenPath] : [],
      }),
      async showSaveDialog(_window: unknown, options?: Electron.SaveDialogOptions) {
        seen.suggestedPath = options?.defaultPath
        return { canceled: !seen.chosenPath, filePath: seen.chosenPath ?? '' }
      },
      showMessageBox: async () => ({ response: 0, checkboxChecked: false }),
      showErrorBox: (_title, content) => void seen.errors.push(content),
    } satisfies Partial<Electron.Dialog>,
  }
  return { electron, seen }
}

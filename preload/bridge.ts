import { contextBridge, ipcRenderer, type IpcRendererEvent } from 'electron'
import type { Channel } from '../main/desktop/channels'
import type { Bridge, PageEvent } from '../main/planner/protocol'

const EVENTS: Channel = 'loadline:event'

function invoke(channel: Channel, ...values: unknown[]): Promise<string> {
  return ipcRenderer.invoke(channel, ...values)
}

const bridge: Bridge = {
  call: (request) => invoke('loadline:call', request),
  upload: (name, bytes) => invoke('loadline:upload', name, bytes),
  save: (offer) => invoke('loadline:save', offer.id),
  listen(listener) {
    // The IPC event stays here: it would hand the page all of ipcRenderer.
    const relay = (_: IpcRendererEvent, event: PageEvent): void => listener(event)
    ipcRenderer.on(EVENTS, relay)
    return () => void ipcRenderer.removeListener(EVENTS, relay)
  },
}

// Every call under way listens for its progress, and a screen may make many at once.
ipcRenderer.setMaxListeners(0)
contextBridge.exposeInMainWorld('loadline', bridge)

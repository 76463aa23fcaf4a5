import { contextBridge, ipcRenderer } from 'electron'
import type { Channel } from '../main/desktop/channels'
import type { Bridge, PageEvent } from '../main/planner/protocol'

const listeners = new Set<(event: PageEvent) => void>()

function invoke(channel: Channel, ...values: unknown[]): Promise<string> {
  return ipcRenderer.invoke(channel, ...values)
}

const bridge: Bridge = {
  call: (request) => invoke('loadline:call', request),
  upload: (name, bytes) => invoke('loadline:upload', name, bytes),
  save: (offer) => invoke('loadline:save', offer.id),
  listen(listener) {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  },
}

// The IPC event itself stays here: it would hand the page all of ipcRenderer.
ipcRenderer.on('loadline:event' satisfies Channel, (_, event: PageEvent) =>
  listeners.forEach((listener) => listener(event)),
)
contextBridge.exposeInMainWorld('loadline', bridge)

import type { Bridge, PageEvent, Reply } from '../../main/planner/protocol'

const UNREACHABLE: Reply = {
  ok: false,
  failure: {
    kind: 'unexpected',
    message: 'This page has lost Loadline. Start Loadline again and use the page that it opens.',
  },
}
const SAVED: Reply = { ok: true, value: true }
const DOWNLOAD_MS = 60_000

/** The bridge in a browser. Addresses are relative, because the page's own holds the launch's token. */
export function httpBridge(): Bridge {
  const listeners = new Set<(event: PageEvent) => void>()
  followEvents((event) => listeners.forEach((listener) => listener(event)))
  return {
    call: (request) => post('api/call', request),
    upload: (name, bytes) => post(`api/upload?${new URLSearchParams({ name })}`, bytes),
    save: ({ id, name }) =>
      post(`api/download?${new URLSearchParams({ id })}`, '', async (response) => {
        const href = URL.createObjectURL(await response.blob())
        Object.assign(document.createElement('a'), { href, download: name }).click()
        setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS)
        return JSON.stringify(SAVED)
      }),
    listen(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}

async function post(
  address: string,
  body: BodyInit,
  read = (response: Response): Promise<string> => response.text(),
): Promise<string> {
  try {
    const response = await fetch(address, { method: 'POST', body })
    if (response.ok) return await read(response)
    if (response.headers.get('content-type') === 'application/json') return await response.text()
  } catch {
    // The program has stopped, which the reply below says.
  }
  return JSON.stringify(UNREACHABLE)
}

function followEvents(emit: (event: PageEvent) => void): void {
  let source: EventSource | undefined
  // A browser allows six connections to a host, so a hidden tab gives its own up.
  const connectIfVisible = (): void => {
    source?.close()
    if (document.hidden) return
    source = new EventSource('api/events')
    source.onmessage = ({ data }) => emit(JSON.parse(data))
    source.onerror = () => emit({ type: 'connection', connected: false })
    source.onopen = () => {
      emit({ type: 'connection', connected: true })
      emit({ type: 'change', topic: 'workspace' })
    }
  }
  document.addEventListener('visibilitychange', connectIfVisible)
  connectIfVisible()
}

import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { InputError } from '../../core/problem/input-error'
import type { Planner } from '../planner/service/planner'
import { errorCode } from '../store/disk'
import { checkSource, isSecret, newSecret, Refusal } from './gate'
import { PAGE_HEADERS, type PageFiles } from './page-files'
import { route, send } from './routes'

const LOOPBACK = '127.0.0.1'

interface BrowserHost {
  /** Its first path segment is this launch's token. */
  url: string
  /** Leads to `url` once. It is the one to put on a command line, which other users can read. */
  launchUrl: string
  close(): void
}

/** Serves the page and the planner to browsers on this computer. Port 0 takes any free one. */
export async function startBrowserHost(
  planner: Planner,
  page: PageFiles,
  port: number,
): Promise<BrowserHost> {
  const [token, ticket] = [newSecret(), newSecret()]
  let ticketUsed = false

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkSource(request)
    const [, secret = '', address, query] = /^\/(\w*)(?:\/([^?]*))?(?:\?(.*))?$/.exec(request.url ?? '') ?? []
    if (!ticketUsed && isSecret(secret, ticket)) ticketUsed = true
    else if (!isSecret(secret, token))
      throw new Refusal(403, 'Use the whole address that Loadline printed when it started.')
    else if (address !== undefined)
      return route({ planner, page }, { address, query: new URLSearchParams(query) }, request, response)
    response.writeHead(303, { ...PAGE_HEADERS, location: `/${token}/` }).end()
  }

  const server = createServer((request, response) =>
    serve(request, response).catch((error) => {
      if (!(error instanceof Refusal)) return response.destroy()
      response.setHeader('connection', 'close')
      return send(response, error.status, 'text/plain; charset=utf-8', error.message)
    }),
  )
  // A long import can keep the thread busy past a short timeout, which would drop a waiting request.
  server.keepAliveTimeout = 0
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE' && errorCode(error) !== 'EACCES') throw error
    throw new InputError(
      `Port ${port} is in use or not allowed.`,
      'Give another with --port, or leave it out.',
    )
  }
  const { address, port: given } = server.address() as AddressInfo
  const origin = `http://${address}:${given}`
  return {
    url: `${origin}/${token}/`,
    launchUrl: `${origin}/${ticket}`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}

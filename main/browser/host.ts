import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Planner } from '../planner/service/planner'
import { answerProgram, isForApi } from './api-host'
import { checkSource, isSecret, newSecret, Refusal } from './gate'
import { listenOnLoopback, LOOPBACK } from './loopback'
import { PAGE_HEADERS, type PageFiles } from './page-files'
import { route, send } from './routes'

interface BrowserHost {
  /** Its first path segment is this launch's token. */
  url: string
  /** Leads to `url` once. It is the one to put on a command line, which other users can read. */
  launchUrl: string
  port: number
  close(): void
}

/** Serves the page and the planner to browsers on this computer, and the API to programs. Port 0 takes any free one. */
export async function startBrowserHost(
  planner: Planner,
  page: PageFiles,
  port: number,
): Promise<BrowserHost> {
  const [token, ticket] = [newSecret(), newSecret()]
  let ticketUsed = false

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (isForApi(request)) return answerProgram(planner.connections, request, response)
    checkSource(request)
    const [, secret = '', address, query] = /^\/(\w*)(?:\/([^?]*))?(?:\?(.*))?$/.exec(request.url ?? '') ?? []
    if (!ticketUsed && isSecret(secret, ticket)) ticketUsed = true
    else if (!isSecret(secret, token))
      throw new Refusal(403, 'Use the whole address that Loadline printed when it started.')
    else if (address !== undefined)
      return route({ planner, page }, { address, query: new URLSearchParams(query) }, request, response)
    response.writeHead(303, { ...PAGE_HEADERS, location: `/${token}/` }).end()
  }

  const server = await listenOnLoopback(
    port,
    'Give another with --port, or leave it out.',
    (request, response) =>
      serve(request, response).catch((error) => {
        if (!(error instanceof Refusal)) return response.destroy()
        response.setHeader('connection', 'close')
        return send(response, error.status, 'text/plain; charset=utf-8', error.message)
      }),
  )
  const origin = `http://${LOOPBACK}:${server.port}`
  return { ...server, url: `${origin}/${token}/`, launchUrl: `${origin}/${ticket}` }
}

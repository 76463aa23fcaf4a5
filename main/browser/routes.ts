import type { IncomingMessage, ServerResponse } from 'node:http'
import { InputError } from '../../core/problem/input-error'
import { failureOf, replyTo } from '../planner/failure'
import { LARGEST_UPLOAD } from '../planner/file-shelf'
import type { Reply } from '../planner/protocol'
import { LARGEST_REQUEST, uploadTooLarge, type Planner } from '../planner/service/planner'
import { readBody, readFileBody, Refusal } from './gate'
import { PAGE_HEADERS, type PageFiles } from './page-files'

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
): void {
  response.writeHead(status, { ...PAGE_HEADERS, 'content-type': type }).end(body)
}

/** Serves a request that has passed the gate. `address` is its path after the token. */
export async function route(
  { planner, page }: { planner: Planner; page: PageFiles },
  { address, query }: { address: string; query: URLSearchParams },
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const reply = (json: string, status = 200): void => send(response, status, 'application/json', json)
  const refuse = (status: number, error: unknown): void => {
    request.resume()
    reply(JSON.stringify({ ok: false, failure: failureOf(error) } satisfies Reply), status)
  }

  switch (`${request.method} ${address}`) {
    case 'POST api/call': {
      const body = await readBody(request, LARGEST_REQUEST)
      if (!body) return refuse(413, new InputError('The request is too large.', 'Load the rows as a file.'))
      return reply(await planner.answer(body.toString()))
    }
    case 'POST api/upload': {
      const name = query.get('name') ?? ''
      const bytes = await readFileBody(request, LARGEST_UPLOAD)
      if (!bytes) return refuse(413, uploadTooLarge(name))
      return reply(await replyTo(() => planner.upload({ name, bytes })))
    }
    case 'POST api/download':
      try {
        return send(
          response,
          200,
          'application/octet-stream',
          planner.offers.get(query.get('id') ?? '').bytes,
        )
      } catch (error) {
        return refuse(404, error)
      }
    case 'GET api/events':
      response.writeHead(200, { ...PAGE_HEADERS, 'content-type': 'text/event-stream' }).flushHeaders()
      response.once(
        'close',
        planner.listen((event) => response.write(`data: ${JSON.stringify(event)}\n\n`)),
      )
      return
  }
  const file = page.get(address)
  if (!file) throw new Refusal(404, 'There is nothing at this address.')
  if (request.method !== 'GET' && request.method !== 'HEAD') throw new Refusal(405, 'This can only be read.')
  send(response, 200, file.type, file.bytes)
}

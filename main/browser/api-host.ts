import type { IncomingMessage, ServerResponse } from 'node:http'
import { API_ROOT } from '../planner/erp/api/operations'
import { ApiRefusal } from '../planner/erp/api/refusal'
import { replyToError, serveApi, type ApiReply } from '../planner/erp/api/serve'
import type { ApiHost } from '../planner/erp/service/api-door'
import type { Connections } from '../planner/erp/service/connections'
import { LARGEST_REQUEST } from '../planner/service/planner'
import { checkSource, readBody, Refusal } from './gate'
import { listenOnLoopback } from './loopback'
import { send } from './routes'

export function isForApi({ url = '' }: IncomingMessage): boolean {
  return url.startsWith(API_ROOT) && /^($|[/?])/.test(url.slice(API_ROOT.length))
}

/** Answers a program, always in JSON. It never rejects. */
export async function answerProgram(
  connections: Connections,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { status, json } = await replyTo(connections, request).catch((error) =>
    replyToError(
      error instanceof Refusal
        ? new ApiRefusal(
            error.status,
            error.message,
            'Call it at 127.0.0.1, from a program and not from a web page.',
          )
        : error,
    ),
  )
  if (status === 401) response.setHeader('www-authenticate', 'Bearer')
  request.resume()
  send(response, status, 'application/json; charset=utf-8', `${JSON.stringify(json)}\n`)
}

async function replyTo(connections: Connections, request: IncomingMessage): Promise<ApiReply> {
  checkSource(request)
  if (!isForApi(request))
    throw new ApiRefusal(404, 'There is nothing at this address.', `The API is under ${API_ROOT}.`)
  const { method = 'GET', url = '', headers } = request
  const contextOf = connections.admit(/^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1])
  const body = await readBody(request, LARGEST_REQUEST)
  if (!body)
    throw new ApiRefusal(
      413,
      'The request is too large.',
      'Send one order a request, or use the watched folder.',
    )
  return serveApi(contextOf, { method, url: new URL(url, `http://${headers.host}`), body })
}

/** `ownPort` is that of a host which passes the API's requests on by itself. */
export function apiHost(connections: Connections, ownPort?: number): ApiHost {
  return {
    ownPort,
    async listen(port) {
      const server = await listenOnLoopback(
        port,
        'Choose another, or close the program that has it.',
        (request, response) => answerProgram(connections, request, response),
      )
      return server.close
    },
  }
}

/** Takes the token out of the environment, which a browser or a task that is started later would inherit. */
export function takeGivenToken(): string | undefined {
  const token = process.env.LOADLINE_API_TOKEN?.trim()
  delete process.env.LOADLINE_API_TOKEN
  return token || undefined
}

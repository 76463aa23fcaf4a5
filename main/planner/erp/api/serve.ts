import type { z } from 'zod'
import { InputError } from '../../../../core/problem/input-error'
import type { Context } from '../../context'
import { failureOf } from '../../failure'
import { linkTo } from '../desk/link-to'
import type { errorSchema } from './answers'
import { openApiDocument } from './openapi'
import { hasBody, type Operation } from './operation'
import { API_ROOT, operations } from './operations'
import { ApiRefusal } from './refusal'

interface ApiRequest {
  method: string
  url: URL
  body: Uint8Array
}

export interface ApiReply {
  status: number
  json: unknown
}

/** Answers a request whose token has been accepted. It rejects with what `replyToError` takes. */
export async function serveApi(
  contextOf: () => Context,
  { method, url, body }: ApiRequest,
): Promise<ApiReply> {
  const path = url.pathname.slice(API_ROOT.length).replace(/\/$/, '')
  if (method === 'GET' && path === '/openapi.json') return { status: 200, json: openApiDocument(url.origin) }
  const { operation, id } = findOperation(method, path)
  const input = checked(
    operation.input,
    hasBody(operation) ? parsed(body) : Object.fromEntries(url.searchParams),
  )
  const context = contextOf()
  const answer = await operation.run({ context, link: linkTo(context, 'api'), id, input })
  return { status: operation.isCreated?.(answer) ? 201 : 200, json: operation.answer.parse(answer) }
}

export function replyToError(error: unknown): ApiReply {
  const { message, fault } = failureOf(error)
  if (!fault) console.error(error)
  const { cause, remedy } = fault ?? { cause: message, remedy: 'Try again.' }
  const field = error instanceof ApiRefusal ? error.field : undefined
  return {
    status: statusOf(error),
    json: { error: { message, field, cause, remedy } } satisfies z.input<typeof errorSchema>,
  }
}

function statusOf(error: unknown): number {
  if (error instanceof ApiRefusal) return error.status
  if (!(error instanceof InputError)) return 500
  // A fault that names a file comes from the store, and not from the request.
  return error.fault.place.file === undefined ? 409 : 503
}

function findOperation(method: string, path: string): { operation: Operation; id: string } {
  const here = Object.values(operations).flatMap((operation) => {
    const match = new RegExp(`^${operation.path.replace('{id}', '([^/]+)')}$`).exec(path)
    return match ? { operation, id: decoded(match[1] ?? '') } : []
  })
  const found = here.find(({ operation }) => operation.method === method)
  if (found) return found
  if (here.length > 0)
    throw new ApiRefusal(
      405,
      `${path} does not take ${method}.`,
      `Use ${here.map(({ operation }) => operation.method).join(' or ')}.`,
    )
  throw new ApiRefusal(
    404,
    'There is nothing at this address.',
    `See ${API_ROOT}/openapi.json. A "/" in an id is written %2F.`,
  )
}

function decoded(id: string): string {
  try {
    return decodeURIComponent(id)
  } catch {
    throw new ApiRefusal(400, 'The id in the address cannot be read.', 'Percent-encode it as UTF-8.', 'id')
  }
}

function parsed(body: Uint8Array): unknown {
  try {
    // Windows PowerShell sends Latin-1 unless told otherwise, which must not be stored as damaged text.
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body).trim() || '{}')
  } catch {
    throw new ApiRefusal(
      400,
      'The body is not JSON in UTF-8.',
      'Send one JSON object, with double quotes round its names.',
    )
  }
}

function checked(schema: z.ZodObject, given: unknown): Record<string, unknown> {
  const result = schema.safeParse(given)
  if (result.success) return result.data
  const { issues } = result.error
  // A misspelt name is also a missing field, and the spelling is the more useful to hear of.
  const [stranger] = issues.flatMap((issue) => (issue.code === 'unrecognized_keys' ? issue.keys : []))
  if (stranger !== undefined) {
    const fields = Object.keys(schema.shape).join(', ') || 'none'
    throw new ApiRefusal(
      400,
      `There is no field "${stranger}".`,
      `Leave it out. The fields are: ${fields}.`,
      stranger,
    )
  }
  const [{ path, message }] = issues
  if (path.length === 0)
    throw new ApiRefusal(400, 'The body is not a JSON object.', 'Send one object a request.')
  const field = String(path[0])
  const isMissing = (given as Record<string, unknown>)[field] === undefined
  throw new ApiRefusal(400, `"${field}" is ${isMissing ? 'missing' : 'not valid'}.`, message, field)
}

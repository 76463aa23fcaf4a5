import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

export function newSecret(): string {
  return randomBytes(24).toString('hex')
}

export function isSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)]
  return a.length === b.length && timingSafeEqual(a, b)
}

/** Keeps out other sites: one whose name was pointed at this computer, and one that sends a request here. */
export function checkSource({ headers, socket }: IncomingMessage): void {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host)
  if (!hosts.includes(headers.host ?? '')) throw new Refusal(403, 'Loadline answers only at its own address.')
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)
    throw new Refusal(403, 'Loadline answers only its own page.')
}

/** Gives undefined for a body over the limit, of which it keeps nothing. */
export async function readBody(request: IncomingMessage, limit: number): Promise<Buffer | undefined> {
  if (Number(request.headers['content-length']) > limit) return undefined
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    if ((length += chunk.length) > limit) return undefined
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/**
 * The same for a file, which may be hundreds of megabytes. It is put in place as it comes, in memory that
 * workers share, so that the main thread never stops to copy it whole.
 */
export async function readFileBody(request: IncomingMessage, limit: number): Promise<Buffer | undefined> {
  const length = Number(request.headers['content-length'])
  if (!(length <= limit)) return readBody(request, limit)
  const bytes = Buffer.from(new SharedArrayBuffer(length))
  let filled = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false })) filled += chunk.copy(bytes, filled)
  return bytes
}

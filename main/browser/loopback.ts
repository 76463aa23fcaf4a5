import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { InputError } from '../../core/problem/input-error'
import { errorCode } from '../store/disk'

export const LOOPBACK = '127.0.0.1'

/** Serves this computer alone. Port 0 takes any free one, and `remedy` is for a port that cannot be had. */
export async function listenOnLoopback(
  port: number,
  remedy: string,
  listener: RequestListener,
): Promise<{ port: number; close(): void }> {
  const server = createServer(listener)
  // A long import can keep the thread busy past a short timeout, which would drop a waiting request.
  server.keepAliveTimeout = 0
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE' && errorCode(error) !== 'EACCES') throw error
    throw new InputError(`Port ${port} is in use or not allowed.`, remedy)
  }
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}
